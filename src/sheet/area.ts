import { SHEET_COLUMNS, SHEET_ROWS } from "./address";
import type { Area } from "./workbook";

/** A direction on the sheet, by the coordinate that changes along it. */
export type Axis = "row" | "column";
export const AXES: readonly Axis[] = ["row", "column"];

export const across = (axis: Axis): Axis => (axis === "row" ? "column" : "row");
export const lengthOf = (area: Area, axis: Axis): number => (axis === "row" ? area.rows : area.columns);
/** One past the last row or column. */
export const endOf = (area: Area, axis: Axis): number => area[axis] + lengthOf(area, axis);
export const sizeOf = ({ rows, columns }: Area): number => rows * columns;

/** The area with other rows or columns: from `start` to just before `end`. */
export function spanning(area: Area, axis: Axis, start: number, end = start + 1): Area {
  return axis === "row"
    ? { ...area, row: start, rows: end - start }
    : { ...area, column: start, columns: end - start };
}

export const firstCell = (sheet: string): Area => ({ sheet, row: 0, column: 0, rows: 1, columns: 1 });

/** The same rows and columns on a sheet, and nothing else of an address. */
export function onSheet({ row, column, rows, columns }: Omit<Area, "sheet">, sheet: string): Area {
  return { sheet, row, column, rows, columns };
}

export function cellAt(area: Area, row = 0, column = 0): Area {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

/** Row by row. */
export function cellsOf(area: Area): Area[] {
  return Array.from({ length: sizeOf(area) }, (_, at) =>
    cellAt(area, Math.floor(at / area.columns), at % area.columns),
  );
}

export function isSameCell(a: Area | undefined, b: Area): boolean {
  return a?.sheet === b.sheet && a.row === b.row && a.column === b.column;
}

export function isSameArea(a: Area | undefined, b: Area): boolean {
  return isSameCell(a, b) && a?.rows === b.rows && a.columns === b.columns;
}

export function intersect(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0
    ? { sheet: a.sheet, row, column, rows, columns }
    : undefined;
}

export const contains = (outer: Area, inner: Area): boolean => isSameArea(intersect(outer, inner), inner);

/** The smallest area that holds them all. They lie on one sheet, and there is at least one. */
export function bounding(areas: readonly Area[]): Area {
  let [row, column, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const area of areas) {
    [row, column] = [Math.min(row, area.row), Math.min(column, area.column)];
    [bottom, right] = [Math.max(bottom, endOf(area, "row")), Math.max(right, endOf(area, "column"))];
  }
  return { sheet: areas[0].sheet, row, column, rows: bottom - row, columns: right - column };
}

/** With a margin on every side, as far as the sheet goes. */
export function around(area: Area, rows: number, columns = rows): Area {
  const [row, column] = [Math.max(0, area.row - rows), Math.max(0, area.column - columns)];
  return {
    sheet: area.sheet,
    row,
    column,
    rows: Math.min(SHEET_ROWS, endOf(area, "row") + rows) - row,
    columns: Math.min(SHEET_COLUMNS, endOf(area, "column") + columns) - column,
  };
}
