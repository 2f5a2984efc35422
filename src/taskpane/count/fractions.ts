import { isSameArea, type Area } from "../../sheet";
import { totalOf, type CountTable, type TableCell } from "./table";

/** Percentages add up to no more than this, with their rounding. */
export const MOST_PERCENT = 101;

/** The fractions among whole counts, such as 1.412 for 1,412. Undefined where the votes are shares or weights. */
export function strayFractions(table: CountTable, aside: readonly Area[]): TableCell[] | undefined {
  const figures = table.counted("row").flatMap(({ cells }) => cells.filter(({ number = 0 }) => number > 0));
  const fractions = figures.filter(({ number }) => !Number.isInteger(number));
  const wholes = figures.filter(({ number }) => Number.isInteger(number));
  if (figures.length > 0 && totalOf(figures) <= MOST_PERCENT) return undefined;
  if (fractions.length === 0) return [];
  const isMeant = ({ formula, area }: TableCell): boolean =>
    formula !== null || aside.some((each) => isSameArea(each, area));
  const least = wholes.reduce((low, { number = 0 }) => Math.min(low, number), Infinity);
  const standOut =
    fractions.length < wholes.length ||
    (wholes.length > 0 && fractions.every(({ number = 0 }) => 10 * number < least));
  return standOut && !fractions.some(isMeant) ? fractions : undefined;
}
