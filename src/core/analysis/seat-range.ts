import type { Method } from "../methods/catalogue";
import type { Divisors } from "../methods/divisors";
import { CANTONS } from "../methods/quotas";
import { clamp, firstNear, firstWhere } from "../numbers/integers";
import { OUTWARD, quotaRange, raceOf, type Race, type Range } from "./race";
import { takeoverCost } from "./takeover";

interface Footing {
  readonly votes: number;
  readonly min: number;
  readonly max: number;
}

/** A list or an alliance: with the lists that are sure to pass the thresholds, and with all that may. */
export interface Prospect {
  readonly certain: Footing;
  readonly possible: Footing;
}

/** The seats that one member of a contest can end with, if `open` more votes may fall anywhere. */
export function seatRange(
  method: Method,
  members: readonly Prospect[],
  position: number,
  seats: Range,
  open: number,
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
  // It cannot pass so many seats if, with all the open votes its own, the rivals' stronger claims fill the rest.
  const cannotPass = (held: number): boolean => {
    const race = raceFor(possible.votes + open, held);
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
  const quota = quotaRange(method.quota, total, seats, reserved);
  const wholeQuotas = Math.min(seats.low, Math.floor(certain.votes / quota.high));
  return {
    low: Math.max(low, wholeQuotas),
    high: Math.min(high, Math.floor((possible.votes + open) / quota.low) + 1),
  };
}

/** The seats, between two bounds, that these votes may be enough for. */
function claimsWithin(race: Race, votes: number, from: number, to: number): number {
  return firstNear(clamp(race.strongerClaims(votes), from, to), to, (held) => race.votesFor(held) > votes);
}
