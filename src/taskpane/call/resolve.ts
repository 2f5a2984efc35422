import { MOST_CELLS, evaluate, type Cell, type Result } from "../../functions";
import {
  cellAt,
  isSheetError,
  onSheet,
  parseAddress,
  sizeOf,
  type Address,
  type Area,
  type Book,
} from "../../sheet";
import type { Language } from "../../text/languages";
import { ruleArguments, type Call } from "./call";
import { constantOf } from "./literals";
import { mapAddresses, referenceTo } from "./references";
import { tokenize } from "./tokens";

/** Why the pane has no values for an argument. It is thrown, and ends as a calm message. */
export class Unreadable extends Error {
  constructor(
    readonly reason: "expression" | "unknown" | "deleted" | "large" | "busy" | "error",
    /** The argument, or the cell at fault. */
    readonly where: string,
    readonly code = "",
    readonly cell?: Area,
  ) {
    super(`${reason}: ${where}`);
  }
}

/** Where a formula stands. */
export interface Scope {
  readonly book: Book;
  readonly sheet: string;
}

/** The values that the host hands to the function. */
export interface Values {
  readonly parameters: (Cell[][] | null)[];
  readonly options: Cell[][][];
}

/** Gives an Unreadable as a value, where the rest of a view can do without what failed. */
export function attempt<T>(work: () => T): T | Unreadable {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

/** The same, where the reason is of no interest. */
export function ifReadable<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof Unreadable ? undefined : result;
}

export const refer = (area: Area, { book, sheet }: Scope): string => referenceTo(area, sheet, book.sheets);

export function areaAt(address: Address, scope: Scope): Area | undefined {
  const { sheetName } = address;
  const sheet = sheetName
    ? scope.book.sheets.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase())?.id
    : scope.sheet;
  return sheet === undefined ? undefined : onSheet(address, sheet);
}

/** The cells behind an address, a spill, a name or a table reference. */
export function areaOf(expression: string, scope: Scope): Area {
  const tokens = tokenize(expression);
  if (tokens.some(({ kind, text }) => kind === "word" && text.includes("#REF!"))) {
    throw new Unreadable("deleted", expression);
  }
  if (tokens.length !== 1 || tokens[0].kind !== "word") throw new Unreadable("expression", expression);
  const address = parseAddress(expression);
  const area = address ? areaAt(address, scope) : scope.book.named(expression, scope.sheet);
  if (!area) throw new Unreadable("unknown", expression);
  return address?.spill ? scope.book.spills([area])[0] : area;
}

/** Undefined for a constant, and for whatever else does not stand for cells. */
export function cellsBehind(expression: string | undefined, scope: Scope): Area | undefined {
  return expression && !constantOf(expression) ? ifReadable(() => areaOf(expression, scope)) : undefined;
}

/** The cells that each of a call's arguments stands for. */
export function argumentAreas(call: Call, scope: Scope): Area[] {
  return [...call.parameters, ...ruleArguments(call)].flatMap((value) => cellsBehind(value, scope) ?? []);
}

/** All that a formula refers to by address. */
export function addressesIn(formula: string, scope: Scope): Area[] {
  const areas: (Area | undefined)[] = [];
  mapAddresses(formula, (address, text) => (areas.push(areaAt(address, scope)), text));
  return areas.filter((area) => area !== undefined);
}

export function readValues(area: Area, scope: Scope): Cell[][] {
  if (sizeOf(area) > MOST_CELLS) throw new Unreadable("large", refer(area, scope));
  return scope.book.read(area).values.map((cells, row) =>
    cells.map((value, column) => {
      if (!isSheetError(value)) return value;
      const cell = cellAt(area, row, column);
      throw new Unreadable(
        value.error === "#BUSY!" ? "busy" : "error",
        refer(cell, scope),
        value.error,
        cell,
      );
    }),
  );
}

export function valuesOf(expression: string, scope: Scope): Cell[][] | null {
  return expression === "" ? null : (constantOf(expression) ?? readValues(areaOf(expression, scope), scope));
}

export function resolve(call: Call, scope: Scope): Values {
  return {
    parameters: call.parameters.map((expression) => valuesOf(expression, scope)),
    options: ruleArguments(call).map((expression) => valuesOf(expression, scope) ?? [[null]]),
  };
}

/** What the call would give in the sheet. */
export function resultOf(call: Call, scope: Scope, language?: Language): Result {
  const { parameters, options } = resolve(call, scope);
  return evaluate(call.name, [...parameters, options], language);
}
