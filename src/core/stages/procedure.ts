import type { Election } from "../election/election";
import { indices, sumOf } from "../numbers/integers";
import { outcomeOf, type Outcome, type Tie } from "../outcome";
import { Admission } from "./admission";
import { apportionContest } from "./contest";
import { allDivisions, divideDistrict } from "./districts";
import { apportionDutchCouncil } from "./dutch-council";
import { apportionFolketing } from "./folketing";
import { apportionWithLevelling } from "./levelling";
import { PartyTally, addRange, type SeatRanges } from "./party-tally";
import { Ways } from "./ways";

/** Whether the law takes more than one division for each district and alliance. */
export function isStaged({ methodName, rules: { won, levellingSeats, bonus, majority } }: Election): boolean {
  return (
    methodName === "dutch-council" ||
    [won, levellingSeats, bonus, majority].some((rule) => rule !== undefined)
  );
}

/** Throws the reason if a district, or an alliance in it, has no result as the votes stand. */
export function checkDistrict(election: Election, admission: Admission, district: number): void {
  if (isStaged(election)) return void waysOfDistrict(election, admission, district);
  const division = divideDistrict(election, admission, district);
  if (division) allDivisions(election, [division]);
}

export function waysOfDistrict(
  election: Election,
  admission: Admission,
  district: number,
  exhaustive = false,
): Ways {
  const procedure = election.methodName === "dutch-council" ? apportionDutchCouncil : apportionContest;
  const lists = election.listsByDistrict[district];
  return new Ways(election, admission, lists, (run) => procedure(run, district), exhaustive);
}

/** The ways of each part that stands by itself: every district, or with levelling seats the whole election. */
export function waysOf(election: Election, isExhaustive?: (lists: readonly number[]) => boolean): Ways[] {
  election.checkVotesExist();
  const admission = new Admission(election);
  if (election.rules.levellingSeats === undefined) {
    return election.listsByDistrict.map((lists, district) =>
      waysOfDistrict(election, admission, district, isExhaustive?.(lists)),
    );
  }
  const procedure = election.methodName === "folketing" ? apportionFolketing : apportionWithLevelling;
  return [new Ways(election, admission, indices(election.size), procedure)];
}

/** Whether seats of these lists are added up, so that the luck of one counts together with another's. */
export function sharesParty(parties: readonly number[]): (lists: readonly number[]) => boolean {
  return (lists) => new Set(lists.map((list) => parties[list])).size < lists.length;
}

/** The seats of each list, or of each party that `parties` puts them in. */
export function outcomeOfWays(parts: readonly Ways[], parties: readonly number[]): Outcome {
  const tally = new PartyTally(parties);
  const ties = parts.flatMap((ways): Tie[] => {
    if (ways.runs.length === 1) {
      for (const list of ways.lists) tally.addSeats(parties[list], ways.runs[0].seatsOf(list));
      return [];
    }
    const ranges = tally.add(rangesOf(ways, parties));
    const lists = [...ranges].flatMap(([party, [fewest, most]]) => (fewest < most ? [party] : []));
    if (lists.length === 0) return [];
    const house = ways.runs.reduce((most, run) => Math.max(most, run.seatsOfAll(ways.lists)), 0);
    const seats = house - sumOf([...ranges.values()].map(([fewest]) => fewest));
    return [{ lists: lists.sort((a, b) => a - b), seats, cause: ways.cause() }];
  });
  return outcomeOf(tally, ties);
}

export function rangesOf({ runs, lists }: Ways, parties: readonly number[]): SeatRanges {
  const ranges: SeatRanges = new Map();
  for (const { seatsOf } of runs) {
    const sums: SeatRanges = new Map();
    for (const list of lists) addRange(sums, parties[list], seatsOf(list), 0);
    for (const [party, [seats]] of sums) {
      const [fewest, most] = ranges.get(party) ?? [seats, seats];
      ranges.set(party, [Math.min(fewest, seats), Math.max(most, seats)]);
    }
  }
  return ranges;
}
