import { MOST_CELLS } from "../../functions/read/grid";
import type { Area, Sheet, Workbook } from "../../sheet/workbook";
import { givesSeats, parseCall, type Call } from "../formula/call";
import { cellAt, isSheetError, type Scope } from "../formula/resolve";

/** One of our formulas as it stands in the workbook. */
export interface Placed {
  readonly cell: Area;
  readonly sheets: readonly Sheet[];
  readonly formula: string;
  readonly call: Call;
  /** The error that its cell shows. */
  readonly error?: string;
}

export function scopeOf(workbook: Workbook, { cell, sheets }: Placed): Scope {
  return { workbook, sheet: cell.sheet, sheets };
}

export function sheetNameOf({ cell, sheets }: Pick<Placed, "cell" | "sheets">): string {
  return sheets.find(({ id }) => id === cell.sheet)?.name ?? "";
}

export async function readPlaced(workbook: Workbook, cell: Area): Promise<Placed | undefined> {
  const [{ values, formulas }, sheets] = await Promise.all([workbook.read(cell), workbook.sheets()]);
  const [[formula]] = formulas;
  const [[value]] = values;
  const call = formula && parseCall(formula, workbook.prefix);
  return call
    ? { cell, sheets, formula, call, error: isSheetError(value) ? value.error : undefined }
    : undefined;
}

/** Our formula in a cell, or the one that spills into it. */
export async function formulaBehind(workbook: Workbook, cell: Area): Promise<Placed | undefined> {
  return readPlaced(workbook, cellAt((await workbook.spillArea(cell)) ?? cell));
}

/** The first formula on a sheet that gives seats. */
export async function firstResult(workbook: Workbook, sheet: string): Promise<Area | undefined> {
  const used = await workbook.usedArea(sheet);
  if (!used) return undefined;
  const rows = Math.min(used.rows, Math.floor(MOST_CELLS / used.columns));
  const { formulas } = await workbook.read({ ...used, rows });
  for (const [row, cells] of formulas.entries()) {
    const column = cells.findIndex((formula) => {
      const call = formula && parseCall(formula, workbook.prefix);
      return call && givesSeats(call);
    });
    if (column >= 0) return cellAt(used, row, column);
  }
  return undefined;
}
