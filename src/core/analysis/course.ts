import type { Election } from "../election/election";
import { filled, indices, sumOf } from "../numbers/integers";
import type { Outcome } from "../outcome";
import { outcomeOfWays, waysOf } from "../stages/procedure";
import { SOURCES, type DivisionStep, type Source, type StageStep, type TieStep } from "../stages/steps";
import { brokenBy, sectionOfDivision, type BrokenBy, type Section } from "./section";

export type SectionStep = Omit<DivisionStep, "division"> & { readonly section: Section };

/** How a procedure of several stages ran. Past an open tie it follows one way. */
export interface Course {
  readonly steps: (SectionStep | StageStep | TieStep)[];
  /** For each source that gave or took a seat, the seats of every list. */
  readonly sources: Partial<Record<Source, number[]>>;
  /** For each list, the seats that it holds beyond its share. A party's stand with its first list. */
  readonly overhang: number[];
  /** The seats filled, at the fewest and at the most. */
  readonly house: [number, number];
}

export function courseOf(election: Election): {
  outcome: Outcome;
  course: Course;
  sections: Section[];
  brokenBy: BrokenBy;
} {
  const { size } = election;
  const parts = waysOf(election);
  const shown = parts.map(({ runs }) => runs[0]);
  const steps = shown
    .flatMap((run) => run.steps)
    .flatMap((step): Course["steps"] => {
      if (step.stage !== "division") return [step];
      const { division, ...rest } = step;
      return division.contest.seats > 0
        ? [{ ...rest, section: sectionOfDivision(division, step.place) }]
        : [];
    });

  const sources: Course["sources"] = {};
  const overhang = filled(size, 0);
  const grants = shown.flatMap((run) => run.grants);
  for (const source of SOURCES) {
    const given = filled(size, 0);
    for (const grant of grants) if (grant.source === source) given[grant.list] += grant.seats;
    if (given.some((seats) => seats !== 0)) sources[source] = given;
  }
  for (const run of shown) for (const [list, seats] of run.overhang) overhang[list] = seats;
  const filledIn = parts.map(({ runs, lists }) =>
    runs.map((run) => run.seatsOfAll(lists)).sort((a, b) => a - b),
  );
  const houseAt = (end: number): number => sumOf(filledIn.map((sizes) => sizes.at(end) ?? 0));

  const divided = steps.flatMap((step) => (step.stage === "division" ? [step] : []));
  const inDivisions = brokenBy(divided.map(({ section }) => section));
  const drawn = (by: TieStep["by"]): boolean => steps.some((step) => step.stage === "tie" && step.by === by);
  return {
    outcome: outcomeOfWays(parts, indices(size)),
    course: { steps, sources, overhang, house: [houseAt(0), houseAt(-1)] },
    sections: divided.flatMap(({ section, superseded }) => (superseded ? [] : [section])),
    brokenBy: { rule: inDivisions.rule || drawn("rule"), lots: inDivisions.lots || drawn("lot") },
  };
}
