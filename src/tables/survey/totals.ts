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
  doubtTheRest(
    pool.filter(({ strip }) => strip.kind === "count"),
    suspect,
  );
}

/** Totals that do not quite add up, and lists that happen to equal all others. */
function doubtTheRest(pool: Candidate[], suspect: (strip: Strip) => boolean): void {
  const sums = pool[0]?.numbers.map((_, index) => sum(pool.map(({ numbers }) => numbers[index]))) ?? [];
  const filled = count(pool, ({ numbers }) => numbers.some(Boolean));
  pool.forEach(({ strip, numbers }, at) => {
    const decide = (isTotal: boolean): void => {
      [strip.kind, strip.rival] = isTotal ? ["total", "count"] : ["count", "total"];
    };
    const near = (tolerance: number): boolean =>
      numbers.some(Boolean) &&
      numbers.every((number, index) => Math.abs(2 * number - sums[index]) <= tolerance * number);
    const atEdge = filled > 2 && (at === 0 || at === pool.length - 1);
    if (suspect(strip))
      decide(
        at > 1 &&
          numbers.every(
            (number, index) => number >= pool[at - 1].numbers[index] + pool[at - 2].numbers[index],
          ),
      );
    else if (atEdge && near(1e-9)) decide(evidence(numbers, 1) >= 2);
    else if (atEdge && filled > 3 && count(numbers, Boolean) > 2 && near(0.02)) decide(true);
    else if (atEdge && at > 0 && near(0.02))
      decide(strip.titles.some((title) => says(title, "districts", "places")));
  });
}
