import type { Measure } from "./measure";

/** Takes the cheapest right steps, or left steps for a negative distance, as far as estimates can tell. */
export function walk(measure: Measure, point: number[], distance: number): void {
  const direction = Math.sign(distance);
  let steps = Math.abs(distance);

  // Only the items with the cheapest first steps can move. The heap keeps them, the dearest on top.
  const heap = new Heap(Math.min(steps, measure.size));
  let cut = Infinity;
  for (let item = 0; item < measure.size; item++) {
    const cost = stepCost(measure, item, point[item], direction);
    if (cost >= cut) continue;
    if (heap.size === steps) heap.sink(0, item, -cost);
    else if (heap.append(item, -cost) === steps) heap.order();
    else continue;
    cut = -heap.keys[0];
  }

  // Nearly always no second step is cheaper than those, and each of them moves once.
  const { items, keys, size } = heap;
  let once = size === steps;
  for (let place = 0; once && place < size; place++) {
    once = stepCost(measure, items[place], point[items[place]] + direction, direction) >= cut;
  }
  for (let place = 0; place < size; place++) {
    if (once) point[items[place]] += direction;
    else keys[place] = -keys[place];
  }
  if (once) return;

  for (heap.order(); steps > 0; steps--) {
    const item = items[0];
    point[item] += direction;
    heap.sink(0, item, stepCost(measure, item, point[item], direction));
  }
}

/** The paper's Rᵢ or Lᵢ. */
function stepCost(measure: Measure, item: number, units: number, direction: number): number {
  if (direction > 0) return units < measure.upper(item) ? measure.estimate(item, units) : Infinity;
  return units > measure.lower(item) ? -measure.estimate(item, units - 1) : Infinity;
}

/** Items with the smallest key on top. */
class Heap {
  readonly items: number[];
  readonly keys: number[];
  size = 0;

  constructor(capacity: number) {
    this.items = new Array<number>(capacity);
    this.keys = new Array<number>(capacity);
  }

  /** Leaves the heap out of order, and returns its size. */
  append(item: number, key: number): number {
    this.items[this.size] = item;
    this.keys[this.size] = key;
    return ++this.size;
  }

  order(): void {
    for (let place = (this.size >> 1) - 1; place >= 0; place--)
      this.sink(place, this.items[place], this.keys[place]);
  }

  /** Puts an item at `place` and lets it sink below smaller keys. */
  sink(place: number, item: number, key: number): void {
    const { items, keys, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[place] = items[child];
      keys[place] = keys[child];
      place = child;
    }
    items[place] = item;
    keys[place] = key;
  }
}
