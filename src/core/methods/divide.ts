import { filled } from "../numbers/integers";
import type { Knot } from "../solver/knot";
import { solve } from "../solver/solve";
import { SeatBounds, type Contest } from "./contest";
import { DivisorMeasure } from "./divisor-measure";
import { RemainderMeasure } from "./remainder-measure";

export function measureOf(contest: Contest): DivisorMeasure | RemainderMeasure {
  const { divisors, quota } = contest.method;
  return divisors ? new DivisorMeasure(contest, divisors) : new RemainderMeasure(contest, quota);
}

/** Every method is a measure, and the one solver does the rest. */
export function divideSeats(contest: Contest): Knot {
  if (contest.seats > 0) return solve(measureOf(contest), contest.seats);
  const none = filled(new SeatBounds(contest).size, 0);
  return { fewest: none, most: none };
}
