import {
  indices,
  type Course,
  type Entry,
  type Level,
  type Place,
  type Source,
  type Stage,
  type StageStep,
  type TieStep,
} from "../../core";
import type { ProtocolText } from "../../text/formulas";
import { enumeration } from "../errors/enumeration";
import type { SheetElection } from "../input/read";
import { SectionWriter } from "./section";
import { PROTOCOL_COLUMNS, brief, type Figure, type Writer } from "./writer";

type Head = keyof ProtocolText["heads"];
type Heads = readonly [figure: Head, before: Head, seats: Head];

const USUAL_HEADS: Heads = ["quotient", "seatsBefore", "seatsAfter"];
const HELD: Heads = ["percent", "held", "entitled"];
const HEADS: Partial<Record<Stage, Heads>> = {
  kept: ["quotient", "held", "held"],
  bonus: ["quotient", "held", "seats"],
  "bonus-exact": ["quotient", "held", "seats"],
  "overhang-absorb": HELD,
  "overhang-add": HELD,
  "overhang-level": HELD,
  "overhang-return": HELD,
  qualified: ["percent", "held", "held"],
  "qualified-folketing": ["percent", "held", "held"],
  owed: HELD,
  "whole-quotas": ["share", "held", "first"],
  "largest-remainders": ["remainder", "seatsBefore", "seatsAfter"],
};

/** The stages that begin a part of their own. */
const TITLES: Partial<Record<Stage, "returning" | "placing">> = {
  "given-back": "returning",
  owed: "placing",
};

/** Writes a procedure of several stages, in the order of the law. */
export class CourseWriter {
  private title: string | undefined = undefined;

  constructor(
    private readonly out: Writer,
    private readonly election: SheetElection,
    private readonly course: Course,
  ) {}

  write(): void {
    for (const step of this.course.steps) {
      if (step.stage === "division") {
        this.enter(step.place);
        new SectionWriter(this.out, this.election, step.section).write(false);
      } else if (step.stage === "tie") {
        this.tie(step);
      } else {
        this.stage(step);
      }
    }
  }

  /** Which of each list's seats came from which stage. */
  sources(): void {
    const { out, election, course } = this;
    const { heads, sources } = out.words;
    const given = Object.entries(course.sources) as [Source, number[]][];
    const lists = indices(election.votes.length).filter((list) =>
      given.some(([, seats]) => seats[list] !== 0),
    );
    const label = (source: Source): string =>
      sources[source === "share" && election.rules.levellingSeats !== undefined ? "district" : source];
    const columns: [string, (list: number) => Figure][] = [
      ...given.map(([source, seats]): [string, (list: number) => Figure] => [
        label(source),
        (list) => seats[list],
      ]),
      [heads.seats, (list) => given.reduce((sum, [, seats]) => sum + seats[list], 0)],
    ];
    if (lists.length > 0) out.title(out.words.parts.sources);
    for (let from = 0; from < columns.length; from += PROTOCOL_COLUMNS - 2) {
      const some = columns.slice(from, from + PROTOCOL_COLUMNS - 2);
      out.table(
        [heads.list, ...some.map(([head]) => head)],
        lists.map((list) => [
          election.naming.list(out.text, list),
          ...some.map(([, figure]) => figure(list)),
        ]),
      );
    }
  }

  private enter(place: Place): void {
    const { out, election } = this;
    const title = election.naming.place(out.text, place).join(" › ") || out.words.levels.house;
    if (title !== this.title) out.title((this.title = title));
  }

  private name(list: number, { level, place }: { level: Level; place: Place }): string {
    const { naming } = this.election;
    return place.nation ? naming.claimant(this.out.text, list, level) : naming.name(this.out.text, list);
  }

  private stage(step: StageStep): void {
    const { out } = this;
    const { words } = out;
    const { stage, entries, amount } = step;
    const part = TITLES[stage];
    if (part && part !== this.title) out.title(words.parts[(this.title = part)]);
    else if (!step.place.nation || stage.startsWith("qualified")) this.enter(step.place);
    out.sentence(words.stages[stage](brief(amount)));

    const heads = HEADS[stage] ?? USUAL_HEADS;
    const figuresOf = ({ figure, before, seats }: Entry): Figure[] => [figure, before, seats];
    const used = indices(heads.length).filter((column) =>
      entries.some((entry) => figuresOf(entry)[column] !== undefined),
    );
    out.table(
      [words.heads.list, words.heads.votes, ...used.map((column) => words.heads[heads[column]])],
      entries.map((entry) => [
        this.name(entry.list, step),
        entry.votes,
        ...used.map((column) => figuresOf(entry)[column]),
      ]),
    );
  }

  private tie(step: TieStep): void {
    const { out } = this;
    const { words, text } = out;
    const named = (lists: readonly number[]): string =>
      enumeration(text, lists, (list) => this.name(list, step));
    if (!step.place.nation) this.enter(step.place);
    out.sentence(text.tie.seats(named(step.lists), step.seats));
    if (step.winners.length === 0) return;
    const rule = this.election.rules.ties === "order" ? "order" : "votes";
    const verdicts = { open: words.assumed, lot: words.tieBroken.lot, rule: words.tieBroken[rule] };
    out.sentence(verdicts[step.by](named(step.winners)));
  }
}
