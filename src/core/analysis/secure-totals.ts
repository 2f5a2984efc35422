import { presentTotals } from "../biproportional/apportion";
import { checkOneListEach } from "../biproportional/table";
import type { Election } from "../election/election";
import { votersFor, votersOfParties, votesPerVoter } from "../election/voters";
import {
  HALF,
  ZERO,
  add,
  compare,
  decimal,
  divide,
  floor,
  multiply,
  subtract,
  sum,
  toNumber,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { indices, sumOf } from "../numbers/integers";
import type { Knot } from "../solver/knot";
import { Admission } from "../stages/admission";
import { PartyTally, partiesOf, type SeatRanges } from "../stages/party-tally";
import type { Effort } from "./effort";
import { RIVAL_COST, fitToHouse, seatRange, type Prospect } from "./seat-range";

const ABSENT = { votes: 0, exact: ZERO, min: 0, max: 0 };

/** The biproportional parties' secure seats: those of the upper apportionment, with the open votes turned into voters. */
export function secureTotals(election: Election, open: readonly number[], effort: Effort): Knot {
  if (open.every((count) => count === 0)) {
    const { fewest, most } = presentTotals(election).result;
    return { fewest, most };
  }
  checkOneListEach(election);
  const { votes, method } = election;
  const admission = new Admission(election);
  const eligible = (lists: readonly number[]): number[] =>
    lists.filter((list) => !admission.isExcluded(list));
  const [byParty, byDistrict] = [election.listsByParty.map(eligible), election.listsByDistrict.map(eligible)];
  const voters = votersOfParties(election, byParty);
  const openIn = (districts: Iterable<number>): number =>
    [...districts].reduce((all, district) => all + open[district], 0);
  const openAt = (list: number): number => open[election.districtOf(list)];
  const openInAll = openIn(open.keys());

  // Where a district's rows are still to be entered, any party may stand.
  const unlisted = indices(open.length).filter(
    (district) => open[district] > 0 && byDistrict[district].length === 0,
  );
  const gainIn = (district: number, counts: Fraction[]): Fraction =>
    mostVoters(election, district, counts, decimal(open[district]));
  const unlistedGain = sum(unlisted.map((district) => gainIn(district, [ZERO])));
  const allGain = sum(
    byDistrict.map((lists, district) =>
      open[district] === 0
        ? ZERO
        : gainIn(
            district,
            lists.length > 0 ? lists.map((list) => votes.exact(list)) : byParty.map(() => ZERO),
          ),
    ),
  );

  const countsVoters = election.rules.quorumBase === "voters";
  // Rounding may give an excluded row a voter for a single vote.
  const mostInAll = countsVoters ? toNumber(allGain) + election.size - byParty.flat().length : openInAll;

  const contenders = byParty.flatMap((lists, party): (Prospect & { party: number; gain: number })[] => {
    const gains = lists.map((list) => gainIn(election.districtOf(list), [votes.exact(list)]));
    const gain = toNumber(sum([unlistedGain, ...gains]));
    const reach = countsVoters
      ? gain
      : openIn(new Set([...unlisted, ...lists.map((list) => election.districtOf(list))]));
    const mayPass = admission.meetsQuorum(
      unlisted.length > 0 ||
        lists.some((list) => admission.reachesThreshold(list, openAt(list), openAt(list))),
      lists.some((list) => admission.reachesNationalThreshold(list, reach, reach)),
    );
    if (lists.length === 0 || !mayPass || voters.values[party] + gain === 0) return [];
    const voted = lists.filter((list) => votes.values[list] > 0);
    const passes = admission.meetsQuorum(
      voted.some((list) => admission.reachesThreshold(list, 0, openAt(list))),
      voted.some((list) => admission.reachesNationalThreshold(list, 0, mostInAll)),
    );
    const possible = { votes: voters.values[party], exact: voters.exact(party), min: 0, max: Infinity };
    return [{ party, gain, possible, certain: passes ? possible : ABSENT }];
  });

  effort.spend(RIVAL_COST * contenders.length ** 2);
  const house = sumOf(election.seats);
  const ranges: SeatRanges = new Map();
  contenders.forEach(({ party, gain }, position) => {
    const { low, high } = seatRange(
      method,
      contenders,
      position,
      { low: house, high: house },
      toNumber(allGain),
      gain,
    );
    ranges.set(party, [low, high]);
  });
  const tally = new PartyTally(partiesOf(election));
  tally.add(
    fitToHouse(
      ranges,
      house,
      contenders.some(({ certain }) => certain.votes > 0),
    ),
  );
  return { fewest: tally.fewest, most: tally.most };
}

/** The most voters that lists with these counts gain between them by `open` more votes. */
function mostVoters(
  election: Election,
  district: number,
  counts: readonly Fraction[],
  open: Fraction,
): Fraction {
  const each = whole(votesPerVoter(election, district));
  if (election.rules.weighting !== "rounded" || each.n === 0n) return votersFor(election, district, open);
  // Rounding gives each list its next voter for less than a whole voter's votes.
  const prices = counts.map((count) =>
    subtract(multiply(add(votersFor(election, district, count), HALF), each), count),
  );
  let [gained, left] = [0n, open];
  for (const price of prices.sort(compare)) {
    if (compare(price, left) > 0) break;
    gained++;
    left = subtract(left, price);
  }
  return whole(gained + floor(divide(left, each)));
}
