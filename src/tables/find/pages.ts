import { best, count, distinct, indexesWhere, largest, most, runsOf } from "../arrays";
import { isFigure, isText, textOf, type Grid, type GridCell } from "../grid";
import { isName } from "../labels";

/** The most rows of titles and notes between two pages. */
const GAP = 25;
/** Smaller blocks are tables of their own, however alike they look. */
const LEAST = { rows: 10, figures: 4 };

/**
 * A printed table goes on after a gap with other names, under the same headings or none. Gives the first and the last
 * row of figures of the table that has rows `top` to `bottom`, where `band` holds its columns.
 */
export function pagesAround(
  band: Grid,
  top: number,
  bottom: number,
): [first: number, last: number] | undefined {
  const figures = band.map((row) => count(row, isFigure));
  const widest = largest(figures.slice(top, bottom + 1));
  const model = figures.indexOf(widest, top);
  if (widest < LEAST.figures) return undefined;
  const wordsOf = (row: GridCell[]): string[] =>
    row.filter((cell, at) => isText(cell) && isFigure(band[model][at])).map(textOf);
  const headingIn = (from: number, to: number): string =>
    best(
      band
        .slice(Math.max(0, from), to)
        .map(wordsOf)
        .filter((words) => distinct(words) > 2),
      distinct,
    )?.join() ?? "";

  const records = indexesWhere(figures, (own, at) => own > 2 && !headingIn(at, at + 1));
  let heading = "";
  const pages = runsOf(records, (a, b) => b - a < 5 && !headingIn(a + 1, b)).map((rows, at, all) => {
    const [first, last] = [rows[0], rows[rows.length - 1]];
    heading = headingIn(Math.max(first - GAP, (all[at - 1]?.at(-1) ?? -1) + 1), first) || heading;
    const names = new Set(
      band
        .slice(first, last + 1)
        .map((row) => row.filter(isName).map(textOf).join())
        .filter(Boolean),
    );
    return { first, last, heading, names };
  });
  const own = runsOf(
    pages,
    (a, b) =>
      b.first - a.last <= GAP && a.heading === b.heading && !most([...b.names], (name) => a.names.has(name)),
  ).find((run) => run[0].first <= model && model <= run[run.length - 1].last);
  const isLong = own?.some(({ first, last }) => last - first >= LEAST.rows);
  return own && isLong ? [own[0].first, own[own.length - 1].last] : undefined;
}
