import type { Area } from "../../sheet";
import { count, distinct, largest } from "../arrays";
import { areaOf, figuresIn, isFigure, sumOf, type Grid, type GridCell } from "../grid";
import type { Printed } from "../reading";
import { CONVINCING, digitsOf } from "../sums/counted";
import type { View } from "../write/contests";

/** A printed total that the votes taken do not add up to. */
export interface Miss {
  readonly cell: GridCell;
  readonly counted: number;
}

const MOST_MISSES = 3;

/** How the votes taken stand to the table's own sums. `besides` are the blank and invalid votes that its totals include. */
export type Verdict = { readonly votes: number } & (
  | { readonly kind: "agrees"; readonly totals: Area; readonly besides: number }
  | {
      readonly kind: "no total";
      /** There are totals, but they would hold as well with lists and districts changing places. */
      readonly holdsBothWays?: boolean;
    }
  | {
      readonly kind: "disagrees";
      readonly misses: Miss[];
      readonly more: number;
      /** The one cell that all of the misses have in common. */
      readonly suspect?: Area;
      /** It was taken as votes, though it is the sum of others that were. */
      readonly twice?: Area;
    }
);

const decimalsOf = (number: number): number =>
  number.toFixed(9).replace(/0+$/, "").split(".")[1]?.length ?? 0;

/** A fraction may have been rounded, by half of the last decimal printed. Whole numbers must add up exactly. */
function equals(printed: number, cells: readonly GridCell[]): boolean {
  const fractions = [printed, ...cells.map(({ number }) => number)].filter((one) => !Number.isInteger(one));
  const unit = 10 ** -largest(fractions.map(decimalsOf));
  const slack = unit < 1 ? ((fractions.length + 1) * unit) / 2 : 0;
  return Math.abs(printed - sumOf(cells)) <= slack + 1e-12 * printed;
}

/** A cell anywhere on the sheet with the sum of all votes, in more digits than chance would give. */
function grandTotal(sheet: Grid, taken: Set<GridCell>, votes: number): GridCell[] | undefined {
  if (digitsOf(figuresIn([...taken].slice(0, 1000)), 1) <= CONVINCING) return undefined;
  const isTotal = (cell: GridCell): boolean => cell.number === votes && !taken.has(cell);
  const found = sheet.find((row) => row.some(isTotal))?.find(isTotal);
  return found && [found];
}

/** A total in line with each column of votes, which the reading knows nothing of, as beside a selected block. */
function totalsInLine(sheet: Grid, view: View, taken: Set<GridCell>): GridCell[] | undefined {
  const isDown = view.reading.direction === "down";
  const { row: top, column: left } = sheet[0][0];
  const columns = view.columnsOf("votes").map((column) => view.cellsAt(view.lists, [column]));
  const sums = columns.map(sumOf);
  const inLine = ([{ row, column }]: GridCell[], at: number): GridCell =>
    isDown ? sheet[at][column - left] : sheet[row - top][at];
  const found = [...(isDown ? sheet : sheet[0]).keys()].find((at) =>
    columns.every(
      (cells, index) => inLine(cells, at).number === sums[index] && !taken.has(inLine(cells, at)),
    ),
  );
  return found === undefined || columns.length < 2 ? undefined : columns.map((cells) => inLine(cells, found));
}

function disagreement(votes: number, failed: Printed[]): Verdict {
  const misses = failed
    .slice(0, MOST_MISSES)
    .map(({ cell, over, besides }) => ({ cell, counted: sumOf(over) + sumOf(besides) }));
  const sets = failed.slice(0, 20).map(({ over }) => new Set(over));
  const common = failed[0].over.filter((cell) => sets.every((set) => set.has(cell)));
  const suspect = common.length === 1 ? areaOf(common) : undefined;
  return { kind: "disagrees", votes, misses, more: failed.length - misses.length, suspect };
}

/** The outermost of these totals, if they cover every vote. */
function covering(totals: Printed[], taken: Set<GridCell>): Printed[] | undefined {
  const covered = new Set<GridCell>();
  const outer = [...totals]
    .sort((a, b) => b.over.length - a.over.length)
    .filter(({ over }) => !covered.has(over[0]) && over.every((cell) => covered.add(cell)));
  return [...taken].every((cell) => covered.has(cell) || cell.number === 0) ? outer : undefined;
}

/** Two places in a row with the very same votes, of which one is likely the total of the other alone. */
function hasTwins(view: View): boolean {
  const places = view.columnsOf("votes").map((column) => figuresIn(view.cellsAt(view.lists, [column])));
  const telling = places.filter((figures) => count(figures, (figure) => figure > 20) > 3).map(String);
  return distinct(telling) > 1 && telling.some((figures, at) => figures === telling[at - 1]);
}

/** Tests a reading, with all corrections to it, against the totals that the sheet prints. */
export function check(sheet: Grid, view: View): Verdict {
  const { doubts, printed } = view.reading;
  const asks = (topic: string): boolean =>
    doubts.some((doubt) => ("why" in doubt ? doubt.why : doubt.about) === topic);
  const columns = view.columnsOf("votes");
  const taken = new Set(view.votes.filter(isFigure));
  const votes = sumOf([...taken]);
  const totals = printed
    .map((total) => ({ ...total, over: total.over.filter((cell) => taken.has(cell)) }))
    .filter(({ cell, over }) => isFigure(cell) && over.length > 0);
  // A total that the user was asked about may be a list after all.
  const twice = totals.map(({ cell }) => cell).filter((cell) => cell.number > 0 && taken.has(cell));
  if (twice.length > 0 && !asks("total"))
    return { kind: "disagrees", votes, misses: [], more: 0, twice: areaOf(twice) };

  const tests = totals.filter(({ cell }) => !taken.has(cell));
  const failed = tests.filter(({ cell, over, besides }) => !equals(cell.number, [...over, ...besides]));
  if (failed.length > 0) return disagreement(votes, failed);
  if (votes <= 0) return { kind: "no total", votes };

  const agreeing = (cells: GridCell[], besides: readonly GridCell[] = []): Verdict =>
    asks("direction")
      ? { kind: "no total", votes, holdsBothWays: true }
      : { kind: "agrees", votes, totals: areaOf(cells), besides: sumOf(besides) };
  const cellsOf = (some: Printed[]): GridCell[] => some.map(({ cell }) => cell);
  const areVaried = distinct(figuresIn([...taken].slice(0, 9))) > 1;
  const grand = areVaried && grandTotal(sheet, taken, votes);
  if (grand) return agreeing(grand);
  const ofAreas = tests.filter(({ isOfList }) => !isOfList);
  const outer = covering(ofAreas, taken);
  const asksOfPlace = doubts.some((doubt) => doubt.about === "columns" && doubt.why === "total");
  // Each place's own total holds as well where places are counted twice.
  if (outer && (asksOfPlace || hasTwins(view))) return { kind: "no total", votes };
  if (outer)
    return agreeing(
      cellsOf(outer),
      outer.flatMap(({ besides }) => besides),
    );
  const inLine = areVaried && totalsInLine(sheet, view, taken);
  if (inLine) return agreeing(inLine);

  // The electorate has its total too, so those of the lists prove little where one "list" has most of the votes.
  const dominates = (row: number): boolean =>
    columns.every((column) => 2 * view.rows[row][column].number >= sumOf(view.cellsAt(view.lists, [column])));
  const isPlausible = ofAreas.length === 0 && !asks("other") && !view.lists.slice(0, 5).some(dominates);
  const ofLists = isPlausible && covering(tests, taken);
  return ofLists ? agreeing(cellsOf(ofLists)) : { kind: "no total", votes };
}
