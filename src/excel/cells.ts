import type { Cell } from "../functions/cell";
import type { Area, Content, Entry } from "../sheet/workbook";
import { rangeOf } from "./run";

/** Excel on the web takes 5 MB in a request or a response, which leaves 250 bytes for each cell. */
const PORTION_CELLS = 20_000;

/** In the order of ERROR.TYPE, from 1. */
const ERROR_CODES = [
  "#NULL!",
  "#DIV/0!",
  "#VALUE!",
  "#REF!",
  "#NAME?",
  "#NUM!",
  "#N/A",
  "#BUSY!",
  "#SPILL!",
  "#CONNECT!",
  "#BLOCKED!",
  "#UNKNOWN!",
  "#FIELD!",
  "#CALC!",
];

function* portions(area: Area): Generator<Area> {
  const step = Math.floor(PORTION_CELLS / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    yield { ...area, row: area.row + done, rows: Math.min(step, area.rows - done) };
  }
}

/** A linked data type has no plain value, and reads as #VALUE!. */
const isError = (type: string): boolean => type === "Error" || type === "RichValue";

/** The English codes for error values that a loaded range gives in another language, such as `#ÜBERLAUF!`. */
async function translateErrors(range: Excel.Range): Promise<Map<string, string | undefined>> {
  const asked = new Map<string, Excel.FunctionResult<number>>();
  range.values.forEach((row: string[], i) =>
    row.forEach((value, j) => {
      if (!isError(range.valueTypes[i][j]) || ERROR_CODES.includes(value) || asked.has(value)) return;
      asked.set(value, range.context.workbook.functions.error_Type(range.getCell(i, j)).load("value"));
    }),
  );
  if (asked.size > 0) await range.context.sync();
  return new Map([...asked].map(([value, type]) => [value, ERROR_CODES[type.value - 1]]));
}

/** Text in quotes, or a function as Excel stores it: `_xldudf_NS_APPORTION`, at times after `[1]!` or a path. */
const STORED_NAME =
  /"[^"]*"|(?:(?:\[\d+\]|'(?:[^']|'')*')!)?_xldudf_(?:[\w.]+?_)??(?=APPORTION(?:_[A-Z]+)?\()|'[^']*'/gi;

/** Excel gives a custom function's stored name while it has not yet bound the function. */
function asTyped(formula: string, prefix: string): string {
  return formula.replace(STORED_NAME, (match) => (match.endsWith("_") ? prefix : match));
}

export async function readCells(context: Excel.RequestContext, area: Area, prefix: string): Promise<Content> {
  const content: Content = { values: [], formulas: [] };
  for (const portion of portions(area)) {
    const range = rangeOf(context, portion).load(["values", "valueTypes", "formulas"]);
    await context.sync();
    const english = await translateErrors(range);
    const { values, valueTypes, formulas } = range;
    values.forEach((row: Cell[], i) => {
      content.values.push(
        row.map((value, j) =>
          isError(valueTypes[i][j]) ? { error: english.get(String(value)) ?? String(value) } : value,
        ),
      );
      // A cell without a formula gives its value here, and that may be the text "=1+1".
      content.formulas.push(
        formulas[i].map((formula: Cell, j) =>
          typeof formula === "string" && formula.startsWith("=") && formula !== row[j]
            ? asTyped(formula, prefix)
            : null,
        ),
      );
    });
  }
  return content;
}

/** The apostrophe keeps Excel from reading text as a formula, a number or a date. It is not part of the value. */
function toInput(entry: Entry): Cell {
  if (typeof entry === "string") return entry === "" ? "" : `'${entry}`;
  return entry !== null && typeof entry === "object" ? entry.formula : entry;
}

export async function writeCells(
  context: Excel.RequestContext,
  area: Area,
  entries: Entry[][],
): Promise<void> {
  for (const portion of portions(area)) {
    const rows = entries.slice(portion.row - area.row, portion.row - area.row + portion.rows);
    const range = rangeOf(context, portion).load("numberFormat");
    await context.sync();
    // A cell that is formatted as text would show a formula instead of calculating it. Null leaves a cell alone.
    const formats = rows.map((row, i) =>
      row.map((entry, j) =>
        range.numberFormat[i][j] === "@" && entry !== null && typeof entry !== "string" ? "General" : null,
      ),
    );
    if (formats.flat().some(Boolean)) range.numberFormat = formats;
    range.formulas = rows.map((row) => row.map(toInput));
  }
}
