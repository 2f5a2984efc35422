import { valueFor } from "../election/rules";
import type { Divisors } from "../methods/divisors";
import { filled, sumOf } from "../numbers/integers";
import { addSeat, seatsIn, type Count, type Shares } from "./count";
import { NATION, type Pools } from "./nation";
import { place } from "./placing";
import { Quotients } from "./quotients";

/** No seat is taken back from a smaller district. */
const LEAST_DISTRICT = 3;

/**
 * Vallag, chapter 14, §§ 4a and 4b: a party with too many district seats gives back those won at its lowest
 * quotients. They stay in their districts and go to parties that are below their totals.
 */
export function giveBack(count: Count, parties: Pools, totals: Shares): void {
  const { proceedings } = count;
  const { election, admission, seatsOf } = proceedings;
  const { votes, seats, rules } = election;
  const divisors = election.method.divisors as Divisors;
  const scope = { place: NATION.place, level: "list" } as const;
  const lacking = (party: number): number => seatsIn(totals, party) - count.terms.held(party);
  const room = filled(seats.length, 0);
  const givers: number[] = [];

  const last = new Quotients(votes, divisors, (list) => seatsOf(list) - 1);
  const canGive = (list: number): boolean =>
    seats[election.districtOf(list)] >= LEAST_DISTRICT && seatsOf(list) > (valueFor(rules.won, list) ?? 0);
  proceedings.allowSteps(sumOf(parties.firsts.map((party) => Math.max(0, -lacking(party)))), election.size);
  for (const party of parties.firsts) {
    for (let excess = -lacking(party); excess > 0;) {
      const lists = last.highest(parties.listsOf(party).filter(canGive), -1);
      if (lists.length === 0) break;
      // Those who win the tie keep their seats.
      const keepers = proceedings.draw(election, {
        ...scope,
        lists,
        seats: Math.max(0, lists.length - excess),
      });
      for (const list of lists.filter((each) => !keepers.includes(each))) {
        const before = seatsOf(list);
        const entry = { list, votes: votes.values[list], figure: last.of(list), before, seats: before - 1 };
        proceedings.record(scope, "given-back", [entry]);
        proceedings.give(list, "returned", -1);
        room[election.districtOf(list)]++;
        givers.push(list);
        excess--;
      }
    }
  }

  const next = new Quotients(votes, divisors, seatsOf);
  const anew = {
    stage: "given-anew",
    level: "list",
    isInterim: true,
    among: election,
    quotients: next,
    room,
    areaOf: (list: number) => election.districtOf(list),
    held: seatsOf,
    give: (list: number) => proceedings.give(list, "returned", 1),
  } as const;
  place(proceedings, {
    ...anew,
    claimants: admission
      .admitted(parties.firsts.flatMap((party) => parties.listsOf(party)))
      .sort((a, b) => a - b),
    owed: new Map(parties.firsts.map((party) => [party, Math.max(0, lacking(party))])),
    partyOf: (list) => parties.firstOf(list),
  });

  // A seat that nobody can take goes back to where it was.
  const given: Shares = new Map();
  for (const list of givers) addSeat(given, list);
  const again = {
    ...anew,
    stage: "given-again",
    claimants: [...given.keys()].sort((a, b) => a - b),
  } as const;
  place(proceedings, { ...again, owed: given, partyOf: (list) => list });
}
