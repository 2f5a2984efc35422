import { isTotalLabel } from "../../functions/read/labels";
import { parseAddress } from "../../sheet/address";
import { count, groupBy, sum } from "../arrays";
import type { Spot } from "../grid";
import type { Strip } from "./strip";
import { says } from "../words/words";

interface Candidate {
  readonly strip: Strip;
  readonly numbers: number[];
}

const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);

/** The digits that would have to agree by chance; round numbers, as in a lesson, add up easily. */
function evidence(numbers: number[], parts: number): number {
  const digits = (number: number): number =>
    Number(number.toPrecision(12).replace(".", "").replace(/0+$/, "") || 0);
  return sum(numbers.map((number) => Math.log10(Math.max(1, Math.min(digits(number), number / parts)))));
}

/** How many of the candidates next to one, in one direction, add up to it; 0 where none do. */
function partsOf(pool: Candidate[], at: number, step: number): number {
  const { numbers } = pool[at];
  const sums = numbers.map(() => 0);
  let parts = 0;
  for (let next = at + step; pool[next] && parts < 5000; next += step) {
    if (pool[next].strip.kind !== "count" || !pool[next].numbers.some(Boolean)) continue;
    pool[next].numbers.forEach((number, index) => (sums[index] += number));
    parts++;
    if (numbers.every((number, index) => same(number, sums[index]))) return parts;
    if (numbers.some((number, index) => sums[index] > number)) break;
  }
  return 0;
}

/** A formula that adds up other strips of the table marks a total even before there are any votes. */
function sumsAlong(spot: Spot, other: Spot): boolean {
  const range = /^=(?:SUM\(|SUBTOTAL\(\d+,)([^,()]+)/i.exec(spot.formula ?? "");
  const address = range ? parseAddress(range[1]) : undefined;
  if (!address || address.sheetName !== undefined) return false;
  return spot.column === other.column
    ? address.column === spot.column && address.columns === 1 && address.rows > 1
    : address.row === spot.row && address.rows === 1 && address.columns > 1;
}

/** Finds the totals and subtotals that no heading gives away. `across` are the indexes of the votes in a strip. */
export function classifyTotals(strips: Strip[], across: number[]): void {
  const counts = strips.filter(({ kind }) => kind === "count");
  for (const strip of counts) {
    const other = counts[strip === counts[0] ? 1 : 0];
    if (other && across.some((at) => sumsAlong(strip.spots[at], other.spots[at]))) strip.kind = "total";
  }
  const pool = counts.map((strip) => ({ strip, numbers: across.map((at) => strip.spots[at].number) }));
  const named = count(counts, ({ titles }) => titles.length > 0) > counts.length / 2;
  const suspect = ({ titles }: Strip): boolean =>
    titles.some((title) => says(title, "total") || isTotalLabel(title)) || (named && titles.length === 0);
  const labels = counts.map(({ titles }) => titles.length).sort((a, b) => a - b);
  const lacksLabel = ({ titles }: Strip): boolean => titles.length < labels[labels.length >> 1];
  const partsAt = (at: number, step: number): number =>
    pool[at].strip.kind === "count" && pool[at].numbers.some(Boolean) ? partsOf(pool, at, step) : 0;

  // A label in a language that we lack shows itself by adding up wherever it stands.
  const lastTitle = (at: number): string | undefined => pool[at].strip.titles.at(-1);
  for (const group of groupBy([...pool.keys()], lastTitle)) {
    const closes = group.length > 1 && group.every((at) => partsAt(at, -1) > 1);
    if (closes) group.forEach((at) => (pool[at].strip.kind = "total"));
  }

  // Inner totals are taken out first: downwards where they follow their parts, upwards where they lead them.
  const needed = 2.3 + Math.log10(pool.length);
  for (const step of [-1, 1]) {
    const order = step < 0 ? [...pool.keys()] : [...pool.keys()].reverse();
    const alone: Strip[] = [];
    let found = 0;
    for (const at of order) {
      const { strip, numbers } = pool[at];
      const parts = partsAt(at, step);
      const weight = parts && evidence(numbers, parts);
      if (parts === 0 || strip.titles.some((title) => says(title, "others", "blank") && !suspect(strip)))
        continue;
      if (suspect(strip)) strip.kind = "total";
      else if (parts > 1 && weight > 1.5 && lacksLabel(strip)) strip.kind = "total";
      else if (parts === 1 && weight >= needed + 2) alone.push(strip);
      else if (parts > 1 && weight >= needed) {
        [strip.kind, strip.rival] = ["total", weight < needed + 3 ? "count" : undefined];
        found++;
      }
    }
    if (found > 0) alone.forEach((strip) => Object.assign(strip, { kind: "total", rival: "count" }));
  }
  doubtNamedTotals(strips, pool, named);
  const counted = pool.filter(({ strip }) => strip.kind === "count");
  const totals = strips
    .filter((strip) => strip.kind === "total" && suspect(strip))
    .map(({ spots }) => across.map((at) => spots[at].number));
  const makeATotal = (parts: Candidate[]): boolean => {
    const sums = sumsOf(parts, across.length);
    return totals.some((numbers) => numbers.every((number, index) => same(number, sums[index])));
  };
  // A list with half of the votes equals all others, but the row or column called a total counts it in.
  const unnamed = pool.filter(({ strip }) => strip.kind === "total" && !suspect(strip));
  if (unnamed.length === 1 && makeATotal([...counted, ...unnamed]))
    Object.assign(unnamed[0].strip, { kind: "count", rival: undefined });
  else if (!makeATotal(counted)) doubtEdges(counted);
}

function sumsOf(parts: Candidate[], length: number): number[] {
  return Array.from({ length }, (_, index) => sum(parts.map(({ numbers }) => numbers[index])));
}

function decide(strip: Strip, isTotal: boolean): void {
  [strip.kind, strip.rival] = isTotal ? ["total", "count"] : ["count", "total"];
}

/** Strips that read like totals but do not add up: a miscount, or a list with such a name. */
function doubtNamedTotals(strips: Strip[], pool: Candidate[], named: boolean): void {
  const sizes = new Map(pool.map(({ strip, numbers }) => [strip, sum(numbers)]));
  const suspect = ({ titles }: Strip): boolean =>
    titles.length === 0 ? named : titles.some((title) => says(title, "total") && !says(title, "party"));
  strips.forEach((strip, at) => {
    if (strip.kind !== "count" || !suspect(strip)) return;
    const size = sizes.get(strip) ?? 0;
    const covers = (step: number): boolean => {
      const parts: number[] = [];
      for (let next = at + step; strips[next] && strips[next].kind !== "total"; next += step) {
        if (strips[next].kind !== "count") continue;
        if (suspect(strips[next])) break;
        parts.push(sizes.get(strips[next]) ?? 0);
      }
      return parts.length > 1 && size >= 0.9 * sum(parts);
    };
    decide(strip, size === 0 ? strip.titles.length > 0 : covers(-1) || covers(1));
  });
}

/** A first or last strip that equals all others, or nearly so. */
function doubtEdges(pool: Candidate[]): void {
  const filled = count(pool, ({ numbers }) => numbers.some(Boolean));
  if (filled < 3) return;
  const sums = sumsOf(pool, pool[0].numbers.length);
  for (const { strip, numbers } of [pool[0], pool[pool.length - 1]].filter((edge) =>
    edge.numbers.some(Boolean),
  )) {
    const near = (tolerance: number): boolean =>
      numbers.every((number, index) => Math.abs(2 * number - sums[index]) <= tolerance * number);
    if (near(1e-9)) decide(strip, evidence(numbers, 1) >= 2);
    else if (!near(0.02)) continue;
    else if (filled > 3 && count(numbers, Boolean) > 2) decide(strip, true);
    else if (strip !== pool[0].strip)
      decide(
        strip,
        strip.titles.some((title) => says(title, "districts", "places")),
      );
  }
}
