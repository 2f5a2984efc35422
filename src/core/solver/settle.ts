import { firstWhere, sumOf } from "../numbers/integers";
import { knotOf, type Knot } from "./knot";
import { comparedWith, type Measure } from "./measure";

type Order = ReturnType<typeof comparedWith>;

/**
 * Finds the knot exactly, given a box that holds it. Each round splits the open steps at one of them and
 * drops the side that cannot hold the last step taken, so the rounds grow only with the logarithm of the
 * box's sides. Narrows `low` and `high` in place.
 */
export function settle(measure: Measure, total: number, low: number[], high: number[]): Knot {
  const open = new Int32Array(measure.size);
  let count = 0;
  for (let item = 0; item < measure.size; item++) if (low[item] < high[item]) open[count++] = item;
  // For each open item, how its first step compares with the pivot.
  const firsts = new Int8Array(count);

  // Any pivot gives the same knot; scattered ones keep sorted input from being slow.
  for (let seed = 1; count > 0; seed = (seed * 48271) % 2147483647) {
    const pivot = open[seed % count];
    const order = comparedWith(measure, pivot, low[pivot] + Math.floor((high[pivot] - low[pivot]) / 2));

    // Along long sides one corner can be too far from the total to count from exactly, but never both.
    const lacking = total - sumOf(low);
    const corner = Number.isSafeInteger(lacking) ? low : high;
    let spare = corner === low ? lacking : total - sumOf(high);
    let surplus = 0 - spare;
    for (let place = 0; place < count; place++) {
      const item = open[place];
      const first = (firsts[place] = order(item, low[item]));
      spare -= (first >= 0 ? low[item] : reach(order, item, low[item], high[item], 0)) - corner[item];
      surplus += (first > 0 ? low[item] : reach(order, item, low[item], high[item], 1)) - corner[item];
    }

    // Too many cheaper steps: only those stay open. Too few up to the pivot: only the dearer. Else the equal ones.
    const from = spare < 0 ? -1 : surplus < 0 ? 1 : 0;
    let kept = 0;
    for (let place = 0; place < count; place++) {
      const item = open[place];
      const lower = firsts[place] >= from ? low[item] : reach(order, item, low[item], high[item], from);
      if (firsts[place] > from) high[item] = lower;
      else if (from < 1) high[item] = reach(order, item, low[item], high[item], from + 1);
      low[item] = lower;
      if (lower < high[item]) open[kept++] = item;
    }
    if (from === 0) return knotOf(low, high, total, spare, surplus);
    count = kept;
  }
  return { fewest: low, most: low };
}

/** An item's units with all its steps whose order is below `limit`, as its first is known to be. */
function reach(order: Order, item: number, low: number, high: number, limit: number): number {
  return high - low === 1 ? high : reachAlongSide(order, item, low, high, limit);
}

function reachAlongSide(order: Order, item: number, low: number, high: number, limit: number): number {
  return order(item, high - 1) < limit ? high : firstWhere(low, high, (units) => order(item, units) >= limit);
}
