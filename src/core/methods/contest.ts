import { sumOf } from "../numbers/integers";
import type { Votes } from "../numbers/votes";
import { ApportionmentError } from "../problem";
import type { Method } from "./catalogue";

/** One set of seats to divide among lists, or alliances, that have all been admitted. */
export interface Contest {
  readonly votes: Votes;
  readonly seats: number;
  readonly method: Method;
  readonly min?: readonly number[];
  readonly max?: readonly number[];
}

/** Whether the method gives a seat to every list that has a vote. */
export function seatsEveryone(method: Method): boolean {
  return method.divisors ? method.divisors.at(0) === 0 : method.quota.name === "cantons";
}

/** What the measures of all methods share: the bounds on a list's seats, checked against the house. */
export class SeatBounds {
  readonly size: number;
  protected readonly weights: readonly number[];
  private readonly seats: number;
  private readonly least: number;
  private readonly min: readonly number[] | undefined;
  private readonly max: readonly number[] | undefined;

  constructor({ votes, seats, method, min, max }: Contest) {
    this.size = votes.values.length;
    this.weights = votes.weights;
    this.seats = seats;
    this.least = seats > 0 && seatsEveryone(method) ? 1 : 0;
    this.min = min;
    this.max = max;

    if (seats < this.least * votes.standing) {
      throw new ApportionmentError({ code: "too-few-seats", seats, bound: votes.standing });
    }
    const needed = min ? sumOf(min.map((_, list) => this.lower(list))) : 0;
    if (needed > seats) throw new ApportionmentError({ code: "minimums-exceed", seats, bound: needed });
    const allowed = max ? sumOf(max.map((_, list) => this.upper(list))) : seats;
    if (allowed < seats) throw new ApportionmentError({ code: "maximums-short", seats, bound: allowed });
  }

  lower(list: number): number {
    if (this.min === undefined && this.least === 0) return 0;
    return this.weights[list] === 0 || this.max?.[list] === 0
      ? 0
      : Math.max(this.least, this.min?.[list] ?? 0);
  }

  /** Without a maximum it is out of reach, so that even a list with all the seats has a next quotient. */
  upper(list: number): number {
    if (this.weights[list] === 0) return 0;
    return this.max === undefined ? this.seats + 1 : Math.min(this.seats + 1, this.max[list]);
  }
}
