import { formatAddress, parseAddress } from "./address";
import { firstCell, onSheet } from "./area";
import type { Area, Bookmark, Sheet } from "./workbook";

const LONGEST_SHEET_NAME = 31;

/** A name that Excel accepts for a sheet and that is not among `taken`, as near to `wanted` as can be. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps "History" for itself, and compares names without case.
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const allowed = wanted.replace(/[\\/?*[\]:\s]+/g, " ").replace(/^[' ]+/, "");
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const stem = allowed.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[' \ud800-\udbff]+$/, "");
    const name = (stem || "Sheet") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

/** The first cell of a sheet that an action is to add. Until then, its `sheet` is its name. */
export function newSheet(wanted: string, sheets: readonly Sheet[]): Area {
  const taken = sheets.map(({ name }) => name);
  return firstCell(freeSheetName(wanted, taken));
}

/** Starts the hidden defined names that hold bookmarks. Saved workbooks depend on it. */
const BOOKMARK = "_apportion_";

export const bookmarkName = (key: string): string => BOOKMARK + key;

/** Undefined for a name that is not ours. */
export function bookmarkKey(name: string): string | undefined {
  return name.startsWith(BOOKMARK) ? name.slice(BOOKMARK.length) : undefined;
}

/** What the defined name refers to. A sheet that is not among `sheets` is new, and goes by its name. */
export function bookmarkFormula(to: Area | string, sheets: readonly Sheet[]): string {
  if (typeof to === "string") return `="${to.replaceAll('"', '""')}"`;
  const sheetName = sheets.find(({ id }) => id === to.sheet)?.name ?? to.sheet;
  return `=${formatAddress(to, { sheetName, absolute: true })}`;
}

/** Undefined where the formula is neither a text nor an address in A1 notation. */
export function bookmarkIn(formula: string, sheets: readonly Sheet[]): Bookmark | undefined {
  const text = /^=?"(.*)"$/s.exec(formula)?.[1];
  if (text !== undefined) return text.replaceAll('""', '"');
  if (formula.includes("#REF!")) return null;
  const address = parseAddress(formula.replace(/^=/, ""));
  if (!address) return undefined;
  const sheet = sheets.find(({ name }) => name === address.sheetName)?.id;
  return sheet === undefined ? null : onSheet(address, sheet);
}
