import type { Cell } from "../../functions/cell";
import { MOST_CELLS } from "../../functions/read/grid";
import { parseAddress } from "../../sheet/address";
import type { Area, Sheet, SheetError, Workbook } from "../../sheet/workbook";
import { ruleArguments, type Call } from "./call";
import { constantOf } from "./literals";
import { referenceTo } from "./references";
import { tokenize } from "./tokens";

/** Why the pane has no values for an argument. It is thrown, and ends as a calm message. */
export class Unreadable extends Error {
  constructor(
    readonly reason: "expression" | "unknown" | "deleted" | "large" | "busy" | "error",
    /** The argument, or the cell at fault. */
    readonly where: string,
    readonly code = "",
  ) {
    super(`${reason}: ${where}`);
  }
}

/** Where a formula stands. */
export interface Scope {
  readonly workbook: Workbook;
  readonly sheet: string;
  readonly sheets: readonly Sheet[];
  /** Values by reference, for cells that are not written yet. */
  readonly planned?: ReadonlyMap<string, Cell[][]>;
}

/** The values that the host hands to the function. */
export interface Values {
  readonly parameters: (Cell[][] | null)[];
  readonly options: Cell[][][];
}

export function isSheetError(value: Cell | SheetError): value is SheetError {
  return typeof value === "object" && value !== null;
}

export function cellAt(area: Area, row = 0, column = 0): Area {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

export function isSameCell(a: Area | undefined, b: Area): boolean {
  return a?.sheet === b.sheet && a.row === b.row && a.column === b.column;
}

/** The cells behind an address, a spill, a name or a table reference. */
export async function areaOf(expression: string, { workbook, sheet, sheets }: Scope): Promise<Area> {
  const tokens = tokenize(expression);
  if (tokens.some(({ kind, text }) => kind === "word" && text.includes("#REF!"))) {
    throw new Unreadable("deleted", expression);
  }
  if (tokens.length !== 1 || tokens[0].kind !== "word") throw new Unreadable("expression", expression);
  const address = parseAddress(expression);
  if (!address) {
    const named = await workbook.namedArea(expression, sheet);
    if (!named) throw new Unreadable("unknown", expression);
    return named;
  }
  const { sheetName, spill, ...cells } = address;
  const id = sheetName
    ? sheets.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase())?.id
    : sheet;
  if (id === undefined) throw new Unreadable("unknown", expression);
  const area = { ...cells, sheet: id };
  return (spill && (await workbook.spillArea(area))) || area;
}

export async function readValues(area: Area, scope: Scope): Promise<Cell[][]> {
  const reference = (of: Area): string => referenceTo(of, scope.sheet, scope.sheets);
  if (area.rows * area.columns > MOST_CELLS) throw new Unreadable("large", reference(area));
  const { values } = await scope.workbook.read(area);
  return values.map((cells, row) =>
    cells.map((value, column) => {
      if (!isSheetError(value)) return value;
      const reason = value.error === "#BUSY!" ? "busy" : "error";
      throw new Unreadable(reason, reference(cellAt(area, row, column)), value.error);
    }),
  );
}

export async function valuesOf(expression: string, scope: Scope): Promise<Cell[][] | null> {
  if (expression === "") return null;
  return (
    scope.planned?.get(expression) ??
    constantOf(expression) ??
    readValues(await areaOf(expression, scope), scope)
  );
}

export async function resolve(call: Call, scope: Scope): Promise<Values> {
  const all = (expressions: readonly string[]): Promise<(Cell[][] | null)[]> =>
    Promise.all(expressions.map((expression) => valuesOf(expression, scope)));
  const [parameters, options] = await Promise.all([all(call.parameters), all(ruleArguments(call))]);
  return { parameters, options: options.map((values) => values ?? [[null]]) };
}

/** Gives an Unreadable as a value, where the rest of a view can do without what failed. */
export async function attempt<T>(work: Promise<T>): Promise<T | Unreadable> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
