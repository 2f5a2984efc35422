import { HALF, ONE, add, divide, floor, whole, type Fraction } from "../numbers/fraction";

/** A whole-numbered quota: the votes ÷ (the seats + `extraParts`) + `offset`, rounded down. */
export interface QuotaRounding {
  readonly extraParts: number;
  readonly offset: Fraction;
}

/** The votes for one seat under a largest-remainder method. */
export interface Quota {
  readonly name: "hare" | "droop" | "cantons" | "slovak" | "own";
  readonly rounding?: QuotaRounding;
  of(votes: Fraction, seats: number): Fraction;
}

function rounded(name: Quota["name"], extraParts: number, offset: Fraction): Quota {
  return {
    name,
    rounding: { extraParts, offset },
    of: (votes, seats) => whole(floor(add(divide(votes, whole(seats + extraParts)), offset))),
  };
}

export const HARE: Quota = { name: "hare", of: (votes, seats) => divide(votes, whole(seats)) };

/** Also the electoral number of Hagenbach-Bischoff. */
export const DROOP = rounded("droop", 1, ONE);
export const CANTONS = rounded("cantons", 0, ONE);
export const SLOVAK = rounded("slovak", 1, HALF);

export function ownQuota(quota: Fraction): Quota {
  return { name: "own", of: () => quota };
}
