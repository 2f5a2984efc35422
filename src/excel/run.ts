import { type Area, type Obstacle, WorkbookError } from "../sheet/workbook";

const OBSTACLES: Record<string, Obstacle | undefined> = {
  InvalidOperationInCellEditMode: "editing",
  AccessDenied: "protected",
  ItemNotFound: "missing",
  // The Common API, which saves the settings, has numbers for codes.
  5004: "editing",
};

export function toWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const { code = "", message = String(error) } = Object(error) as {
    code?: string | number;
    message?: string;
  };
  return new WorkbookError(OBSTACLES[code] ?? "other", message);
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return context.workbook.worksheets
    .getItem(area.sheet)
    .getRangeByIndexes(area.row, area.column, area.rows, area.columns);
}

/** Where a range lies; undefined for a null object. Addresses are avoided, since their form varies by locale. */
export async function locate(range: Excel.Range): Promise<Area | undefined> {
  range.load(["rowIndex", "columnIndex", "rowCount", "columnCount", "worksheet/id"]);
  await range.context.sync();
  if (range.isNullObject) return undefined;
  const { worksheet, rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
  return { sheet: worksheet.id, row, column, rows, columns };
}
