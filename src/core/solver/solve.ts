import { checkLimit } from "../limits";
import { firstWhere } from "../numbers/integers";
import type { Knot } from "./knot";
import type { Measure } from "./measure";
import { settle } from "./settle";
import { startNear } from "./start";
import { walk } from "./walk";

/**
 * The minimal points of a given sum, which the bounds must allow: start near the answer, take the cheapest
 * steps, and stop on the certificate L + R ≥ 0. Floats do the walking. Where they cannot show beyond their
 * own error that L + R > 0, exact arithmetic decides among the steps in doubt.
 */
export function solve(measure: Measure, total: number): Knot {
  const point = new Array<number>(measure.size);
  const lacking = measure.chain && startNear(measure.chain, total, point);
  if (lacking === undefined) {
    if (measure.chain) checkLimit("far-apart", measure.size);
    const low = Array.from(point, (_, item) => measure.lower(item));
    const high = Array.from(point, (_, item) => measure.upper(item));
    return settle(measure, total, low, high);
  }
  if (lacking !== 0) walk(measure, point, lacking);

  let dearestTaken = -Infinity;
  let cheapestNext = Infinity;
  for (let item = 0; item < measure.size; item++) {
    const units = point[item];
    if (units > measure.lower(item)) {
      const cost = measure.estimate(item, units - 1);
      if (cost > dearestTaken) dearestTaken = cost;
    }
    if (units < measure.upper(item)) {
      const cost = measure.estimate(item, units);
      if (cost < cheapestNext) cheapestNext = cost;
    }
  }
  const margin = 2 * (measure.error(dearestTaken) + measure.error(cheapestNext));
  const cornered = dearestTaken === -Infinity || cheapestNext === Infinity;
  if (cornered || cheapestNext - dearestTaken > margin) return { fewest: point, most: point };
  if (margin === Infinity) checkLimit("far-apart", measure.size);
  return settleDoubt(measure, total, point, cheapestNext - margin, dearestTaken + margin);
}

/** A step taken at a cost below `floor` is in every minimal point, and one left above `ceiling` is in none. */
function settleDoubt(measure: Measure, total: number, point: number[], floor: number, ceiling: number): Knot {
  const low = point.slice();
  const high = point;
  for (let item = 0; item < measure.size; item++) {
    const units = point[item];
    const lower = measure.lower(item);
    const upper = measure.upper(item);
    // More than one step of an item is in doubt only along a straight stretch, which is then searched.
    if (units > lower && measure.estimate(item, units - 1) >= floor) {
      const stretch = units - 1 > lower && measure.estimate(item, units - 2) >= floor;
      low[item] = stretch ? firstStep(measure, item, (cost) => cost >= floor) : units - 1;
    }
    if (units < upper && measure.estimate(item, units) <= ceiling) {
      const stretch = units + 1 < upper && measure.estimate(item, units + 1) <= ceiling;
      high[item] = stretch ? firstStep(measure, item, (cost) => cost > ceiling) : units + 1;
    }
  }
  return settle(measure, total, low, high);
}

function firstStep(measure: Measure, item: number, test: (estimate: number) => boolean): number {
  return firstWhere(measure.lower(item), measure.upper(item), (units) => test(measure.estimate(item, units)));
}
