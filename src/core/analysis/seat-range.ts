import type { Method } from "../methods/catalogue";
import type { Divisors } from "../methods/divisors";
import { CANTONS, HARE, SLOVAK } from "../methods/quotas";
import {
  add,
  ceiling,
  decimal,
  divide,
  floor,
  multiply,
  sum as exactSum,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { clamp, firstNear, firstWhere, sumOf } from "../numbers/integers";
import type { SeatRanges } from "../stages/party-tally";
import { OUTWARD, quotaRange, raceOf, type Race, type Range } from "./race";
import { takeoverCost } from "./takeover";

/** What one rival in one range of seats costs, in the trial steps of the limit. */
export const RIVAL_COST = 25;

export interface Footing {
  readonly votes: number;
  readonly exact: Fraction;
  readonly min: number;
  readonly max: number;
}

/** A list or an alliance: with the lists that are sure to pass the thresholds, and with all that may. */
export interface Prospect {
  readonly certain: Footing;
  readonly possible: Footing;
}

/**
 * Nobody holds more than the others' fewest leave. Where the house is sure to be `filled`, nobody holds less than
 * their most leave either.
 */
export function fitToHouse(ranges: SeatRanges, house: number, filled: boolean): SeatRanges {
  const [least, greatest] = [0, 1].map((end) => sumOf([...ranges.values()].map((range) => range[end])));
  const fitted: SeatRanges = new Map();
  for (const [key, [fewest, most]] of ranges) {
    const left = filled ? house - (greatest - most) : 0;
    fitted.set(key, [Math.max(fewest, left), Math.min(most, house - (least - fewest))]);
  }
  return fitted;
}

/** The seats that one member of a contest can end with, if `open` more votes may fall anywhere and `own` of them to it. */
export function seatRange(
  method: Method,
  members: readonly Prospect[],
  position: number,
  seats: Range,
  open: number,
  own = open,
): Range {
  if (seats.high === 0) return seats;
  const { certain, possible } = members[position];
  const rivals = members.filter((_, other) => other !== position);
  const sum = (value: (member: Prospect) => number): number =>
    members.reduce((total, member) => total + value(member), 0);
  const total = {
    low: sum((member) => member.certain.votes),
    high: sum((member) => member.possible.votes) + open,
  };
  const reserved = sum((member) => member.possible.min);
  const raceFor = raceOf(method, total, seats, reserved);

  // It is held to so many seats if the rivals can claim all the others at least as strongly as it claims one more.
  const canBeHeldTo = (held: number, uneven?: Divisors): boolean => {
    const race = raceFor(certain.votes, held);
    const standing = rivals.map(({ possible: { votes, min, max } }) => {
      const [from, to] = [Math.min(min, seats.high), Math.min(max, seats.high)];
      const free = claimsWithin(race, votes * (1 + OUTWARD), from, to);
      return { votes: votes * (1 + OUTWARD), seats: free, room: to - free };
    });
    const wanted = standing.reduce((left, rival) => left - rival.seats, seats.low - held);
    return takeoverCost(race, standing, wanted, uneven) <= open * (1 + OUTWARD);
  };
  // It cannot pass so many seats if, with all the votes that it can get, the rivals' stronger claims fill the rest.
  const cannotPass = (held: number): boolean => {
    const race = raceFor(possible.votes + own, held);
    const taken = ({ certain: { votes, min, max } }: Prospect): number =>
      clamp(race.strongerClaims(votes), min, max);
    return rivals.reduce((all, rival) => all + taken(rival), held) >= seats.high;
  };

  const cap = certain.votes > 0 ? Math.min(certain.max, seats.low) : 0;
  let low = firstWhere(Math.min(certain.min, cap), cap, canBeHeldTo);
  if (method.divisors && !method.divisors.gapsNeverShrink) {
    low = firstNear(low, cap, (held) => canBeHeldTo(held, method.divisors));
  }
  const high = firstWhere(Math.min(possible.min, seats.high), Math.min(possible.max, seats.high), cannotPass);
  const bounded = members.some((member) => member.possible.min > 0 || member.possible.max < Infinity);
  if (!method.quota || method.quota === CANTONS || bounded) return { low, high };

  // Largest remainders never leave a list's whole quotas or the seat after them.
  if (method.quota === HARE) {
    const share = shareRange(members[position], rivals, seats, decimal(open));
    return { low: Math.max(low, share.low), high: Math.min(high, share.high) };
  }
  const quota = quotaRange(method.quota, total, seats, reserved);
  // Slovakia's quota can give one seat too many, which is taken back.
  const takenBack = method.quota === SLOVAK ? 1 : 0;
  const wholeQuotas = Math.min(seats.low, Math.floor(certain.votes / quota.high) - takenBack);
  return {
    low: Math.max(low, wholeQuotas),
    high: Math.min(high, Math.floor((possible.votes + open) / quota.low) + 1),
  };
}

/** A member's least share of the seats rounded down, and its greatest rounded up. */
function shareRange(
  { certain, possible }: Prospect,
  rivals: readonly Prospect[],
  seats: Range,
  open: Fraction,
): Range {
  const share = (own: Fraction, others: Fraction[], house: number): Fraction =>
    own.n === 0n ? own : divide(multiply(own, whole(house)), exactSum([own, ...others]));
  const least = share(certain.exact, [open, ...rivals.map((rival) => rival.possible.exact)], seats.low);
  const greatest = share(
    add(possible.exact, open),
    rivals.map((rival) => rival.certain.exact),
    seats.high,
  );
  return { low: Number(floor(least)), high: Number(ceiling(greatest)) };
}

/** The seats, between two bounds, that these votes may be enough for. */
function claimsWithin(race: Race, votes: number, from: number, to: number): number {
  return firstNear(clamp(race.strongerClaims(votes), from, to), to, (held) => race.votesFor(held) > votes);
}
