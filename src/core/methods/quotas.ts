import { ceiling, divide, floor, whole, type Fraction } from "../numbers/fraction";

/** The votes for one seat under a largest-remainder method. */
export interface Quota {
  readonly name: "hare" | "droop" | "cantons" | "own";
  of(votes: Fraction, seats: number): Fraction;
}

export const HARE: Quota = { name: "hare", of: (votes, seats) => divide(votes, whole(seats)) };

/** Also the electoral number of Hagenbach-Bischoff. */
export const DROOP: Quota = {
  name: "droop",
  of: (votes, seats) => whole(floor(divide(votes, whole(seats + 1))) + 1n),
};

export const CANTONS: Quota = {
  name: "cantons",
  of: (votes, seats) => whole(ceiling(divide(votes, whole(seats)))),
};

export function ownQuota(quota: Fraction): Quota {
  return { name: "own", of: () => quota };
}
