import type { Election } from "../election/election";
import type { Divisors } from "../methods/divisors";
import { divide, whole, type Fraction } from "../numbers/fraction";
import { indices, sumOf } from "../numbers/integers";
import type { Level } from "../outcome";
import { ApportionmentError } from "../problem";
import { addSeat, seatsIn, type Count, type Shares } from "./count";
import { NATION, type Pools } from "./nation";
import type { Proceedings } from "./proceedings";
import { Line, Quotients } from "./quotients";
import type { Stage } from "./steps";

/** Seats that go one at a time to the highest claim whose party is still owed one and whose area has room. */
export interface Placing {
  readonly stage: Stage;
  readonly level: Level;
  /** Has the claimants' votes and lots. */
  readonly among: Election;
  /** In the order of the rows. */
  readonly claimants: readonly number[];
  readonly quotients: Quotients;
  /** By party and by area. Both are counted down. */
  readonly owed: Shares;
  readonly room?: number[];
  partyOf(claimant: number): number;
  areaOf(claimant: number): number;
  held(claimant: number): number;
  give(claimant: number): void;
  /** Later stages depend on more than the seats that it leaves. */
  readonly isInterim?: boolean;
  /** Narrows the claims to those whose turn it is. */
  turn?(open: number[], state: () => string): number[];
}

/** Stops where no claim is left, whatever is still owed. */
export function place(proceedings: Proceedings, placing: Placing): void {
  const { stage, level, among, quotients, owed, room, partyOf, areaOf, held } = placing;
  const scope = { place: NATION.place, level };
  const seats = Math.min(sumOf([...owed.values()]), room ? sumOf(room) : Infinity);
  proceedings.allowSteps(seats, placing.claimants.length);
  const isOpen = (claimant: number): boolean =>
    seatsIn(owed, partyOf(claimant)) > 0 && (!room || room[areaOf(claimant)] > 0);
  const state = (): string =>
    JSON.stringify([
      stage,
      [...owed],
      room,
      placing.claimants.map(held),
      proceedings.election.votes.values.map((_, list) => proceedings.seatsOf(list)),
    ]);
  const suffices = (
    tied: number[],
    keyOf: (claimant: number) => number,
    left: (key: number) => number,
  ): boolean => {
    const claimed: Shares = new Map();
    for (const claimant of tied) addSeat(claimed, keyOf(claimant));
    return [...claimed].every(([key, count]) => count <= left(key));
  };
  /** Those of the highest claims that get a seat now: all where none stands in another's way, else one. */
  const winnersAmong = (claimants: number[]): number[] => {
    const tied = quotients.highest(claimants);
    const servesAll =
      !placing.turn &&
      suffices(tied, partyOf, (party) => seatsIn(owed, party)) &&
      suffices(tied, areaOf, (area) => room?.[area] ?? Infinity);
    if (servesAll) return tied;
    const tieState = placing.isInterim ? undefined : (): string => `${tied.join()} ${state()}`;
    return proceedings.draw(among, { ...scope, lists: tied, seats: 1, state: tieState });
  };

  const line = new Line(placing.claimants.filter(isOpen), quotients, isOpen);
  for (let left = seats; left > 0;) {
    const first = line.first();
    if (first.length === 0) return;
    const next = placing.turn?.(line.all(), state) ?? first;
    for (const list of next.length === 1 ? next : winnersAmong(next)) {
      const before = held(list);
      const votes = among.votes.values[list];
      proceedings.record(scope, stage, [
        { list, votes, figure: quotients.of(list), before, seats: before + 1 },
      ]);
      placing.give(list);
      owed.set(partyOf(list), seatsIn(owed, partyOf(list)) - 1);
      if (room) room[areaOf(list)]--;
      line.moveBack(list);
      left--;
    }
  }
}

export function checkAllPlaced(election: Election, owed: Shares): void {
  const unpaid = [...owed].filter(([, seats]) => seats > 0);
  if (unpaid.length === 0) return;
  const parties = unpaid.map(([first]) => election.partyOf(first));
  const seats = sumOf(unpaid.map(([, count]) => count));
  throw new ApportionmentError({ code: "levelling-unplaced", parties, seats });
}

/** Which of its lists get the levelling seats that a party is owed. */
export function placeInDistricts(count: Count, parties: Pools, owed: Shares): void {
  const { proceedings } = count;
  const { election, seatsOf } = proceedings;
  const { votes, rules } = election;
  const { placing = "votes", levellingSeats } = rules;
  const divisors = election.plainDivisors as Divisors;
  const totals = new Map(
    parties.firsts.map((party) => [party, count.terms.held(party) + seatsIn(owed, party)]),
  );
  const national = new Quotients(
    parties.election.votes,
    divisors,
    (party) => seatsIn(totals, party) - seatsIn(owed, party),
  );
  const partyOf = (list: number): number => parties.firstOf(list);
  const strongestParty = (open: number[], state: () => string): number[] => {
    const lists = national.highest([...new Set(open.map(partyOf))]);
    const [party] = proceedings.draw(parties.election, { ...NATION, lists, seats: 1, state });
    return open.filter((list) => partyOf(list) === party);
  };

  place(proceedings, {
    stage: `placed-${placing}`,
    level: "list",
    among: election,
    claimants: indices(election.size).filter((list) => votes.values[list] > 0 && partyOf(list) >= 0),
    quotients: new Quotients(votes, divisors, seatsOf, placing === "votes" ? undefined : weightsOf(election)),
    owed,
    room: typeof levellingSeats === "object" ? levellingSeats.slice() : undefined,
    partyOf,
    areaOf: (list) => election.districtOf(list),
    held: seatsOf,
    give: (list) => proceedings.give(list, "levelling", 1),
    turn: placing === "share" ? strongestParty : undefined,
  });
  checkAllPlaced(election, owed);
}

/** One over the district's votes, or over what one of its seats costs. */
function weightsOf(election: Election): (list: number) => Fraction {
  const totals = election.votes.pool(election.listsByDistrict);
  const weightIn = (district: number): Fraction => {
    const seats = election.rules.placing === "share" ? 1 : election.seats[district];
    if (seats === 0) throw new ApportionmentError({ code: "no-seat-cost" }, election.placeOf(district));
    return divide(whole(seats), totals.exact(district));
  };
  const known = new Array<Fraction>(election.seats.length);
  return (list) => (known[election.districtOf(list)] ??= weightIn(election.districtOf(list)));
}
