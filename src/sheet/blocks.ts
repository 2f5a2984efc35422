import { formatAddress } from "./address";
import type { Book } from "./snapshot";
import { WorkbookError, type Area, type Block, type Entry, type Style } from "./workbook";

/** The tint of what the add-in sets off on a sheet. */
export const FILL = "#e3f0e8";

export const HEADING_FILL = "#f0f0f0";
export const HEADING: Style = { bold: true, lineBelow: true };

/** Fills up short rows with entries that leave their cells alone. */
export function padded(entries: Entry[][]): Entry[][] {
  const columns = entries.reduce((most, row) => Math.max(most, row.length), 1);
  return entries.map((row) => [...row, ...Array<Entry>(columns - row.length).fill(null)]);
}

/** A block of entries with its corner at a cell. */
export function blockAt(
  { sheet, row, column }: Pick<Area, "sheet" | "row" | "column">,
  rows: Entry[][],
  style?: Style,
): Block {
  const entries = padded(rows);
  return { area: { sheet, row, column, rows: entries.length, columns: entries[0].length }, entries, style };
}

/** Hosts would repeat a single entry over the area, or write a part and then fail. */
export function checkShape(area: Area, entries: Entry[][]): void {
  if (entries.length !== area.rows || entries.some((row) => row.length !== area.columns)) {
    throw new WorkbookError("other", `The entries do not have the shape of ${formatAddress(area)}.`);
  }
}

export function clearing(area: Area): Block {
  return { area, entries: Array.from({ length: area.rows }, () => Array<Entry>(area.columns).fill("")) };
}

/** The blocks that would replace something, with the number of cells at stake. */
export function filledUnder(book: Book, blocks: readonly Block[]): { area: Area; cells: number }[] {
  const counted = blocks.map(({ area, entries }) => {
    const { values, formulas } = book.read(area);
    const isFilled = (row: number, column: number): boolean =>
      (values[row][column] ?? "") !== "" || formulas[row][column] !== null;
    const filled = entries.flatMap((cells, row) =>
      cells.filter((entry, column) => entry !== null && isFilled(row, column)),
    );
    return { area, cells: filled.length };
  });
  return counted.filter(({ cells }) => cells > 0);
}

export const isFree = (book: Book, area: Area): boolean => filledUnder(book, [clearing(area)]).length === 0;
