import { best, count, most, sum } from "../arrays";
import { isTitled } from "../words/words";
import {
  addedAt,
  CONVINCING,
  digitsOf,
  figuresAt,
  isCalledTotal,
  same,
  sizeOf,
  type Counted,
  type Sum,
} from "./counted";

/** The largest figures of a row tell a sum as surely as all of them. */
const PLACES = 12;
/** The steps that may go into looking for parts that do not stand beside their total. */
const EFFORT = 5_000_000;

interface Match {
  readonly parts: Counted[];
  readonly digits: number;
}

/** The run from `start` that adds up to the total. With three figures or more, one of them may be mistyped. */
function runFrom(
  total: Counted,
  pool: (Counted | undefined)[],
  start: number,
  step: number,
  places: number[],
): Match | undefined {
  const slack = count(places, (place) => total.numbers[place] > 0) > 2 ? 1 : 0;
  const [parts, sums]: [Counted[], number[]] = [[], places.map(() => 0)];
  let nearly: Match | undefined;
  for (let at = start; at >= 0 && at < pool.length && pool[at] !== total; at += step) {
    const part = pool[at];
    if (!part) continue;
    parts.push(part);
    let [unequal, over] = [0, 0];
    places.forEach((place, index) => {
      sums[index] += part.numbers[place];
      if (same(total.numbers[place], sums[index])) return;
      unequal++;
      if (sums[index] > total.numbers[place]) over++;
    });
    if (unequal === 0 || (unequal <= slack && parts.length > 1 && !nearly)) {
      const equal = places.filter((place, index) => same(total.numbers[place], sums[index]));
      // A single part is compared with the unit.
      const unit = parts.length === 1 ? [1] : [];
      const digits = sum(equal.map((place) => digitsOf([...figuresAt(parts, place), ...unit]))) - unequal;
      nearly = { parts: [...parts].sort((a, b) => a.at - b.at), digits };
    }
    if (unequal === 0 || over > slack) break;
  }
  return nearly;
}

/** Where runs begin whose figures come to this size. */
function startsOf(size: number, sizes: Float64Array): number[] {
  const starts: number[] = [];
  for (let first = 0, last = 0, added = 0; last < sizes.length; last++) {
    for (added += sizes[last]; added > size; first++) added -= sizes[first];
    if (added === size && sizes[last] > 0 && first < last) starts.push(first);
  }
  return starts;
}

/** A row that reads like a total but does not add up is a miscount, if it is about as large as its neighbours together. */
function coveredBy(
  at: number,
  pool: (Counted | undefined)[],
  isBorder: (at: number) => boolean,
): Counted[] | undefined {
  const runs = [-1, 1].map((step) => {
    const parts: (Counted | undefined)[] = [];
    for (let next = at + step; next >= 0 && next < pool.length && !isBorder(next); next += step)
      parts.push(pool[next]);
    return parts;
  });
  const { size, hint } = pool[at] as Counted;
  const fits = (parts: Counted[]): boolean =>
    parts.length > 1 &&
    parts.every((part) => part.size < size) &&
    size >= 0.9 * sizeOf(parts) &&
    (hint === "total" || size <= 1.1 * sizeOf(parts));
  const all = [...runs, pool.filter((_, other) => !isBorder(other))].map((run) =>
    run.filter((one) => one !== undefined),
  );
  return best(all.filter(fits), (parts) => -Math.abs(size - sizeOf(parts)));
}

/**
 * The totals among rows or columns at any depth, the innermost first, whether they lead their parts, follow them or
 * stand apart. With `onlySuspects`, a total must also lack a label or be called one.
 */
export function subtotalsAmong(all: readonly Counted[], onlySuspects = false): Sum[] {
  const given = all.filter(({ size }) => size > 0);
  const pool: (Counted | undefined)[] = [...given];
  const left = Float64Array.from(given, ({ size }) => size);
  const sizes = given[0]?.numbers.map((_, place) => addedAt(given, place)) ?? [];
  const places = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).slice(0, PLACES);
  const areNamed = most(given, ({ titles }) => titles.length > 0);
  const usual = given.map(({ titles }) => titles.length).sort((a, b) => a - b)[given.length >> 1];
  // A pivot table heads every list "Sum of".
  const areAllCalled = given.length > 4 && 5 * count(given, isCalledTotal) > 4 * given.length;
  const suspects = given.map(
    (one) => (isCalledTotal(one) && !areAllCalled) || (areNamed && one.titles.length === 0),
  );
  const isBorder = (at: number): boolean => suspects[at] || given[at].titles.length < usual;
  const needed = CONVINCING + Math.log10(given.length);

  const found: Sum[] = [];
  const order = [...given.keys()].sort(
    (a, b) => given[a].size - given[b].size || Number(suspects[b]) - Number(suspects[a]),
  );
  order.forEach((at, rank) => {
    const total = given[at];
    const isSuspect = suspects[at];
    const lacksLabel = total.titles.length < usual;
    if (!isSuspect && ((onlySuspects && !lacksLabel) || isTitled(total, "others", "blank"))) return;
    const least = lacksLabel && !onlySuspects ? 1.5 : needed;
    const convinces = (match: Match | undefined): match is Match =>
      match !== undefined && (isSuspect || match.digits >= (match.parts.length === 1 ? needed + 2 : least));
    const [beside] = [-1, 1]
      .map((step) => runFrom(total, pool, at + step, step, places))
      .filter(convinces)
      .sort((a, b) => b.parts.length - a.parts.length);
    const looksFar = !beside && places.length > 1 && (given.length - rank) * given.length < EFFORT;
    const match =
      beside ??
      (looksFar ? startsOf(total.size, left) : [])
        .map((start) => runFrom(total, pool, start, 1, places))
        .find((far) => far && far.digits >= needed + 3);
    const mayMiscount =
      !match && (isSuspect || (lacksLabel && places.length > 2)) && !isTitled(total, "party");
    const parts = mayMiscount ? coveredBy(at, pool, isBorder) : match?.parts;
    if (!parts) return;
    [pool[at], left[at]] = [undefined, 0];
    const isDoubtful = match ? !isSuspect && match.digits < needed + 3 : total.hint !== "total";
    found.push({ total, parts, isDoubtful });
  });
  // Two equal rows are a total and its only part just where there are other totals.
  const isTwin = ({ parts, total }: Sum): boolean =>
    parts.length === 1 && !isCalledTotal(total) && total.titles.length >= usual;
  // Among very many rows a few will add up by chance, but a table with subtotals has them throughout.
  const small = found.filter(({ parts }) => 2 * parts.length < given.length);
  const areRare = given.length > 100 && 10 * sizeOf(small.map(({ total }) => total)) < sizeOf(given);
  const isChance = (sum: Sum): boolean =>
    areRare && small.includes(sum) && !isCalledTotal(sum.total) && (sum.isDoubtful || onlySuspects);
  return found.every(isTwin) ? [] : found.filter((sum) => !isChance(sum));
}
