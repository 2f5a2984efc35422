import type { ICellData } from "@univerjs/presets";
import type { FileCell, FileContents } from "../../files";
import { firstCell, type Area, type Entry } from "../../sheet";
import { breathe } from "../breathe";
import { toCellData } from "../grid/cells";
import { PIXELS_PER_POINT } from "../grid/styles";
import type { Filling, SandboxWorkbook } from "../grid/workbook";

const ERROR_VALUE = /^#(N\/A|NAME\?|(DIV\/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)$/;
const WIDTH = { least: 60, most: 170, perLetter: 5.5 };
const PERCENT = { n: { pattern: "0.0#%" } };
const CELLS_AT_ONCE = 20_000;

/** Wide enough for nine in ten of a column's entries, so that a title or a footnote does not count. */
function widthFor(column: FileCell[]): number {
  const lengths = column.map((cell) => (typeof cell === "string" ? cell.length : 0)).sort((a, b) => a - b);
  const letters = lengths[Math.floor((lengths.length - 1) * 0.9)];
  return Math.min(WIDTH.most, Math.max(WIDTH.least, (letters + 2) * WIDTH.perLetter));
}

const isError = (cell: FileCell): boolean => typeof cell === "string" && ERROR_VALUE.test(cell);

/** An error value becomes one again, since a sum would pass over it as text. */
export function toEntry(cell: FileCell): Entry {
  if (typeof cell === "object") return cell.share;
  if (isError(cell)) return { formula: `=${cell}` };
  return cell === "" ? null : cell;
}

/** `onRows` hears of each portion, after which the page gets its turn. */
async function filled(cells: FileCell[][], onRows: (rows: number) => void): Promise<Filling> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const step = Math.ceil(CELLS_AT_ONCE / cells[0].length);
  for (let first = 0; first < cells.length; first += step) {
    const portion = cells.slice(first, first + step);
    portion.forEach((line, at) => {
      const row: Record<number, ICellData> = (cellData[first + at] = {});
      line.forEach((cell, column) => {
        const entry = toEntry(cell);
        if (entry === null || typeof entry === "object") return;
        const { v, t } = toCellData(entry);
        row[column] = typeof cell === "object" ? { v, t, s: PERCENT } : { v, t };
      });
    });
    onRows(portion.length);
    await breathe();
  }
  const widths = cells[0].map((_, column) => widthFor(cells.map((row) => row[column])));
  const wide = widths.flatMap((width, column) =>
    width > WIDTH.least ? [[column, { w: width * PIXELS_PER_POINT }] as const] : [],
  );
  return { cellData, columnData: Object.fromEntries(wide), rows: cells.length, columns: cells[0].length };
}

/** Formulas are written, since Univer calculates none that a new sheet brings along. */
async function writeErrors(workbook: SandboxWorkbook, corner: Area, cells: FileCell[][]): Promise<void> {
  if (!cells.some((row) => row.some(isError))) return;
  const entries = cells.map((row) => row.map((cell) => (isError(cell) ? toEntry(cell) : null)));
  await workbook.write({ ...corner, rows: cells.length, columns: cells[0].length }, entries);
}

/** Puts each sheet of a file on a new sheet, and shows the first, whose id it gives. Progress runs from 0 to 1. */
export async function placeFile(
  workbook: SandboxWorkbook,
  { sheets }: FileContents,
  onProgress: (share: number) => void,
): Promise<string> {
  const rows = sheets.reduce((sum, { cells }) => sum + cells.length, 0);
  let done = 0;
  const corners: Area[] = [];
  for (const { name, cells } of sheets) {
    const filling = await filled(cells, (more) => onProgress((done += more) / rows));
    const { id: sheet } = await workbook.addFilledSheet(name, filling);
    const corner = firstCell(sheet);
    corners.push(corner);
    await writeErrors(workbook, corner, cells);
    await breathe();
  }
  await workbook.select(corners[0]);
  return corners[0].sheet;
}
