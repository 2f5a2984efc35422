import type { Area } from "../../sheet";
import { best, count, distinct, indexesWhere, shareOf } from "../arrays";
import { isFigure, isFilled, isText, textOf, transpose, type Grid, type GridCell } from "../grid";
import { keyOf } from "../labels";
import { saysOnly } from "../words/words";
import { pagesAround } from "./pages";

/** Indexes into a grid, the ends included. */
interface Box {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** How many blank rows, and blank columns, may lie within a table, and before columns of bare figures. */
const GAP = { rows: 3, columns: 1, bare: 5 };
/** How far from a table the selected cell may be. */
const REACH = 3;

const turned = (box: Box): Box => ({ top: box.left, left: box.top, bottom: box.right, right: box.bottom });

const within = (grid: Grid, box: Box): Grid =>
  grid.slice(box.top, box.bottom + 1).map((row) => row.slice(box.left, box.right + 1));

function union(a: Box, b: Box): Box {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  return { top, left, bottom: Math.max(a.bottom, b.bottom), right: Math.max(a.right, b.right) };
}

function touches(row: GridCell[] | undefined, from: number, to: number): boolean {
  for (let index = Math.max(0, from); row && index <= Math.min(to, row.length - 1); index++) {
    if (isFilled(row[index])) return true;
  }
  return false;
}

/** Grows a box until blank cells surround it, as Excel's current region does. */
function region(rows: Grid, columns: Grid, start: Box): Box {
  let { top, left, bottom, right } = start;
  for (let size = -1; size !== bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (touches(rows[top - 1], left - 1, right + 1)) top--;
    while (touches(rows[bottom + 1], left - 1, right + 1)) bottom++;
    while (touches(columns[left - 1], top - 1, bottom + 1)) left--;
    while (touches(columns[right + 1], top - 1, bottom + 1)) right++;
  }
  return { top, left, bottom, right };
}

/** The block that follows above (step -1) or below (step 1) after a gap. */
function neighbour(rows: Grid, columns: Grid, box: Box, step: number, gap: number): Box | undefined {
  for (let distance = 2; distance <= gap + 1; distance++) {
    const row = (step < 0 ? box.top : box.bottom) + step * distance;
    const filled = indexesWhere(rows[row] ?? [], isFilled).filter((at) => at >= box.left && at <= box.right);
    const [left, right] = [filled[0], filled[filled.length - 1]];
    if (filled.length > 0) return region(rows, columns, { top: row, bottom: row, left, right });
  }
  return undefined;
}

/** Whether the lower block goes on with the upper one, rather than being a table of its own. */
function continues(grid: Grid, upperBox: Box, lowerBox: Box): boolean {
  const { left, right } = union(upperBox, lowerBox);
  const [upper, lower] = [upperBox, lowerBox].map((box) => within(grid, { ...box, left, right }));
  const [above, below] = [upper, lower].map((block) => block.filter((row) => row.some(isFigure)));
  const start = lower.findIndex((row) => row.some(isFigure));
  const heads = start < 0 ? lower : lower.slice(0, start + 1);
  if (above.length === 0) {
    const waitsForVotes = upper.length > 3 && upper.some((row) => count(row, isText) > 1);
    const isHeaded = upper[upper.length - 1].some((cell, at) => isText(cell) && isFigure(lower[0][at]));
    return !waitsForVotes || (start === 0 && isHeaded) || heads.every((row) => count(row, isText) < 2);
  }
  const figureColumns = indexesWhere(
    above[0],
    (_, at) => shareOf(above, (row) => isText(row[at])) < 0.5,
  ).filter((at) => above.some((row) => isFigure(row[at])));
  const isHeading = (row: GridCell[]): boolean =>
    row.slice(1).some(isFilled) &&
    count(figureColumns, (at) => isText(row[at])) > count(figureColumns, (at) => isFigure(row[at])) / 2;
  if (heads.some(isHeading)) return false;
  if (below.length === 0) return true;
  const headed = (at: number): boolean => count(upper, (row) => isText(row[at])) <= upper.length / 2;
  if (!below.some((row) => row.some((cell, at) => isFigure(cell) && headed(at)))) return false;
  // The seats of each district, under a table that has the districts as its headings.
  const headings = new Set(upper.slice(0, 5).flatMap((row) => figureColumns.map((at) => keyOf(row[at]))));
  return !below.every((row) => row.some((cell) => isText(cell) && headings.has(keyOf(cell))));
}

/** Blocks side by side must also be about as tall as each other. */
function alongside(a: Box, b: Box): boolean {
  const shared = Math.min(a.right, b.right) - Math.max(a.left, b.left) + 1;
  return shared >= 0.6 * (Math.max(a.right - a.left, b.right - b.left) + 1);
}

function extend(rows: Grid, columns: Grid, start: Box, gap: number, fits?: typeof alongside): Box {
  let box = start;
  for (const step of [-1, 1]) {
    let next: Box | undefined;
    while ((next = neighbour(rows, columns, box, step, gap)) && (!fits || fits(box, next))) {
      if (!(step < 0 ? continues(rows, next, box) : continues(rows, box, next))) break;
      box = region(rows, columns, union(box, next));
    }
  }
  return box;
}

/** Lists that did not stand may leave several columns blank. Those that follow have headings and no names. */
const goesOn =
  (columns: Grid) =>
  (a: Box, b: Box): boolean =>
    b.top > a.bottom &&
    b.right === a.right &&
    b.right - b.left > 3 &&
    b.left - a.left < 10 &&
    within(columns, b).every(
      (cells) => 3 * count(cells, isText) < cells.length && cells.every(({ formula }) => !formula),
    );

/** Tables that touch: a new row of headings, and under it the names once more or other sorts of figures. */
function partAt(table: Grid, row: number): Grid {
  const records = indexesWhere(table, (cells) => cells.some(isFigure));
  const nameOf = (at: number): string => keyOf(table[at]?.find(isText));
  const wordsOf = (at: number, under: number): string[] =>
    table[at].filter((cell, column) => isText(cell) && isFigure(table[under][column])).map(textOf);
  const starts = records.flatMap((at, index) => {
    if (index < 2 || records[index - 1] === at - 1 || records[0] === 0) return [];
    const [words, first] = [wordsOf(at - 1, at), wordsOf(records[0] - 1, records[0])];
    if (2 * distinct(words) <= count(table[at], isFigure)) return [];
    const isAgain = [0, 1].every((next) =>
      records.slice(0, index).some((above) => nameOf(above) === nameOf(at + next)),
    );
    // Under the same headings, a long table goes on, and so do districts that each have a title.
    const isOther =
      words.join() === first.join()
        ? isAgain && records[0] === 1 && nameOf(at) !== nameOf(at + 1)
        : isAgain || words.every((word) => saysOnly(word, "votes", "seats"));
    return isOther ? Math.max(records[index - 1] + 1, at - 2) : [];
  });
  const next = starts.findIndex((start) => table[start][0].row > row);
  return next < 0 ? table.slice(starts.at(-1)) : table.slice(starts[next - 1], starts[next]);
}

function boxAt(sheet: Grid, columns: Grid, top: number, left: number): Box {
  let box = region(sheet, columns, { top, left, bottom: top, right: left });
  // Twice, since a title or a note reaches its table first, and that table its other parts next.
  for (let pass = 0; pass < 2; pass++) {
    box = extend(sheet, columns, box, GAP.rows);
    box = turned(extend(columns, sheet, turned(box), GAP.columns, alongside));
    box = turned(extend(columns, sheet, turned(box), GAP.bare, goesOn(columns)));
  }
  return box;
}

/** The cells of the table at or near a cell, with its titles and notes. */
export function locate(sheet: Grid, start: Pick<Area, "row" | "column">): Grid | undefined {
  if (sheet.length === 0) return undefined;
  const columns = transpose(sheet);
  const [row, column] = [start.row - sheet[0][0].row, start.column - sheet[0][0].column];
  const distance = (cell: GridCell): number =>
    Math.abs(cell.row - start.row) + Math.abs(cell.column - start.column);
  // An empty cell far inside a table that waits for its votes still has a name to its left and a heading above.
  const inside = touches(sheet[row], 0, column) && touches(columns[column], 0, row);
  const near = sheet
    .slice(Math.max(0, row - REACH), Math.max(0, row + REACH + 1))
    .flat()
    .filter((cell) => isFilled(cell) && (distance(cell) <= REACH || (inside && cell.row === start.row)));
  const seed = best(near, (cell) => -distance(cell));
  if (!seed) return undefined;
  const [top, left] = [seed.row - sheet[0][0].row, seed.column - sheet[0][0].column];
  const own = boxAt(sheet, columns, top, left);
  // Blank cells may cut the last lists off from the names.
  const name = sheet[top]
    .slice(0, own.right + 1)
    .map(isText)
    .lastIndexOf(true);
  const named = name >= 0 && name < own.left ? boxAt(sheet, columns, top, name) : own;
  const box = named.right >= left ? named : own;
  const ends =
    pagesAround(within(sheet, { ...box, top: 0, bottom: sheet.length - 1 }), box.top, box.bottom) ?? [];
  const pages = ends
    .filter((end) => end < box.top || end > box.bottom)
    .map((end) =>
      boxAt(
        sheet,
        columns,
        end,
        sheet[end].findIndex((cell, at) => at >= box.left && isFigure(cell)),
      ),
    );
  return partAt(within(sheet, pages.reduce(union, box)), seed.row);
}
