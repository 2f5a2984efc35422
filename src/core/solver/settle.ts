import { firstWhere, sumOf } from "../numbers/integers";
import { knotOf, type Knot } from "./knot";
import { compareSteps, type Measure } from "./measure";

/**
 * Finds the knot exactly, given a box that holds it. Each round splits the open steps at one of them and
 * drops the side that cannot hold the last step taken, so the rounds grow only with the logarithm of the
 * box's sides. Narrows `low` and `high` in place.
 */
export function settle(measure: Measure, total: number, low: number[], high: number[]): Knot {
  const cheaper = low.slice();
  const noDearer = high.slice();
  let open: number[] = [];
  for (let item = 0; item < measure.size; item++) if (low[item] < high[item]) open.push(item);

  // Any pivot gives the same knot; scattered ones keep sorted input from being slow.
  for (let seed = 1; open.length > 0; seed = (seed * 48271) % 2147483647) {
    const pivot = open[seed % open.length];
    const pivotUnits = low[pivot] + Math.floor((high[pivot] - low[pivot]) / 2);
    for (const item of open) {
      const first = compareSteps(measure, item, low[item], pivot, pivotUnits);
      const single = high[item] - low[item] === 1 || first > 0;
      const last = single ? first : compareSteps(measure, item, high[item] - 1, pivot, pivotUnits);
      cheaper[item] = first >= 0 ? low[item] : last < 0 ? high[item] : search(item, pivot, pivotUnits, 0);
      noDearer[item] = first > 0 ? low[item] : last <= 0 ? high[item] : search(item, pivot, pivotUnits, 1);
    }

    const tooMany = sumOf(cheaper) > total;
    if (!tooMany && sumOf(noDearer) >= total) break;
    for (const item of open) {
      if (tooMany) high[item] = noDearer[item] = cheaper[item];
      else low[item] = cheaper[item] = noDearer[item];
    }
    open = open.filter((item) => low[item] < high[item]);
  }
  return knotOf(cheaper, noDearer, total);

  function search(item: number, pivot: number, pivotUnits: number, order: number): number {
    return firstWhere(
      low[item],
      high[item],
      (units) => compareSteps(measure, item, units, pivot, pivotUnits) >= order,
    );
  }
}
