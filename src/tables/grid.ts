import type { Cell } from "../functions/cell";
import { isBlank, tidy } from "../functions/read/labels";
import {
  decimalMarkOf,
  parseNumberText,
  parseSeatsText,
  type DecimalMark,
} from "../functions/read/number-text";
import type { Area, Content, Sheet } from "../sheet/workbook";

/** `mark` is a dash, a placeholder or an error: filled, but no sign of what its column holds. */
export type SpotType = "empty" | "text" | "figure" | "mark" | "result";

/** A cell that knows its place, so that a grid can be cut and turned freely. */
export interface Spot {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  readonly type: SpotType;
  readonly value: Cell;
  /** 0 unless it is a figure. */
  readonly number: number;
  readonly formula: string | null;
  /** It lies in an Excel table, which would grow over anything that touches it. */
  readonly inTable: boolean;
}

export type Grid = Spot[][];

const PLACEHOLDER = /^(?:[*.…?]+|n\/a|n\.a\.|k\.\s?a\.)$/i;

function figureIn(text: string, decimal: DecimalMark | undefined): number | undefined {
  const parsed = parseNumberText(text);
  if (parsed !== "ambiguous") return parsed ?? parseSeatsText(text);
  // Only the layout is guessed from this; the formula itself refuses a number that nothing settles.
  return Number(parseNumberText(text, decimal ?? (text.includes(".") ? "," : ".")));
}

/** `results` are the spills of our own formulas, which are never read as votes or seats. */
export function gridOf(
  sheet: Sheet,
  area: Area,
  content: Content,
  results: Area[] = [],
  tables: Area[] = [],
): Grid {
  const decimal = decimalMarkOf(content.values.flat().filter((value) => typeof value === "string"));
  return content.values.map((cells, down) => {
    const row = area.row + down;
    const [spills, bodies] = [results, tables].map((areas) =>
      areas.filter((each) => row >= each.row && row < each.row + each.rows),
    );
    return cells.map((cell, across): Spot => {
      const column = area.column + across;
      const failed = typeof cell === "object" && cell !== null;
      const value = failed ? cell.error : (cell ?? "");
      const text = typeof value === "string" ? tidy(value) : String(value);
      const number = typeof value === "number" ? value : text === "" ? undefined : figureIn(text, decimal);
      let type: SpotType = number === undefined ? "text" : "figure";
      const covers = (each: Area): boolean => column >= each.column && column < each.column + each.columns;
      if (spills.some(covers)) type = "result";
      else if (text === "") type = "empty";
      else if (type === "text" && (failed || isBlank(value) || PLACEHOLDER.test(text))) type = "mark";
      const formula = content.formulas[down][across];
      const figure = type === "figure" ? (number ?? 0) : 0;
      return { sheet, row, column, type, value, number: figure, formula, inTable: bodies.some(covers) };
    });
  });
}

export function transpose<T>(matrix: T[][]): T[][] {
  return (matrix[0] ?? []).map((_, column) => matrix.map((row) => row[column]));
}

export const isText = (spot: Spot): boolean => spot.type === "text";
export const isFigure = (spot: Spot): boolean => spot.type === "figure";
export const isFilled = (spot: Spot): boolean => spot.type !== "empty";
export const isLabel = (spot: Spot): boolean => isText(spot) || isFigure(spot);
export const textOf = ({ value }: Spot): string => (typeof value === "string" ? tidy(value) : String(value));

/** The smallest area that holds the spots, of which there is at least one. */
export function areaOf(spots: Spot[]): Area {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const { row, column } of spots) {
    if (row < top) top = row;
    if (row > bottom) bottom = row;
    if (column < left) left = column;
    if (column > right) right = column;
  }
  return {
    sheet: spots[0].sheet.id,
    row: top,
    column: left,
    rows: bottom - top + 1,
    columns: right - left + 1,
  };
}

/** From the first cell of a grid to its last. */
export const extentOf = (grid: Grid): Area => areaOf([grid[0][0], ...grid[grid.length - 1].slice(-1)]);

export function holds(area: Area, spot: Spot): boolean {
  const [down, across] = [spot.row - area.row, spot.column - area.column];
  return (
    area.sheet === spot.sheet.id && down >= 0 && down < area.rows && across >= 0 && across < area.columns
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
