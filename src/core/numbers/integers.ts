/** The sum of whole numbers: exact wherever the sum itself is safe, whatever the partial sums are. */
export function sumOf(values: readonly number[]): number {
  let carried = 0n;
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const next = sum + values[i];
    if (Math.abs(next) <= Number.MAX_SAFE_INTEGER) sum = next;
    else if (Number.isFinite(next)) carried += BigInt(values[i]);
    else return next;
  }
  return carried === 0n ? sum : Number(carried + BigInt(sum));
}

/** The first whole number in [from, to) that passes a test which all later ones pass too; else `to`. */
export function firstWhere(from: number, to: number, test: (value: number) => boolean): number {
  while (from < to) {
    const middle = from + Math.floor((to - from) / 2);
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The same, quickly where the answer lies near `from`. */
export function firstNear(from: number, to: number, test: (value: number) => boolean): number {
  for (let stride = 1; from < to; from += stride, stride *= 2) {
    const last = Math.min(from + stride, to) - 1;
    if (test(last)) return firstWhere(from, last, test);
  }
  return to;
}

/** At the lower bound it returns the bound itself, so that −0 never gets into a result. */
export function clamp(value: number, lower: number, upper: number): number {
  return value <= lower ? lower : value > upper ? upper : value;
}

export function filled(length: number, value: number): number[] {
  return new Array<number>(length).fill(value);
}

export function indices(length: number): number[] {
  const all = new Array<number>(length);
  for (let i = 0; i < length; i++) all[i] = i;
  return all;
}

/** How many keys there are, counted from 0 to the highest. */
export function keyCount(keys: readonly number[]): number {
  return keys.reduce((count, key) => Math.max(count, key + 1), 0);
}

/** For each key from 0 to `count` − 1, the positions that hold it. */
export function positionsByKey(keys: readonly number[], count = keyCount(keys)): number[][] {
  const positions = Array.from({ length: count }, (): number[] => []);
  keys.forEach((key, position) => positions[key].push(position));
  return positions;
}
