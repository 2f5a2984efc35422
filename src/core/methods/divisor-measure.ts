import { compare, multiply } from "../numbers/fraction";
import { clamp } from "../numbers/integers";
import type { Votes } from "../numbers/votes";
import { HUGE, relativeError, type Chain, type Measure } from "../solver/measure";
import { SeatBounds, type Contest } from "./contest";
import type { Divisors } from "./divisors";

/** R, Z and their kin: a seat costs its divisor over the list's votes, so the largest quotient is cheapest. */
export class DivisorMeasure extends SeatBounds implements Measure, Chain {
  readonly chain: Chain = this;
  private readonly votes: Votes;

  constructor(
    contest: Contest,
    readonly divisors: Divisors,
  ) {
    super(contest);
    this.votes = contest.votes;
  }

  estimate(list: number, seats: number): number {
    const cost = this.divisors.at(seats) / this.weights[list];
    return cost < HUGE ? cost : HUGE;
  }

  error(estimate: number): number {
    return relativeError(estimate, this.votes.precision);
  }

  compare(list: number, seats: number, other: number, otherSeats: number): number {
    if (seats === otherSeats) return this.votes.compare(other, list);
    const [votes, otherVotes] = [this.votes.exact(list), this.votes.exact(other)];
    return compare(
      multiply(this.divisors.squared(seats), multiply(otherVotes, otherVotes)),
      multiply(this.divisors.squared(otherSeats), multiply(votes, votes)),
    );
  }

  /** The level is one over the common divisor. */
  levelFor(total: number): number {
    return this.divisors.quotientSum(total, this.votes.standing) / this.votes.totalWeight;
  }

  pointAt(level: number, point: number[]): number {
    let sum = 0;
    for (let list = 0; list < this.size; list++) {
      const seats = clamp(
        this.divisors.count(this.weights[list] * level),
        this.lower(list),
        this.upper(list),
      );
      point[list] = seats;
      sum += seats;
    }
    return sum;
  }
}
