import { isTotalLabel } from "../../functions";
import { sum } from "../arrays";
import { says } from "../words/words";

/** What the heading and the look of a row or column suggest. The table's sums overrule it. */
export type Hint =
  | "count" // votes, or cells that wait for them
  | "total"
  | "spoilt" // blank or invalid votes
  | "share"
  | "seats"
  | "levelling"
  | "id" // numbers that name something
  | "steady" // the same figure row after row, as an area's code or electorate is in a long table
  | "statistic" // electorate, divisors, changes…
  | "label"
  | "result" // one of our own formulas
  | "empty";

/** A row or a column, as arithmetic sees it. */
export interface Counted {
  readonly at: number;
  /** Its headings, the nearest first. */
  readonly titles: string[];
  readonly hint: Hint;
  readonly numbers: number[];
  readonly size: number;
}

export interface Sum {
  readonly total: Counted;
  readonly parts: Counted[];
  /** Chance or a miscount could explain it, so the user is asked. */
  readonly isDoubtful: boolean;
}

export function counted({ at, titles, hint }: Omit<Counted, "numbers" | "size">, figures: number[]): Counted {
  // A count that a program has weighted may be stored as 43138.99999999999.
  const numbers = figures.map((figure) => (same(figure, Math.round(figure)) ? Math.round(figure) : figure));
  return { at, titles, hint, numbers, size: sum(numbers) };
}

export const doubtfulOf = (sums: readonly Sum[]): Counted[] =>
  sums.filter(({ isDoubtful }) => isDoubtful).map(({ total }) => total);

export const sizeOf = (parts: readonly Counted[]): number => sum(parts.map(({ size }) => size));

export const figuresAt = (parts: readonly Counted[], place: number): number[] =>
  parts.map(({ numbers }) => numbers[place]);

export const addedAt = (parts: readonly Counted[], place: number): number =>
  parts.reduce((total, { numbers }) => total + numbers[place], 0);

export const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(a);

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The digits of a sum that would have to agree by chance. Round numbers, as in a lesson, add up easily. */
export function digitsOf(numbers: readonly number[], ways = numbers.length): number {
  const whole = numbers.map((number) => Math.abs(Math.round(100 * number)));
  return Math.log10(Math.max(1, sum(whole) / (whole.reduce(gcd, 0) || 1) / ways));
}

/** So many agreeing digits are no chance, where there is only one way to add up. */
export const CONVINCING = 2.3;

export const isCalledTotal = ({ hint, titles }: Pick<Counted, "hint" | "titles">): boolean =>
  hint === "total" || titles.some((title) => says(title, "total") || isTotalLabel(title));
