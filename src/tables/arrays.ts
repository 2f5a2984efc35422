export function indexesWhere<T>(items: readonly T[], test: (item: T, index: number) => boolean): number[] {
  const found: number[] = [];
  for (let index = 0; index < items.length; index++) if (test(items[index], index)) found.push(index);
  return found;
}

export function count<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  let found = 0;
  for (let index = 0; index < items.length; index++) if (test(items[index], index)) found++;
  return found;
}

/** From 0 to 1; 0 where there are no items. */
export function shareOf<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  return count(items, test) / (items.length || 1);
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, next) => total + next, 0);

export const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

export const distinct = (items: readonly unknown[]): number => new Set(items).size;

/** In the order of first appearance. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T, index: number) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return [...groups.values()];
}

/** Splits the items wherever one does not follow on from the one before. */
export function runsOf<T>(items: readonly T[], follows: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && follows(items[index - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** The first of the items with the highest score. */
export function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))];
}

/** The sum of the points of the signs that hold, or hold in part. */
export const pointsOf = (signs: [sign: boolean | number, points: number][]): number =>
  sum(signs.map(([sign, points]) => Number(sign) * points));

/** Narrows the items by each test in turn, skipping a test that none passes, and gives the first that is left. */
export function prefer<T>(items: readonly T[], ...tests: ((item: T) => unknown)[]): T | undefined {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), items)[0];
}

export const most = <T>(items: readonly T[], test: (item: T, index: number) => boolean): boolean =>
  2 * count(items, test) > items.length;

/** At most so many of the items, evenly spread. */
export function sample<T>(items: readonly T[], size: number): readonly T[] {
  if (items.length <= size) return items;
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)]);
}
