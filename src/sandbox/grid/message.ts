import { cellAt, formatAddress } from "../../sheet";
import type { SandboxText } from "../../text/sandbox";
import type { ErrorNote } from "./functions";
import type { Grid } from "./start";
import type { SandboxWorkbook } from "./workbook";

/** What Excel shows beside an error cell, for the selected cell; `""` where there is nothing to say. */
export async function selectedMessage(
  grid: Grid,
  workbook: SandboxWorkbook,
  text: SandboxText,
): Promise<string> {
  const cell = cellAt(await workbook.selection());
  const [[value]] = (await workbook.read(cell)).values;
  if (value === null || typeof value !== "object") return "";
  const heading = `${formatAddress(cell)} · ${value.error}`;
  if (value.error === "#SPILL!") return `${heading} ${text.blockedSpill}`;

  // Univer leaves a note in a cell whose formula has been replaced.
  const origin = (await workbook.spillArea(cell)) ?? cell;
  const [[formula]] = (await workbook.read(cellAt(origin))).formulas;
  const note = grid.cell(cell.sheet, cell.row, cell.column)?.custom as Partial<ErrorNote> | null | undefined;
  return /APPORTION/i.test(formula ?? "") && note?.code === value.error ? `${heading} ${note.message}` : "";
}
