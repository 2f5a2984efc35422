import { parseAddress } from "../../../src/sheet/address";
import type { SimulatedExcel } from "./excel";
import { mapCells, type Sheet, type Value } from "./sheet";

/** Splits at a separator that stands outside quotes and braces. */
function split(text: string, separator: string) {
  const parts = [""];
  for (const [token] of text.matchAll(/"[^"]*"|'[^']*'|\{(?:"[^"]*"|[^}])*\}|./gs)) {
    if (token === separator) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

function constant(text: string): Value | undefined {
  if (/^"([^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)$/i.test(text)) return text.toUpperCase() === "TRUE";
  if (/^-?[\d.]+%?$/.test(text)) return Number(text.replace("%", "e-2"));
  return text === "NA()" ? { error: "#N/A" } : undefined;
}

/** A constant or a reference as a matrix, with null for a blank; null for an argument that is left out. */
function operand(text: string, excel: SimulatedExcel, home: Sheet): Value[][] | null {
  if (text === "") return null;
  if (text.startsWith("{")) return split(text.slice(1, -1), ";").map((row) => split(row, ",").map(constant));
  if (constant(text) !== undefined) return [[constant(text)]];
  const address = parseAddress(text);
  if (!address) return [[{ error: "#NAME?" }]];
  const sheet = address.sheetName ? excel.findSheet(address.sheetName) : home;
  if (!sheet) return [[{ error: "#REF!" }]];
  const area = (address.spill && sheet.spillAt(address.row, address.column)) || address;
  return mapCells(area, (row, column) => sheet.value(row, column) ?? null);
}

/** Calculates one call of a custom function, a reference or a constant. All else is #NAME?. */
export async function calculate(formula: string, excel: SimulatedExcel, home: Sheet): Promise<Value[][]> {
  const [, name, list] = /^=([\w.]+)\((.*)\)$/s.exec(formula) ?? [];
  const declaration = excel.declarations.find((each) => each.name === name?.toUpperCase());
  if (!declaration)
    return operand(formula.slice(1), excel, home).map((row) => row.map((value) => value ?? 0));

  const given = split(list, ",").map((text) => operand(text, excel, home));
  const error = given.flat(2).find((value) => value?.["error"]);
  if (error) return [[error]];
  const args = declaration.parameters.map(({ repeating }, i) =>
    repeating ? given.slice(i) : (given[i] ?? null),
  );
  const result = await excel.call(declaration.id, args);
  return Array.isArray(result) ? result : [[result]];
}
