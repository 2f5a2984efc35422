import { firstWhere, sumOf } from "../numbers/integers";
import { knotOf, type Knot } from "./knot";
import { comparedWith, type Measure } from "./measure";

/**
 * Finds the knot exactly, given a box that holds it. Each round splits the open steps at one of them and
 * drops the side that cannot hold the last step taken, so the rounds grow only with the logarithm of the
 * box's sides. Narrows `low` and `high` in place.
 */
export function settle(measure: Measure, total: number, low: number[], high: number[]): Knot {
  const cheaper = low.slice();
  const noDearer = high.slice();
  const open = new Int32Array(measure.size);
  let count = 0;
  for (let item = 0; item < measure.size; item++) if (low[item] < high[item]) open[count++] = item;

  // Any pivot gives the same knot; scattered ones keep sorted input from being slow.
  for (let seed = 1; count > 0; seed = (seed * 48271) % 2147483647) {
    const pivot = open[seed % count];
    const order = comparedWith(measure, pivot, low[pivot] + Math.floor((high[pivot] - low[pivot]) / 2));
    const search = (item: number, least: number): number =>
      firstWhere(low[item], high[item], (units) => order(item, units) >= least);
    for (let place = 0; place < count; place++) {
      const item = open[place];
      const first = order(item, low[item]);
      const last = high[item] - low[item] === 1 || first > 0 ? first : order(item, high[item] - 1);
      cheaper[item] = first >= 0 ? low[item] : last < 0 ? high[item] : search(item, 0);
      noDearer[item] = first > 0 ? low[item] : last <= 0 ? high[item] : search(item, 1);
    }

    const spare = total - sumOf(cheaper);
    const surplus = spare < 0 ? 0 : sumOf(noDearer) - total;
    if (spare >= 0 && surplus >= 0) return knotOf(cheaper, noDearer, total, spare, surplus);
    let kept = 0;
    for (let place = 0; place < count; place++) {
      const item = open[place];
      if (spare < 0) high[item] = noDearer[item] = cheaper[item];
      else low[item] = cheaper[item] = noDearer[item];
      if (low[item] < high[item]) open[kept++] = item;
    }
    count = kept;
  }
  return { fewest: low, most: low };
}
