import { formatAddress, parseAddress } from "../../sheet/address";
import type { Area, Sheet } from "../../sheet/workbook";
import type { Call } from "./call";
import { tokenize } from "./tokens";

/** How a formula on the sheet `from` refers to an area. */
export function referenceTo(area: Area, from: string | undefined, sheets: readonly Sheet[]): string {
  const sheetName = area.sheet === from ? undefined : sheets.find(({ id }) => id === area.sheet)?.name;
  return formatAddress(area, { sheetName });
}

function qualify(expression: string, sheetName: string): string {
  const qualified = tokenize(expression).map(({ kind, text, start }) => {
    // LOG10 is a function as well as a cell.
    const address = kind === "word" && expression[start + text.length] !== "(" && parseAddress(text);
    if (!address || address.sheetName !== undefined) return text;
    return formatAddress(address, { sheetName }).replace(/[^!]*$/, () => text);
  });
  return qualified.join("");
}

/** The call as it must read on any sheet other than its own. */
export function awayFrom(sheetName: string, call: Call): Call {
  return {
    ...call,
    parameters: call.parameters.map((parameter) => qualify(parameter, sheetName)),
    rules: call.rules.map((rule) => ({ ...rule, value: qualify(rule.value, sheetName) })),
  };
}

/** Compares formulas but for the spaces and the quotes around sheet names, which a host may drop. */
export function isSameFormula(a: string, b: string): boolean {
  const plain = (formula: string): string =>
    tokenize(formula)
      .map(({ kind, text }) => (kind === "text" ? text : text.replace(/[\s']/g, "").toUpperCase()))
      .join("");
  return plain(a) === plain(b);
}
