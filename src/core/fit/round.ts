import { checkEach } from "../election/check";
import { valueFor, type Lots } from "../election/rules";
import { checkLimit } from "../limits";
import {
  ceiling,
  decimal,
  divide,
  floor,
  multiply,
  nearest,
  powerOfTen,
  sum,
  type Fraction,
} from "../numbers/fraction";
import { filled } from "../numbers/integers";
import { noiseOf } from "../numbers/noise";
import type { Tie } from "../outcome";
import { ApportionmentError, invalid, type Place } from "../problem";
import type { Knot } from "../solver/knot";
import { heldWithin, movedWithin, type Bounds } from "./bounded";
import { roundTogether, type Amounts } from "./round-together";
import { checkRounding, isTable, type RoundingOptions } from "./rounding-options";

/** `fewest` and `most` are rounded values. A tie's `seats` is how many of its values are rounded up. */
export type Rounding = Knot & { readonly ties: Tie[] } & (
    | { readonly status: "decided"; readonly values: number[] }
    | { readonly status: "tied"; readonly values?: undefined }
  );

/** Values that add up by themselves. */
interface Group {
  readonly items: number[];
  readonly total: number | undefined;
  readonly place: Place;
}

/**
 * Rounds each value to one of its two neighbours so that the sums still hold, with the least deviation.
 *
 * @example round([1, 1, 1], { total: 100, digits: 1 }).values // [33.4, 33.3, 33.3]
 * @example round([6, 3, 1], { total: 100, step: 5, max: 40 }).values // [40, 40, 20]
 */
export function round(values: readonly number[], options: RoundingOptions = {}): Rounding {
  checkEach("values", values, Number.isFinite);
  checkRounding(values.length, options);
  const { digits = 0, step, min, max, columns = 1, lots, ties = lots ? "flag" : "order" } = options;
  const table = isTable(values.length, options) ? { columns, noise: values.map(noiseOf) } : undefined;
  if (min !== undefined || max !== undefined) checkLimit("bounded-values", values.length);
  if (table) checkLimit("table-cells", values.length);

  // Exact sums of such values have hundreds of digits.
  const isExtreme = (value = 0): boolean =>
    value !== 0 && Number.isFinite(value) && Math.abs(Math.log10(Math.abs(value))) > 100;
  if ([values, min, max].flat().some(isExtreme)) checkLimit("far-apart", values.length);

  const unit = step === undefined ? powerOfTen(-digits) : decimal(step);
  const fewest = filled(values.length, 0);
  const most = fewest.slice();
  const open: Tie[] = [];
  const valueOf = inMultiplesOf(unit);
  for (const group of groupsOf(values.length, options)) {
    const { items } = group;
    const own = (drawn: Lots): Lots => items.map((item) => drawn[item]);
    const units = roundTogether(
      { ...amountsOf(values, group, unit, options), table },
      { ties: typeof ties === "object" ? own(ties) : ties, lots: lots && own(lots) },
    );
    items.forEach((item, at) => {
      fewest[item] = valueOf(units.fewest[at]);
      most[item] = units.most[at] === units.fewest[at] ? fewest[item] : valueOf(units.most[at]);
    });
    for (const { lists, seats } of units.ties) open.push({ lists: lists.map((at) => items[at]), seats });
  }
  if (open.length > 0) return { status: "tied", fewest, most, ties: open };
  return { status: "decided", values: fewest, fewest, most: fewest, ties: [] };
}

/** A unit's denominator is a power of ten, so its multiples are decimals, and each is read as if it were typed. */
function inMultiplesOf({ n, d }: Fraction): (units: bigint) => number {
  const places = String(d).length - 1;
  return (units) => Number(`${units * n}e-${places}`);
}

function groupsOf(length: number, { groups, columns = 1, total }: RoundingOptions): Group[] {
  const labelOf = (item: number): string | number =>
    groups === "rows"
      ? Math.floor(item / columns)
      : groups === "columns"
        ? item % columns
        : (groups?.[item] ?? 0);
  const found = new Map<string | number, Group>();
  for (let item = 0; item < length; item++) {
    const label = labelOf(item);
    if (!found.has(label)) {
      const own = typeof total === "object" ? (total as Record<string, number>)[label] : total;
      if (total !== undefined && !Number.isFinite(own)) throw invalid("total", item);
      found.set(label, { items: [], total: own, place: groups ? { group: item } : {} });
    }
    found.get(label)?.items.push(item);
  }
  if (length === 0 && typeof total === "number") throw new ApportionmentError({ code: "zero-sum" });
  return [...found.values()];
}

/** A group's values in units, scaled to its total and moved within their bounds. */
function amountsOf(
  values: readonly number[],
  { items, total, place }: Group,
  unit: Fraction,
  { min, max }: RoundingOptions,
): Amounts {
  const given = items.map((item) => decimal(values[item]));
  let factor = { n: unit.d, d: unit.n };
  if (total !== undefined && (total !== 0 || given.some(({ n }) => n !== 0n))) {
    const present = sum(given);
    if (present.n === 0n) throw new ApportionmentError({ code: "zero-sum" }, place);
    factor = multiply(factor, divide(decimal(total), present));
  }
  const sizes = given.map((value) => multiply(value, factor));
  if (min === undefined && max === undefined) return { targets: sizes, sizes };

  const inUnits = (bound: number | undefined, inward: typeof floor): bigint | undefined =>
    bound !== undefined && Number.isFinite(bound) ? inward(divide(decimal(bound), unit)) : undefined;
  const bounds = items.map((item): Bounds => {
    const [low, high] = [inUnits(valueFor(min, item), ceiling), inUnits(valueFor(max, item), floor)];
    if (low !== undefined && high !== undefined && low > high)
      throw new ApportionmentError({ code: "empty-range", list: item });
    return { low, high };
  });
  if (sizes.every((size, at) => heldWithin(size, bounds[at]) === size)) return { targets: sizes, sizes };

  const wanted = nearest(sum(sizes));
  const targets = movedWithin(sizes, bounds, wanted, total !== undefined);
  if (typeof targets !== "bigint") return { targets, sizes };
  const [seats, bound] = [wanted, targets].map(inMultiplesOf(unit));
  throw new ApportionmentError(
    { code: wanted < targets ? "total-too-low" : "total-too-high", seats, bound },
    place,
  );
}
