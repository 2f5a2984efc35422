import type { Measure } from "./measure";

/** Takes the cheapest right steps, or left steps for a negative distance, as far as estimates can tell. */
export function walk(measure: Measure, point: number[], distance: number): void {
  const direction = Math.sign(distance);
  const steps = Math.abs(distance);

  // Only the items with the cheapest first steps can move. This heap keeps them, the dearest on top.
  const items: number[] = [];
  const keys: number[] = [];
  let cut = Infinity;
  for (let item = 0; item < measure.size; item++) {
    const cost = stepCost(measure, item, point[item], direction);
    if (cost >= cut) continue;
    if (items.length < steps) {
      items.push(item);
      keys.push(-cost);
      if (items.length < steps) continue;
      heapify(items, keys);
    } else {
      sink(items, keys, 0, item, -cost);
    }
    cut = -keys[0];
  }

  for (let place = 0; place < keys.length; place++) keys[place] = -keys[place];
  heapify(items, keys);
  for (let step = 0; step < steps; step++) {
    const item = items[0];
    point[item] += direction;
    sink(items, keys, 0, item, stepCost(measure, item, point[item], direction));
  }
}

/** The paper's Rᵢ or Lᵢ. */
function stepCost(measure: Measure, item: number, units: number, direction: number): number {
  if (direction > 0) return units < measure.upper(item) ? measure.estimate(item, units) : Infinity;
  return units > measure.lower(item) ? -measure.estimate(item, units - 1) : Infinity;
}

function heapify(items: number[], keys: number[]): void {
  for (let place = (items.length >> 1) - 1; place >= 0; place--)
    sink(items, keys, place, items[place], keys[place]);
}

/** Puts an item at `place` and lets it sink below smaller keys. */
function sink(items: number[], keys: number[], place: number, item: number, key: number): void {
  for (let child = 2 * place + 1; child < items.length; child = 2 * place + 1) {
    if (child + 1 < items.length && keys[child + 1] < keys[child]) child++;
    if (keys[child] >= key) break;
    items[place] = items[child];
    keys[place] = keys[child];
    place = child;
  }
  items[place] = item;
  keys[place] = key;
}
