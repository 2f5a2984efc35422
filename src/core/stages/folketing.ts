import { levellingSeatsOf } from "../election/rules";
import { methodOf } from "../methods/catalogue";
import type { Divisors } from "../methods/divisors";
import { compare, multiply, whole } from "../numbers/fraction";
import { filled, indices, sumOf } from "../numbers/integers";
import { addSeat, seatsIn, type Count, type Shares } from "./count";
import { apportionAllDistricts } from "./levelling";
import { Pools, levellingThresholdOf, nationalCount, owedSeats, standingParties } from "./nation";
import { noteOverhang } from "./overhang";
import { checkAllPlaced, place } from "./placing";
import type { Proceedings } from "./proceedings";
import { Quotients } from "./quotients";

const THRESHOLD = 0.02;

/** The Danish Election Act, §§ 76 to 79. */
export function apportionFolketing(proceedings: Proceedings): void {
  apportionAllDistricts(proceedings);
  const parties = new Pools(proceedings.election, qualifying(proceedings), methodOf("A"));
  const count = nationalCount(proceedings, parties, "qualified-folketing");
  placeThroughRegions(proceedings, parties, owedSeats(count, nationalTotals(count)));
}

function byRegion({ election: { rules } }: Proceedings, lists: readonly number[]): number[][] {
  const regions = levellingSeatsOf(rules).map((): number[] => []);
  for (const list of lists) regions[rules.regions?.[list] ?? 0].push(list);
  return regions;
}

/** By a district seat, by 2%, or in two regions by the votes that a district seat costs there. */
function qualifying(proceedings: Proceedings): number[][] {
  const { election, admission } = proceedings;
  const regions = byRegion(proceedings, indices(election.size));
  const votes = election.votes.pool(regions);
  const seats = regions.map((lists) => proceedings.seatsOfAll(lists));
  return standingParties(proceedings).filter((lists) => {
    const threshold = levellingThresholdOf(election, lists) ?? THRESHOLD;
    if (proceedings.seatsOfAll(lists) > 0 || admission.reachesShareOfAll(lists[0], threshold)) return true;
    const own = election.votes.pool(byRegion(proceedings, lists));
    const paysSeat = (count: number, region: number): boolean =>
      count > 0 && compare(multiply(own.exact(region), whole(count)), votes.exact(region)) >= 0;
    return seats.filter(paysSeat).length >= 2;
  });
}

function nationalTotals(count: Count): Shares {
  const { held } = count.terms;
  const first = count.share();
  const totals: Shares = new Map();
  let { lists, seats } = count.terms;
  for (let shares = first; ; shares = count.share(lists, seats)) {
    const isOver = lists.some((party) => held(party) > seatsIn(shares, party));
    const leaving = lists.filter((party) =>
      isOver ? held(party) >= seatsIn(shares, party) : seatsIn(shares, party) > seatsIn(first, party),
    );
    if (leaving.length === 0) return new Map([...totals, ...shares]);
    for (const party of leaving) totals.set(party, isOver ? held(party) : seatsIn(first, party));
    seats -= sumOf(leaving.map((party) => seatsIn(totals, party)));
    lists = lists.filter((party) => !totals.has(party));
    const entries = isOver
      ? noteOverhang(count, "absorb", leaving, shares).entries
      : leaving.map((party) => count.entry(party, seatsIn(shares, party), seatsIn(first, party)));
    count.record(isOver ? "overhang-absorb" : "held-to-first", entries, seats);
  }
}

/** To the regions by 1, 3, 5…, and within each to the party's districts by 1, 4, 7… */
function placeThroughRegions(proceedings: Proceedings, parties: Pools, owed: Shares): void {
  const { election, seatsOf } = proceedings;
  const { votes, rules } = election;
  const voted = (party: number): number[] => parties.listsOf(party).filter((list) => votes.values[list] > 0);
  const sets: number[][] = [];
  for (const party of parties.firsts) {
    for (const lists of byRegion(proceedings, voted(party))) if (lists.length > 0) sets.push(lists);
  }
  const regional = new Pools(election, sets);
  const owedInRegion: Shares = new Map();
  const seats = filled(election.size, 0);
  for (const first of regional.firsts) seats[first] = proceedings.seatsOfAll(regional.listsOf(first));
  const held = (first: number): number => seats[first];
  place(proceedings, {
    stage: "placed-region",
    level: "region",
    among: regional.election,
    claimants: regional.firsts,
    quotients: new Quotients(regional.election.votes, methodOf("R").divisors as Divisors, held),
    owed,
    room: levellingSeatsOf(rules).slice(),
    partyOf: (first) => parties.firstOf(first),
    areaOf: (first) => rules.regions?.[first] ?? 0,
    held,
    give: (first) => {
      seats[first]++;
      addSeat(owedInRegion, first);
    },
  });
  checkAllPlaced(election, owed);

  place(proceedings, {
    stage: "placed-district",
    level: "list",
    among: election,
    claimants: indices(election.size).filter((list) => owedInRegion.has(regional.firstOf(list))),
    quotients: new Quotients(votes, methodOf("danish").divisors as Divisors, seatsOf),
    owed: owedInRegion,
    partyOf: (list) => regional.firstOf(list),
    areaOf: (list) => election.districtOf(list),
    held: seatsOf,
    give: (list) => proceedings.give(list, "levelling", 1),
  });
}
