import { formatAddress, parseAddress, type Address, type Area, type Sheet } from "../../sheet";
import type { Call } from "./call";
import { tokenize } from "./tokens";

export function sheetNameOf({ sheet }: Pick<Area, "sheet">, sheets: readonly Sheet[]): string {
  return sheets.find(({ id }) => id === sheet)?.name ?? "";
}

/** As people read it: `Count · C2`. */
export function cellName(area: Area, sheets: readonly Sheet[]): string {
  return `${sheetNameOf(area, sheets)} · ${formatAddress(area)}`;
}

/** How a formula on the sheet `from` refers to an area. */
export function referenceTo(area: Area, from: string | undefined, sheets: readonly Sheet[]): string {
  return formatAddress(area, { sheetName: area.sheet === from ? undefined : sheetNameOf(area, sheets) });
}

/** With the name of its sheet, so that it holds on any other. */
export function fullReference(area: Area, sheets: readonly Sheet[]): string {
  return formatAddress(area, { sheetName: sheetNameOf(area, sheets) });
}

/** The expression with each address replaced by what `change` gives for it. All else stays as written. */
export function mapAddresses(expression: string, change: (address: Address, text: string) => string): string {
  const parts = tokenize(expression).map(({ kind, text, start }) => {
    // LOG10 is a function as well as a cell.
    const address = kind === "word" && expression[start + text.length] !== "(" && parseAddress(text);
    return address ? change(address, text) : text;
  });
  return parts.join("");
}

/** The expression as it must read on any sheet other than its own. */
export function qualified(expression: string, sheetName: string): string {
  return mapAddresses(expression, (address, text) =>
    address.sheetName === undefined
      ? formatAddress(address, { sheetName }).replace(/[^!]*$/, () => text)
      : text,
  );
}

export function awayFrom(sheetName: string, call: Call): Call {
  return {
    ...call,
    parameters: call.parameters.map((parameter) => qualified(parameter, sheetName)),
    rules: call.rules.map((rule) => ({ ...rule, value: qualified(rule.value, sheetName) })),
  };
}

/** A formula without the spaces and the quotes around sheet names, which a host may drop. */
export function plainFormula(formula: string, textOf = (text: string): string => text): string {
  return tokenize(formula)
    .map(({ kind, text }) => (kind === "text" ? textOf(text) : text.replace(/[\s']/g, "").toUpperCase()))
    .join("");
}

export const isSameFormula = (a: string, b: string): boolean => plainFormula(a) === plainFormula(b);
