import { labelKey } from "../functions";
import { count, distinct } from "./arrays";
import { isFilled, isLabel, isText, textOf, type GridCell } from "./grid";
import { wordingOf } from "./words/words";

const keys = new Map<unknown, string>();

/** Kept, since a long table asks for the same few names again and again. */
export function keyOf(cell: GridCell | undefined): string {
  if (!cell || !isLabel(cell)) return "";
  if (keys.size > 250_000) keys.clear();
  if (!keys.has(cell.value)) keys.set(cell.value, labelKey(cell.value));
  return keys.get(cell.value) ?? "";
}

/** A few blanks, or any among names that recur, are just missing names. Those after the last are a form's spare rows. */
function areMissing(labels: GridCell[]): boolean {
  const inner = labels.slice(0, labels.map(isFilled).lastIndexOf(true));
  const given = inner.filter(isFilled).map(textOf);
  const areFew = 5 * given.length > 3 * inner.length;
  return areFew || (given.length > 0 && !isFilled(labels[0])) || distinct(given) < given.length;
}

/** Where a label is written out on row after row, many blanks mean that those rows have none, as a total has no place. */
function areMeant(labels: GridCell[]): boolean {
  const repeated = count(labels, (cell, at) => isFilled(cell) && cell.value === labels[at - 1]?.value);
  const given = count(labels, isFilled);
  return 2 * repeated > given && labels.length - given > Math.max(3, labels.length / 20);
}

/** The labels at these places. One that is written once for a group, as in merged cells, goes to the blanks after it. */
export function labelsAt(cells: GridCell[], places: readonly number[], always = false): GridCell[] {
  const own = places.map((at) => cells[at]);
  if (own.every(isFilled) || areMeant(own) || (!always && areMissing(own))) return own;
  let last: GridCell | undefined;
  const filled = cells.map((cell) => (cell.type === "empty" ? (last ?? cell) : (last = cell)));
  return places.map((at) => filled[at]);
}

/** Text that could be the name of a list or a place, unlike "Votes" or "Total". */
export const isName = (cell: GridCell): boolean => isText(cell) && !wordingOf(textOf(cell)).generic;
