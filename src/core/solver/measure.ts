/**
 * A convex measure of deviation, known by its steps. Step `units` of an item takes it from `units` to
 * `units` + 1, and no step costs less than the one before it.
 */
export interface Measure {
  readonly size: number;
  /** Both bounds are finite. */
  lower(item: number): number;
  upper(item: number): number;

  /** A step's cost as a finite float. */
  estimate(item: number, units: number): number;
  /** How far an estimate of this size can be from the true cost. */
  error(estimate: number): number;
  /** The exact order of two steps' costs. */
  compare(item: number, units: number, other: number, otherUnits: number): number;

  /** Where to start. Without it the solver searches between the bounds. */
  readonly chain?: Chain;
}

/** Points that are minimal for their own sums, up to rounding errors, and that grow with a level. */
export interface Chain {
  /** A level whose point has about this sum. */
  levelFor(total: number): number;
  /** Writes the point, within the bounds, and returns its sum. */
  pointAt(level: number, point: number[]): number;
}

/** Estimates are cut off at this size, and tell nothing once they come near it. */
export const HUGE = 1e230;

export function relativeError(estimate: number, precision: number): number {
  const size = Math.abs(estimate);
  return size >= HUGE / 2 ? Infinity : size * precision + 1e-290;
}

/** Orders steps against one step: by their estimates where those are far enough apart, else exactly. */
export function comparedWith(
  measure: Measure,
  other: number,
  otherUnits: number,
): (item: number, units: number) => number {
  const otherCost = measure.estimate(other, otherUnits);
  const otherError = measure.error(otherCost);
  return (item, units) => {
    const cost = measure.estimate(item, units);
    const apart = cost !== otherCost && Math.abs(cost - otherCost) > measure.error(cost) + otherError;
    return apart ? Math.sign(cost - otherCost) : measure.compare(item, units, other, otherUnits);
  };
}
