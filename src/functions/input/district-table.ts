import { Refusal } from "../errors/refusal";
import { badCell, isLine, isRow, shortened, sizeOf } from "../read/grid";
import { isTotalLabel, labelKey, labelText } from "../read/labels";
import { parseNumberText, parseSeatsText } from "../read/number-text";
import { numbersOf, type NumberRules } from "../read/numbers";
import type { Grid, Shape } from "../read/range";

export interface DistrictEntry {
  readonly name: string;
  readonly value: number;
  /** Its row in the table, blank rows counted. */
  readonly line: number;
}

/** Each row's district in the long layout. */
export interface DistrictLabels {
  readonly keys: readonly string[];
  nameOf(list: number): string;
}

/** Whether a range gives a district's number again in each of its rows. */
export function isRepeated(grid: Grid, { keys }: DistrictLabels): boolean {
  if (!isLine(grid) || grid.cells.length !== keys.length) return false;
  if (keys.length !== 2) return true;
  // Two cells are also the table of a single district, which may itself be called by a number.
  const first = labelKey(grid.cells[0]);
  const isNumber = first === "" || (parseNumberText(first) ?? parseSeatsText(first)) !== undefined;
  return isNumber && keys.some((key) => key !== "" && key !== first);
}

/** A blank says nothing, so the number may also stand in just one of a district's rows. */
export function readRepeated(
  grid: Grid,
  { keys, nameOf }: DistrictLabels,
  rules: NumberRules,
): Map<string, DistrictEntry> {
  const entries = new Map<string, DistrictEntry>();
  numbersOf(grid, rules).forEach((value, line) => {
    const known = entries.get(keys[line]);
    if (keys[line] === "" || (known && (value === 0 || value === known.value))) return;
    if (known?.value) {
      throw badCell(
        grid,
        line,
        (text) => (place, found) => text.districtDiffers(place, found, shortened(known.name), known.value),
      );
    }
    entries.set(keys[line], { name: known?.name ?? nameOf(line), value, line });
  });
  return entries;
}

/** Reads two columns of district and number, or two rows, by the districts' keys. Blank lines and a total are passed over. */
export function readDistrictTable(
  grid: Grid,
  votes: Shape,
  known: ReadonlySet<string>,
  rules: NumberRules,
): Map<string, DistrictEntry> {
  const { rows, columns, cells } = grid;
  if (rows !== 2 && columns !== 2) throw new Refusal((text) => text.districtTable(grid.name, sizeOf(grid)));
  const across = columns !== 2 || (rows === 2 && isRow(votes) && known.has(labelKey(cells[1])));
  const isLabel = (index: number): boolean => (across ? index < columns : index % 2 === 0);
  const numbers = numbersOf(
    { ...grid, cells: cells.map((cell, index) => (isLabel(index) ? null : cell)) },
    rules,
  );

  const entries = new Map<string, DistrictEntry>();
  for (let line = 0; line < cells.length / 2; line++) {
    const [label, value] = across ? [line, numbers[columns + line]] : [2 * line, numbers[2 * line + 1]];
    const key = labelKey(cells[label]);
    if (key === "" && value === 0) continue;
    if (entries.has(key)) throw badCell(grid, label, (text) => text.districtTwice);
    entries.set(key, { name: labelText(cells[label]), value, line });
  }
  // A total under the table has no votes, but would count as a district that is still to come.
  const sum = [...entries.values()].reduce((all, { value }) => all + value, 0);
  for (const [key, { value }] of entries) {
    if (2 * value === sum && !known.has(key) && (key === "" || isTotalLabel(key))) entries.delete(key);
  }
  return entries;
}
