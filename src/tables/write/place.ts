import { HEADING, SHEET_COLUMNS, formatAddress, type Area, type Block } from "../../sheet";
import { largest, sum } from "../arrays";
import { cut, isFilled, transpose, type Grid } from "../grid";
import { constant, type Live } from "./live";
import type { Input } from "../source";

/** Something that needs room to the right of the table, after a gap of free columns. */
export interface Need {
  readonly gap: number;
  readonly rows: number;
  readonly columns: number;
}

/** Narrow blocks hold names, which the usual width cuts off. */
const NARROW = { columns: 6, width: 90 };

/** The first place from `start` where `length` rows or columns are free, and one more on each side unless a plain table ends there. */
function firstFree(series: Grid, first: number, start: number, length: number): number {
  const taken = (at: number): boolean =>
    series[at - first]?.some((cell) => isFilled(cell) || cell.formula !== null || cell.inTable) ?? false;
  let place = series[start - 1 - first]?.some((cell) => cell.inTable) ? start + 1 : start;
  for (let at = start; at <= place + length && at < first + series.length; at++)
    if (taken(at)) place = at + 2;
  return place;
}

/** The first column to the right of the table from which the needs find room, starting at row `top`. */
export function freeColumn(sheet: Grid, table: Area, top: number, needs: Need[]): number {
  const rows = largest(needs.map((need) => need.rows));
  const band = cut(sheet, { ...table, row: top, rows, column: 0, columns: SHEET_COLUMNS });
  const width = sum(needs.map(({ gap, columns }) => gap + columns));
  return firstFree(transpose(band), sheet[0][0].column, table.column + table.columns, width);
}

/** The row for seats under a row of votes, with a free one above it. */
export function freeRow(sheet: Grid, table: Area, votes: Area): number {
  const band = cut(sheet, { ...votes, row: sheet[0][0].row, rows: sheet.length });
  return firstFree(band, sheet[0][0].row, table.row + table.rows, 2) + 1;
}

export const sizeOf = (cells: unknown[][]): Pick<Area, "rows" | "columns"> => ({
  rows: cells.length,
  columns: cells[0].length,
});

const valuesOf = (cells: Live[][]): Input["values"] => cells.map((row) => row.map(({ value }) => value));

/** A part of the scaffold that has found its place. Its first row is its heading. */
export class Placed {
  readonly area: Area;

  constructor(
    private readonly cells: Live[][],
    corner: Pick<Area, "sheet" | "row" | "column">,
  ) {
    this.area = { ...corner, ...sizeOf(cells) };
  }

  /** Where these of its cells stand, which form a rectangle. */
  inputOf(part: Live[][]): Input | undefined {
    const row = this.cells.findIndex((cells) => cells.includes(part[0][0]));
    if (row < 0) return undefined;
    const column = this.area.column + this.cells[row].indexOf(part[0][0]);
    const area = { ...this.area, row: this.area.row + row, column, ...sizeOf(part) };
    return { area, values: valuesOf(part) };
  }

  blocks(): Block[] {
    const [heading, ...body] = this.cells.map((cells) => cells.map(({ entry }) => entry));
    const style = this.area.columns <= NARROW.columns ? { ...HEADING, columnWidth: NARROW.width } : HEADING;
    const below = { ...this.area, row: this.area.row + 1, rows: body.length };
    return [
      { area: { ...this.area, rows: 1 }, entries: [heading], style },
      { area: below, entries: body, values: valuesOf(this.cells.slice(1)) },
    ];
  }
}

/** The rows that head a list of polling places; the second counts them, once it is known where the list stands. */
export const TALLY_ROWS = 4;

export function tally(
  places: Live[][],
  corner: Pick<Area, "row" | "column">,
  words: { reported: string; places: string; place: string },
): Live[][] {
  const [row, column] = [corner.row + TALLY_ROWS, corner.column + 1];
  const flags = formatAddress({ row, column, rows: places.length, columns: 1 });
  const reported = sum(places.map(([, flag]) => Number(flag.value)));
  return [
    [words.reported, words.places].map(constant),
    [
      { entry: { formula: `=SUM(${flags})` }, value: reported },
      { entry: { formula: `=COUNT(${flags})` }, value: places.length },
    ],
    ["", ""].map(constant),
    [words.place, words.reported].map(constant),
    ...places,
  ];
}
