import { checkPerList } from "../election/check";
import { canGrow } from "../election/combinations";
import { divideGroup } from "../election/division";
import { Election, type Seats } from "../election/election";
import { groupDistrict } from "../election/group";
import { valueFor, type PerList, type Rules } from "../election/rules";
import { checkLimit } from "../limits";
import { indices, sumOf } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { ApportionmentError } from "../problem";
import type { Knot } from "../solver/knot";
import { Admission } from "../stages/admission";
import { checkWon } from "../stages/contest";
import { admittedIn } from "../stages/districts";
import { PartyTally, addRange, partiesOf, partyRanges, type SeatRanges } from "../stages/party-tally";
import { checkDistrict, isStaged, rangesOf, sharesParty, waysOfDistrict } from "../stages/procedure";
import { firstAlike } from "./alike";
import { Effort } from "./effort";
import { checkByLists, checkForeseeable } from "./foreseeable";
import { Outlook } from "./outlook";
import type { Range } from "./race";
import { RIVAL_COST, fitToHouse } from "./seat-range";
import { secureTotals } from "./secure-totals";
import { StagedOutlook } from "./staged-outlook";

/**
 * The fewest and the most seats that each list can end with, however up to `outstanding` further votes fall in
 * each district. It is a guarantee: it may be wider than the truth, never narrower.
 *
 * @example secure([600, 300, 100], 10, "Z", 100) // { fewest: [5, 2, 0], most: [7, 4, 2] }
 */
export function secure(
  votes: Counts,
  seats: Seats,
  method: string,
  outstanding: PerList<number>,
  rules?: Rules,
): Knot {
  const election = new Election(votes, seats, method, rules);
  checkByLists(election);
  return secureSums(election, outstanding, indices(election.size));
}

/**
 * The same for each party over all districts, under the biproportional method too.
 *
 * @example secureByParty([60, 30, 10], 10, "Z", 0, { parties: [0, 1, 0] }).fewest // [7, 3]
 */
export function secureByParty(
  votes: Counts,
  seats: Seats,
  method: string,
  outstanding: PerList<number>,
  rules?: Rules,
): Knot {
  return secureSums(new Election(votes, seats, method, rules), outstanding);
}

/** `parties` says whose seats are added up, as for `outcomeByParty`. */
export function secureSums(
  election: Election,
  outstanding: PerList<number>,
  parties = partiesOf(election),
): Knot {
  checkForeseeable(election);
  if (election.methodName === "dutch-council")
    throw new ApportionmentError({ code: "not-foreseeable", rule: election.methodName });
  const effort = new Effort(election);
  checkPerList(
    "outstanding",
    outstanding ?? null,
    (count) => typeof count === "number" && count >= 0,
    election.seats.length,
  );
  const open = election.seats.map((_, district) => valueFor(outstanding, district) as number);
  const openInAll = open.reduce((all, count) => all + count, 0);
  checkLimit("magnitude", openInAll);
  if (openInAll === 0) election.checkVotesExist();
  if (election.methodName === "biproportional") return secureTotals(election, open, effort);

  const admission = new Admission(election);
  const firsts = firstAlike(election);
  const staged = isStaged(election);
  const tally = new PartyTally(parties);
  election.listsByDistrict.forEach((lists, district) => {
    const outlook = new Outlook(election, admission, open[district], openInAll);
    const house = election.seats[district];
    const possible = lists.filter((list) => outlook.mayTakePart(list));
    const final = open[district] === 0 && possible.every((list) => outlook.takesPart(list));
    if (final && staged) {
      tally.add(
        rangesOf(waysOfDistrict(election, admission, district, sharesParty(parties)(lists)), parties),
      );
      return;
    }
    if (final && openInAll === 0) admittedIn(election, admission, district);
    if (final && possible.length > 0) {
      const group = groupDistrict(election, district, possible);
      tally.add(partyRanges(election, divideGroup(election, group, house), parties));
    }
    if (final) return;

    checkWon(election, district);
    const ranges = staged
      ? new StagedOutlook(outlook, district, possible, effort).ranges()
      : plainRanges(outlook, district, possible, firsts, effort);
    const sums: SeatRanges = new Map();
    possible.forEach((list, place) => addRange(sums, parties[list], ranges[place].low, ranges[place].high));
    for (const list of lists) {
      const won = valueFor(election.rules.won, list);
      if (won && !outlook.mayTakePart(list)) addRange(sums, parties[list], won, won);
    }

    // Ranges that hold no result show that the rules allow none. The present count then says why.
    const [least, greatest] = [0, 1].map((end) => sumOf([...sums.values()].map((range) => range[end])));
    const fits = !canGrow(election) && least <= house && house <= greatest;
    const holdResult = ranges.every(({ low, high }) => low <= high) && (fits || canGrow(election));
    if (!holdResult && possible.length > 0) checkDistrict(election, admission, district);
    const filled = possible.some((list) => outlook.takesPart(list));
    tally.add(holdResult && fits ? fitToHouse(sums, house, filled) : sums);
  });
  return { fewest: tally.fewest, most: tally.most };
}

function plainRanges(
  outlook: Outlook,
  district: number,
  lists: readonly number[],
  firsts: readonly number[],
  effort: Effort,
): Range[] {
  const house = outlook.election.seats[district];
  // Of lists that are alike, no more can matter than there are seats, and one that goes without.
  const copies = new Map<number, number>();
  const needed = lists.filter((list) => {
    const before = copies.get(firsts[list]) ?? 0;
    copies.set(firsts[list], before + 1);
    return before <= house;
  });
  const group = groupDistrict(outlook.election, district, needed);
  effort.spend(RIVAL_COST * needed.length * copies.size);
  const rangeOf = outlook.rangesIn(group, { low: house, high: house });
  const known = new Map([...copies.keys()].map((list) => [list, rangeOf(list)]));
  return lists.map((list) => known.get(firsts[list]) as Range);
}
