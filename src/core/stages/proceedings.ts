import type { Election } from "../election/election";
import { narrow } from "../election/tie-rules";
import { checkLimit } from "../limits";
import { filled, indices, sumOf } from "../numbers/integers";
import { tiedItems, type Knot } from "../solver/knot";
import type { Admission } from "./admission";
import type { Entry, Scope, Source, Stage, Step, TieStep } from "./steps";

/** A tie that neither rule nor lot decides, among items known by their positions. */
export interface OpenTie extends Scope {
  readonly lists: readonly number[];
  readonly seats: number;
  /** Whether later stages depend on this one's luck. If left out, they do on everybody's. */
  readonly isPivotal?: (position: number) => boolean;
  /** The same for two ties only if all that follows them is the same. */
  readonly state?: () => string;
}

/** One run through a procedure: who holds what, and how it came about. */
export class Proceedings {
  readonly steps: Step[] = [];
  /** Every change of a list's seats. */
  readonly grants: { list: number; source: Source; seats: number }[] = [];
  /** Seats held beyond a share. A party's stand with its first list. */
  readonly overhang = new Map<number, number>();
  /** What was decided on the way and is in no step. */
  readonly trace: unknown[] = [];
  work = 0;
  private readonly seats: number[];

  /** `follow` gives the positions of an open tie's winners, for the way that this run takes. */
  constructor(
    readonly election: Election,
    readonly admission: Admission,
    private readonly follow: (tie: OpenTie) => readonly number[],
  ) {
    // Without levelling seats a run has only one district's lists, and leaves the others' places unused.
    this.seats = election.rules.levellingSeats === undefined ? [] : filled(election.size, 0);
  }

  readonly seatsOf = (list: number): number => this.seats[list] ?? 0;

  seatsOfAll(lists: readonly number[]): number {
    let total = 0;
    for (let i = 0; i < lists.length; i++) total += this.seats[lists[i]] ?? 0;
    return total;
  }

  give(list: number, source: Source, seats: number): void {
    if (seats === 0) return;
    this.grants.push({ list, source, seats });
    this.seats[list] = this.seatsOf(list) + seats;
  }

  /** Entries of the same stage in a row make one step. */
  record({ place, level }: Scope, stage: Stage, entries: readonly Entry[], amount = 0): void {
    const last = this.steps.at(-1);
    if (last?.stage === stage && last.place === place && last.amount === amount) {
      for (const entry of entries) last.entries.push(entry);
    } else if (entries.length > 0 || amount > 0) {
      this.steps.push({ stage, place, level, entries: entries.slice(), amount });
    }
  }

  /** Before seats are given one at a time. */
  allowSteps(seats: number, lists: number): void {
    checkLimit("single-steps", seats * Math.max(lists, 200));
    checkLimit("magnitude", this.election.votes.extreme ? Infinity : 0);
    this.work += (seats * lists) / 30;
  }

  /** One point of a knot that rule and lots have narrowed already. `lists` has one for each of its items. */
  settle(knot: Knot, total: number, tie: Omit<OpenTie, "seats">): number[] {
    const tied = tiedItems(knot);
    if (tied.length === 0) return knot.fewest;
    const { isPivotal, place, level } = tie;
    const [lists, seats] = [tied.map((item) => tie.lists[item]), total - sumOf(knot.fewest)];
    const won = this.follow({ ...tie, lists, seats, isPivotal: isPivotal && ((at) => isPivotal(tied[at])) });
    const point = knot.fewest.slice();
    for (const position of won) point[tied[position]]++;
    const winners = won.map((position) => lists[position]);
    this.steps.push({ stage: "tie", place, level, lists, seats, winners, by: "open" });
    return point;
  }

  /** Which of some lists with equal claims get the seats. `among` has their votes and lots. */
  draw(among: Election, tie: OpenTie): number[] {
    const { lists, seats, place, level } = tie;
    if (seats >= lists.length || seats === 0) return lists.slice(0, seats);
    const all = { fewest: filled(lists.length, 0), most: filled(lists.length, 1) };
    const { ties, lots } = among.rules;
    // The Swiss rule's remainders belong to one division. What is left of it is the greater number of votes.
    const rules = { ties: ties === "swiss" ? "votes" : ties, lots } as const;
    const { ruled, result } = narrow(all, seats, rules, {
      byVotes: (position, other) => among.votes.compare(lists[other], lists[position]),
      listsOf: (position) => [lists[position]],
    });
    const note = (before: Knot, after: Knot, by: TieStep["by"]): void => {
      const tied = tiedItems(before);
      if (tiedItems(after).length === tied.length) return;
      const named = (positions: number[]): number[] => positions.map((position) => lists[position]);
      const winners = named(tied.filter((position) => after.fewest[position] > 0));
      const stake = seats - sumOf(before.fewest);
      this.steps.push({ stage: "tie", place, level, lists: named(tied), seats: stake, winners, by });
    };
    note(all, ruled, "rule");
    note(ruled, result, "lot");
    const point = this.settle(result, seats, tie);
    return indices(lists.length).flatMap((position) => (point[position] > 0 ? [lists[position]] : []));
  }
}
