import type { Area } from "../sheet/workbook";
import { locate } from "./run";

/** `Votes`, `Votes[Count]` or `Votes[[North]:[South]]`. In a column's name, an apostrophe escapes the next mark. */
const COLUMN = String.raw`\[((?:'.|[^'[\]])+)\]`;
const REFERENCE = new RegExp(
  String.raw`^([\p{L}_\\][\p{L}\p{N}_.\\]*)(?:${COLUMN}|\[${COLUMN}(?::${COLUMN})?\])?$`,
  "u",
);

/** The first of some `…OrNullObject` results that exists. */
async function firstFound<T extends OfficeExtension.ClientObject>(candidates: T[]): Promise<T | undefined> {
  await candidates[0].context.sync();
  return candidates.find((candidate) => !candidate.isNullObject);
}

/** The cells of a defined name, looked up in each of `scopes` in turn. */
export async function definedArea(
  name: string,
  scopes: Excel.NamedItemCollection[],
): Promise<Area | undefined> {
  const item = await firstFound(scopes.map((names) => names.getItemOrNullObject(name)));
  return item && locate(item.getRangeOrNullObject());
}

async function tableArea(
  workbook: Excel.Workbook,
  name: string,
  columns: string[],
): Promise<Area | undefined> {
  const table = await firstFound([workbook.tables.getItemOrNullObject(name)]);
  if (!table) return undefined;
  if (columns.length === 0) return locate(table.getDataBodyRange());
  const ends = columns.map((column) => table.columns.getItemOrNullObject(column.replace(/'(.)/g, "$1")));
  await workbook.context.sync();
  if (ends.some((end) => end.isNullObject)) return undefined;
  const [first, last = first] = ends.map((end) => end.getDataBodyRange());
  return locate(first.getBoundingRect(last));
}

export async function namedArea(
  workbook: Excel.Workbook,
  reference: string,
  sheet: string,
): Promise<Area | undefined> {
  const [, name, ...parts] = REFERENCE.exec(reference.trim()) ?? [];
  if (!name) return undefined;
  const columns = parts.filter(Boolean);
  const scopes = [workbook.worksheets.getItem(sheet).names, workbook.names];
  return (
    (columns.length === 0 ? await definedArea(name, scopes) : undefined) ?? tableArea(workbook, name, columns)
  );
}
