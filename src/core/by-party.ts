import { presentTotals } from "./biproportional/apportion";
import { Election, type Seats } from "./election/election";
import type { Rules } from "./election/rules";
import { sumOf } from "./numbers/integers";
import type { Counts } from "./numbers/votes";
import { outcomeOf, outcomeOfKnot, type Outcome, type Tie } from "./outcome";
import { Admission } from "./stages/admission";
import { apportionDistricts, divideDistrict } from "./stages/districts";
import { PartyTally, partiesOf, partyRanges } from "./stages/party-tally";
import { isStaged, outcomeOfWays, sharesParty, waysOf } from "./stages/procedure";

/**
 * Each party's seats over all districts. The `lists` of a tie are parties here, and a tie that leaves every
 * party's total the same is none.
 *
 * @example apportionByParty([5, 5, 1], 1, "Z", { parties: [0, 0, 1] }).seats // [1, 0]
 */
export function apportionByParty(votes: Counts, seats: Seats, method: string, rules?: Rules): Outcome {
  return outcomeByParty(new Election(votes, seats, method, rules));
}

/** `parties` may join lists that the rules keep apart, except under the biproportional method. */
export function outcomeByParty(election: Election, parties = partiesOf(election)): Outcome {
  if (election.methodName === "biproportional") {
    return outcomeOfKnot(presentTotals(election).result, sumOf(election.seats));
  }
  if (isStaged(election)) return outcomeOfWays(waysOf(election, sharesParty(parties)), parties);
  const { seats } = apportionDistricts(election);
  const totals = new PartyTally(parties);
  if (seats) {
    seats.forEach((held, list) => totals.addSeats(parties[list], held));
    return outcomeOf(totals, []);
  }
  const admission = new Admission(election);
  const ties = election.seats.flatMap((house, district): Tie[] => {
    const division = divideDistrict(election, admission, district);
    const ranges = division ? [...totals.add(partyRanges(election, division, parties))] : [];
    const lists = ranges.flatMap(([party, [fewest, most]]) => (fewest < most ? [party] : []));
    const stake = house - sumOf(ranges.map(([, [fewest]]) => fewest));
    return lists.length > 0 ? [{ lists: lists.sort((a, b) => a - b), seats: stake }] : [];
  });
  return outcomeOf(totals, ties);
}
