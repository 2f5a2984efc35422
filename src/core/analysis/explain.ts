import { apportionBiproportionally } from "../biproportional/apportion";
import { tableDivisors, type TableDivisors } from "../biproportional/divisors";
import { Election, type Seats } from "../election/election";
import type { Rules } from "../election/rules";
import { indices } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { outcomeOf, type Outcome } from "../outcome";
import { Admission, type Bar } from "../stages/admission";
import { ListTally, allDivisions, divideDistrict } from "../stages/districts";
import { isStaged } from "../stages/procedure";
import { courseOf, type Course } from "./course";
import { lastSeatIn } from "./last-seat";
import { brokenBy, sectionOf, sectionOfDivision, type BrokenBy, type Section } from "./section";

/** The lower apportionment of the biproportional method. */
export interface CellSection extends TableDivisors {
  /** The lists whose first seat is theirs as their district's strongest. */
  readonly winners: number[];
  readonly partySeats: number[];
  /** The lists that got a tied seat by the rule for ties, and those that got one by lot. */
  readonly byRule: number[];
  readonly byLot: number[];
}

export interface Explanation {
  readonly outcome: Outcome;
  /** For each list, why it takes no part. */
  readonly bars: (Bar | undefined)[];
  /** District by district, each followed by its alliances. None for a set of 0 seats. */
  readonly sections: Section[];
  /** Biproportional only, and not while the party totals are tied. */
  readonly cells?: () => CellSection;
  /** Where the law has several stages. `sections` are then the divisions that stand at the end. */
  readonly course?: Course;
  /** The rule for ties or a lot has decided at least one. */
  readonly tieBroken: boolean;
  readonly brokenBy: BrokenBy;
  /** The lists that hold a district's narrowest seat. None under the biproportional method or in stages. */
  lastSeat(district: number): number[];
}

/**
 * An apportionment with its steps as data.
 *
 * @example explain([600, 300, 100], 10, "Z").sections[0].working().votesPerSeat // 91
 */
export function explain(votes: Counts, seats: Seats, method: string, rules?: Rules): Explanation {
  const election = new Election(votes, seats, method, rules);
  const admission = new Admission(election);
  const parts =
    election.methodName === "biproportional"
      ? biproportionalParts(election)
      : isStaged(election)
        ? { ...courseOf(election), lastSeat: () => [] }
        : districtParts(election, admission);
  return {
    ...parts,
    tieBroken: parts.brokenBy.rule || parts.brokenBy.lots,
    bars: indices(election.size).map((list) => admission.barOf(list)),
    sections: parts.sections.filter((section) => section.seats > 0),
  };
}

type Parts = Omit<Explanation, "bars" | "tieBroken">;

function districtParts(election: Election, admission: Admission): Parts {
  election.checkVotesExist();
  const tally = new ListTally(election);
  const byDistrict = election.seats.map((_, district) => {
    const division = divideDistrict(election, admission, district);
    if (division) tally.enter(division);
    return division ? allDivisions(election, [division]) : [];
  });
  const divisions = byDistrict.flat();
  return {
    outcome: outcomeOf(tally, tally.ties),
    sections: divisions.map((division) => sectionOfDivision(division)),
    brokenBy: brokenBy(divisions),
    lastSeat: (district) =>
      byDistrict[district].length > 0 ? lastSeatIn(election, byDistrict[district]) : [],
  };
}

function biproportionalParts(election: Election): Parts {
  const { totals, distributions, outcome } = apportionBiproportionally(election);
  const [{ table }] = distributions;
  const section = sectionOf(totals, {}, (party) => ({ kind: "party", lists: election.listsByParty[party] }));
  const [byRule, byLot] = distributions[0].verdicts.map(({ winners }) =>
    winners.map((cell) => table.lists[cell]).sort((a, b) => a - b),
  );
  const cells = (): CellSection => ({
    ...tableDivisors(election, table, distributions[0]),
    partySeats: distributions[0].partySeats,
    winners: table.lists.filter((_, cell) => table.lower[cell] > 0),
    byRule,
    byLot,
  });
  const above = brokenBy([totals]);
  const [rule, lots] = [0, 1].map((stage) =>
    distributions.some(({ verdicts }) => verdicts[stage].winners.length + verdicts[stage].losers.length > 0),
  );
  return {
    outcome,
    sections: election.rules.partySeats ? [] : [{ ...section, fitting: totals.fitting }],
    cells: distributions.length === 1 ? cells : undefined,
    brokenBy: { rule: above.rule || rule, lots: above.lots || lots },
    lastSeat: () => [],
  };
}
