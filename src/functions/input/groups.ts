import { indices } from "../../core";
import type { Messages } from "../../text/formulas";
import type { Call } from "../call";
import { Refusal } from "../errors/refusal";
import type { Spread } from "../options/values";
import { badCell, isLine, sizeOf } from "../read/grid";
import { isTotalLabel, labelKey, labelText } from "../read/labels";
import { choiceOf } from "../read/names";
import { numbersOf, type NumberRules } from "../read/numbers";
import type { Grid } from "../read/range";
import { checkNoTotal } from "./totals";

export interface Groups {
  /** Each value's. A blank row has `""`. */
  readonly keys: string[];
  /** How many there are, where they are a table's rows or columns. */
  readonly lines?: number;
  nameOf(text: Messages, item: number): string;
}

/** The option `groups` of APPORTION_ROUND. */
export function readGroups(call: Call, values: Grid, amounts: number[], spread: Spread): Groups | undefined {
  const grid = call.options.get("groups");
  if (!grid) return undefined;
  const { rows, columns } = values;
  if (grid.cells.length === 1 && amounts.length > 1) {
    const isRows = choiceOf(grid, ["rows", "columns"]) === "rows";
    const lineOf = (item: number): number => 1 + (isRows ? Math.floor(item / columns) : item % columns);
    return {
      keys: amounts.map((_, item) => String(lineOf(item))),
      lines: isRows ? rows : columns,
      nameOf: (text, item) => text[isRows ? "row" : "column"](lineOf(item)),
    };
  }
  const cellFor = spread(grid);
  const labels = grid.cells.map(labelKey);
  const keys = amounts.map((amount, item) => {
    const cell = cellFor(item);
    if (amount !== 0 && labels[cell] === "") throw badCell(grid, cell, (text) => text.groupMissing);
    return labels[cell];
  });
  const names = call.options.get("names");
  const numbers = new Map(keys.map((key, item) => [key, item]));
  if (names)
    checkNoTotal(names, spread(names), amounts, [(item) => numbers.get(keys[item]) ?? 0], () => false);
  return { keys, nameOf: (_, item) => labelText(grid.cells[cellFor(item)]) };
}

/** Two columns of group and total, or a total for each of a table's lines. */
export function readTotals(grid: Grid, groups: Groups, rules: NumberRules): Map<string, number> {
  const { keys, lines, nameOf } = groups;
  const { name, cells } = grid;
  if (isLine(grid) && cells.length === lines)
    return new Map(numbersOf(grid, rules).map((total, line) => [String(line + 1), total]));
  if (grid.columns !== 2) throw new Refusal((text) => text.groupTotals(sizeOf(grid)));

  const numbers = numbersOf({ ...grid, cells: cells.map((cell, at) => (at % 2 ? cell : null)) }, rules);
  const known = new Set(keys);
  const totals = new Map<string, number>();
  for (const row of indices(grid.rows)) {
    const [key, total] = [labelKey(cells[2 * row]), numbers[2 * row + 1]];
    if (totals.has(key)) throw badCell(grid, 2 * row, (text) => text.nameTwice);
    if (key !== "" && known.has(key)) totals.set(key, total);
    // An amount that no value shares would be lost.
    else if (total !== 0 && !isTotalLabel(key)) throw badCell(grid, 2 * row, (text) => text.unknownGroup);
  }
  const lacking = keys.findIndex((key) => key !== "" && !totals.has(key));
  if (lacking >= 0) throw new Refusal((text) => text.missingFrom(name, nameOf(text, lacking)));
  return totals;
}
