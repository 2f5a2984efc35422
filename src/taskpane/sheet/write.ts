import type { Area, Entry, Style, Workbook } from "../../sheet/workbook";
import type { Block } from "../../tables/source";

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

export const HEADING: Style = { bold: true, lineBelow: true };

export async function writeBlocks(workbook: Workbook, blocks: readonly Block[]): Promise<void> {
  for (const { area, entries } of blocks) await workbook.write(area, entries);
  for (const { area, style } of blocks) if (style) await workbook.format(area, style);
}

/** The blocks that would replace something, with the number of cells at stake. */
export async function filledUnder(
  workbook: Workbook,
  blocks: readonly Block[],
): Promise<{ area: Area; cells: number }[]> {
  const counted = blocks.map(async ({ area, entries }) => {
    const { values, formulas } = await workbook.read(area);
    const isFilled = (row: number, column: number): boolean =>
      (values[row][column] ?? "") !== "" || formulas[row][column] !== null;
    const filled = entries.flatMap((cells, row) =>
      cells.filter((entry, column) => entry !== null && isFilled(row, column)),
    );
    return { area, cells: filled.length };
  });
  return (await Promise.all(counted)).filter(({ cells }) => cells > 0);
}
