import { MOST_CELLS, isBlank, isTotalLabel, parseNumberText, type Cell } from "../../functions";
import {
  around,
  cellAt,
  contains,
  intersect,
  isSheetError,
  regionOf,
  sizeOf,
  type Area,
  type Book,
  type SheetError,
} from "../../sheet";
import { saysOnly, transpose } from "../../tables";
import { resultsOn } from "../call/placed";

/** The figures of a table, without its headings, labels and totals. */
export interface Figures {
  readonly area: Area;
  /** The table with all that hangs together with it. */
  readonly region: Area;
  readonly hasTotal: boolean;
  /** The first of the figures that go on after a total, as they do after a subtotal. */
  readonly leftOut?: Area;
}

/** What a cell is taken for. */
interface Reading {
  /** An error counts as a figure, so that it is named and not passed over. */
  readonly kind: "blank" | "figure" | "text";
  readonly number: number;
  readonly text: string;
  readonly isSum: boolean;
}

type Line = Reading[];

const BLANK: Reading = { kind: "blank", number: 0, text: "", isSum: false };
const KEYS =
  /^(?:account|acct|konto|compte|conto|cost cent(?:re|er)|kostenstelle|kst|date|datum|data|month|monat|mois|mese)\b/i;
const GAP = /^\W*(?:[nk]\W?[adv]|tb[adc]|x)?\W*$/i;
/** A title, a note and an amount may stand right above the heading. */
const MOST_ABOVE = 4;

function readingOf(value: Cell | SheetError, formula: string | null): Reading {
  const isSum = /^=\s*(?:SUM|SUBTOTAL)\(/i.test(formula ?? "");
  if (isSheetError(value)) return { ...BLANK, kind: "figure" };
  if (isBlank(value)) return BLANK;
  const number = typeof value === "number" ? value : parseNumberText(String(value));
  if (number === undefined) return { ...BLANK, kind: "text", text: String(value) };
  return { kind: "figure", number: Number(number) || 0, text: "", isSum };
}

const count = (line: Line, kind: Reading["kind"]): number => line.filter((cell) => cell.kind === kind).length;
const hasFigure = (line: Line): boolean => count(line, "figure") > 0;

const isYear = ({ number }: Reading): boolean => Number.isInteger(number) && number >= 1990 && number <= 2060;

/** Words with no figure among them, or years that follow each other. "3O5" is a slip and "n/a" a gap. */
function isHeading(line: Line): boolean {
  const figures = line.filter(({ kind }) => kind === "figure");
  if (figures.length === 0) return line.some(({ text }) => !GAP.test(text) && /^\D|\p{L}{2}/u.test(text));
  const follows = (year: Reading, at: number): boolean =>
    at === 0 || Math.abs(year.number - figures[at - 1].number) === 1;
  return figures.length > 1 && figures.every((year, at) => isYear(year) && follows(year, at));
}

/** Whether a line is the sum of others: by its figures together with its label or formulas, or in two places at least. */
function isTotalOf(line: Line, isCalled: boolean, sums: readonly number[], parts: number): boolean {
  const figures = line.flatMap((cell, at) => (cell.kind === "figure" ? [{ ...cell, sum: sums[at] }] : []));
  // Rounded figures miss their own total by a little.
  const within = (share: number): boolean =>
    figures.length > 0 && figures.every(({ number, sum }) => Math.abs(number - sum) <= share * Math.abs(sum));
  if (isCalled) return parts > 0 && within(0.02);
  return (
    parts > 1 &&
    within(1e-9) &&
    (figures.some(({ isSum }) => isSum) || figures.filter(({ sum }) => sum).length > 1)
  );
}

/** The lines from after a total at the start to before the first other total. */
function withoutTotals(lines: readonly Line[], labels: readonly Line[]): [start: number, end: number] {
  const isCalled = (at: number): boolean => labels[at].some(({ text }) => isTotalLabel(text));
  const isNamed = (at: number): boolean => labels[at].some(({ text }) => saysOnly(text, "total"));
  const start = lines.length > 2 && isNamed(0) ? 1 : 0;
  const sums = lines[0].map(() => 0);
  for (let at = start; at < lines.length; at++) {
    // A line with a name of its own may equal the sum of the others by chance.
    const isOwn = count(labels[at], "text") > 0 && !isCalled(at) && !lines[at].some(({ isSum }) => isSum);
    if (at > start && (isNamed(at) || (!isOwn && isTotalOf(lines[at], isCalled(at), sums, at - start))))
      return [start, at];
    lines[at].forEach(({ number }, place) => (sums[place] += number));
  }
  return [start, lines.length];
}

/** The run of columns with figures that holds the selected one, or else the last run. */
function figureColumns(rows: Line[], selected: number): [start: number, end: number] | undefined {
  const columns = transpose(rows);
  const isKey = (column: Line): boolean =>
    column.slice(0, MOST_ABOVE).some(({ text }) => KEYS.test(text) || saysOnly(text, "id"));
  const holdsFigures = columns.map((column) => {
    const body = column.slice(
      Math.max(
        0,
        column.findIndex(({ kind }) => kind === "figure"),
      ),
    );
    return hasFigure(body) && count(body, "figure") >= count(body, "text");
  });
  // Numbers such as accounts come first: under a heading that says so, or before the names.
  const names = columns.findIndex((column, at) => !holdsFigures[at] && count(column, "text") > 1);
  const start = holdsFigures.findIndex((holds, at) => holds && at > names && !isKey(columns[at]));
  const isFigures = holdsFigures.map((holds, at) => holds && at >= start);
  const at = isFigures[selected] ? selected : isFigures.lastIndexOf(true);
  if (at < 0) return undefined;
  const end = isFigures.indexOf(false, at);
  return [isFigures.lastIndexOf(false, at) + 1, end < 0 ? columns.length : end];
}

/** The whole table around a cell. Undefined where it is too large to be rounded. */
function tableAround(book: Book, cell: Area): Area | undefined {
  const used = book.used(cell.sheet);
  const near = used && (sizeOf(used) <= MOST_CELLS ? used : intersect(used, around(cell, 5000, 20)));
  if (!near) return undefined;
  book.read(near);
  const region = regionOf(book, cell);
  const edge = intersect(around(region, 1), used);
  return edge && contains(near, edge) ? region : undefined;
}

/** Looks within a selected range, or in the table around a selected cell. */
export function figuresAt(book: Book, selection: Area): Figures | undefined {
  const region = tableAround(book, cellAt(selection)) ?? selection;
  const used = book.used(selection.sheet);
  const area = used && intersect(sizeOf(selection) > 1 ? selection : region, used);
  if (!area || sizeOf(area) > MOST_CELLS) return undefined;

  // The labels of a selected range may stand to its left and above it.
  const isWithin = contains(region, area);
  const [left, top] = isWithin ? [area.column - region.column, Math.min(1, area.row - region.row)] : [0, 0];
  const seen = {
    ...area,
    row: area.row - top,
    column: area.column - left,
    rows: area.rows + top,
    columns: area.columns + left,
  };
  const { values, formulas } = book.read(seen);
  const ours = resultsOn(book, area.sheet).filter((result) => intersect(result, seen));
  const all = values.map((cells, row) =>
    cells.map((value, column) =>
      ours.some((result) =>
        intersect({ ...result, row: seen.row, rows: seen.rows }, cellAt(seen, row, column)),
      )
        ? BLANK
        : readingOf(value, formulas[row][column]),
    ),
  );

  const run = figureColumns(
    all.map((line) => line.slice(left)),
    selection.column - area.column,
  );
  if (!run) return undefined;
  const [from, to] = [left + run[0], left + run[1]];
  const lines = all.map((line) => line.slice(from, to));
  const heading = lines.slice(0, MOST_ABOVE).findIndex(isHeading);
  // One amount with its label may stand above the heading. Under more figures, a word is a slip among them.
  const isTop =
    heading >= 0 &&
    lines.slice(0, heading).filter(hasFigure).length <=
      (count(all[heading].slice(0, from), "text") > 0 ? 1 : 0);
  let first = Math.max(top, isTop ? heading + 1 : 0);
  while (
    isTop &&
    first < MOST_ABOVE &&
    lines[first] &&
    !hasFigure(lines[first]) &&
    count(all[first].slice(0, from), "text") === 0
  )
    first++;
  const body = lines.slice(
    first,
    lines.map((line) => count(line, "blank") < line.length).lastIndexOf(true) + 1,
  );
  if (!body.some(hasFigure)) return undefined;

  const [firstRow, endRow] = withoutTotals(
    body,
    all.slice(first).map((line) => line.slice(0, from)),
  );
  const above = lines.slice(Math.max(0, first - 1), first);
  const columns = transpose(body.slice(firstRow, endRow));
  const [firstColumn, endColumn] = withoutTotals(
    columns,
    columns.map((_, at) => above.map((line) => line[at])),
  );
  const found = {
    ...cellAt(seen, first + firstRow, from + firstColumn),
    rows: endRow - firstRow,
    columns: endColumn - firstColumn,
  };
  if (sizeOf(found) < 2) return undefined;
  const more = body.findIndex((line, at) => at > endRow && hasFigure(line));
  const below = book.read(cellAt(found, found.rows)).formulas[0][0];
  return {
    area: found,
    region: isWithin ? region : area,
    hasTotal: endRow < body.length || readingOf(0, below).isSum,
    leftOut: more < 0 ? undefined : cellAt(seen, first + more, from + firstColumn),
  };
}
