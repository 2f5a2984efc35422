import {
  decimalMarkOf,
  isBlank,
  parseNumberText,
  parseSeatsText,
  tidy,
  type Cell,
  type DecimalMark,
} from "../functions";
import type { Area, Content, Sheet } from "../sheet";

/** `mark` is a dash, a placeholder or an error: filled, but no sign of what its column holds. */
export type CellType = "empty" | "text" | "figure" | "mark" | "result";

/** A cell that knows its place, so that a grid can be cut and turned freely. */
export interface GridCell {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  readonly type: CellType;
  readonly value: Cell;
  /** The value as tidy text. */
  readonly text: string;
  /** 0 unless it is a figure. */
  readonly number: number;
  readonly formula: string | null;
  /** It lies in an Excel table, which would grow over anything that touches it. */
  readonly inTable: boolean;
}

export type Grid = GridCell[][];

const PLACEHOLDER = /^(?:[*.…?_·]+|\\N|n\/a|undefined|n\.a\.|k\.\s?a\.)$/i;

function figureIn(text: string, decimal: DecimalMark | undefined): number | undefined {
  const parsed = parseNumberText(text);
  if (parsed !== "ambiguous") return parsed ?? parseSeatsText(text);
  // Only the layout is guessed from this; the formula itself refuses a number that nothing settles.
  return Number(parseNumberText(text, decimal ?? (text.includes(".") ? "," : ".")));
}

/** Among figures these say "not applicable"; elsewhere they are words. */
const NO_FIGURE = /^(?:[x×]|na|nan|null)$/i;

type Parsed = Pick<GridCell, "type" | "text" | "number">;

function parse(text: string, decimal: DecimalMark | undefined): Parsed {
  const number = text === "" ? undefined : figureIn(text, decimal);
  const isMark = isBlank(text) || PLACEHOLDER.test(text);
  return {
    text,
    number: number ?? 0,
    type: number !== undefined ? "figure" : text === "" ? "empty" : isMark ? "mark" : "text",
  };
}

/** Some exports write -1 where a list did not stand. Changes would have other negative numbers, or only small ones. */
function marksAbsence(values: Content["values"]): (column: number) => boolean {
  const tops = new Map<number, number>();
  for (const row of values) {
    for (const [at, value] of row.entries()) {
      if (typeof value !== "number") continue;
      if (value < 0 && value !== -1) return () => false;
      tops.set(at, Math.max(value, tops.get(at) ?? -1));
    }
  }
  return (column) => tops.get(column) === -1 || (tops.get(column) ?? 0) > 100;
}

/** `results` are the spills of our own formulas, which are never read as votes or seats. */
export function gridOf(
  sheet: Sheet,
  area: Area,
  { values, formulas }: Content,
  results: Area[] = [],
  tables: Area[] = [],
): Grid {
  const texts = new Set(values.flatMap((row) => row.filter((value) => typeof value === "string"))).add("");
  const decimal = decimalMarkOf([...texts]);
  const parsed = new Map([...texts].map((text) => [text, parse(tidy(text), decimal)]));
  const isNumber = (value: Content["values"][number][number]): boolean => typeof value === "number";
  const firstFigures = values[0]?.map((_, at) => values.findIndex((row) => isNumber(row[at])));
  const isAmongFigures = (down: number, across: number): boolean =>
    firstFigures[across] >= 0 && (down > firstFigures[across] || values[down].some(isNumber));
  const isAbsence = marksAbsence(values);
  const read = (value: Cell, down: number, across: number): Parsed => {
    if (typeof value === "number" && !(value === -1 && isAbsence(across)))
      return { type: "figure", text: String(value), number: value };
    const own = typeof value === "string" ? parsed.get(value) : undefined;
    if (own && !(NO_FIGURE.test(own.text) && isAmongFigures(down, across))) return own;
    return {
      type: typeof value === "boolean" ? "text" : "mark",
      text: own?.text ?? String(value),
      number: 0,
    };
  };
  return values.map((cells, down) => {
    const row = area.row + down;
    const [spills, bodies] = [results, tables].map((areas) =>
      areas.filter((each) => row >= each.row && row < each.row + each.rows),
    );
    return cells.map((given, across): GridCell => {
      const column = area.column + across;
      const isError = typeof given === "object" && given !== null;
      const value = isError ? given.error : (given ?? "");
      const { type, text, number } = isError
        ? { type: "mark" as const, text: given.error, number: 0 }
        : read(value, down, across);
      const covers = (each: Area): boolean => column >= each.column && column < each.column + each.columns;
      const isOurs = spills.some(covers);
      const [formula, inTable] = [formulas[down][across], bodies.some(covers)];
      return {
        sheet,
        row,
        column,
        type: isOurs ? "result" : type,
        value,
        text,
        number: isOurs ? 0 : number,
        formula,
        inTable,
      };
    });
  });
}

export function transpose<T>(matrix: T[][]): T[][] {
  return (matrix[0] ?? []).map((_, column) => matrix.map((row) => row[column]));
}

export const isText = (cell: GridCell): boolean => cell.type === "text";
export const isFigure = (cell: GridCell): boolean => cell.type === "figure";
export const isFilled = (cell: GridCell): boolean => cell.type !== "empty";
export const isLabel = (cell: GridCell): boolean => isText(cell) || isFigure(cell);
export const isPlaceholder = (cell: GridCell): boolean =>
  cell.type === "mark" && !isAbsent(cell) && !isBlank(cell.text);
export const isAbsent = (cell: GridCell): boolean =>
  cell.type === "mark" && /^(?:-1|[x×]|na)$/i.test(cell.text);
export const figuresIn = (cells: readonly GridCell[]): number[] =>
  cells.filter(isFigure).map(({ number }) => number);
export const sumOf = (cells: readonly GridCell[]): number =>
  cells.reduce((sum, { number }) => sum + number, 0);
export const textOf = ({ text }: GridCell): string => text;

/** The smallest area that holds the cells, of which there is at least one. */
export function areaOf(cells: GridCell[]): Area {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const { row, column } of cells) {
    if (row < top) top = row;
    if (row > bottom) bottom = row;
    if (column < left) left = column;
    if (column > right) right = column;
  }
  return {
    sheet: cells[0].sheet.id,
    row: top,
    column: left,
    rows: bottom - top + 1,
    columns: right - left + 1,
  };
}

/** From the first cell of a grid to its last. */
export const extentOf = (grid: Grid): Area => areaOf([grid[0][0], ...grid[grid.length - 1].slice(-1)]);

export function holds(area: Area, cell: GridCell): boolean {
  const [down, across] = [cell.row - area.row, cell.column - area.column];
  return (
    area.sheet === cell.sheet.id && down >= 0 && down < area.rows && across >= 0 && across < area.columns
  );
}

/** The part of a grid, in the sheet's own orientation, that lies within an area. */
export function cut(grid: Grid, area: Area): Grid {
  if (grid.length === 0) return [];
  const [top, left] = [area.row - grid[0][0].row, area.column - grid[0][0].column];
  const from = (start: number): number => Math.max(0, start);
  return grid
    .slice(from(top), from(top + area.rows))
    .map((row) => row.slice(from(left), from(left + area.columns)))
    .filter((row) => row.length > 0);
}
