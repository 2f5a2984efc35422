import { indices } from "../../core";
import { Refusal } from "../errors/refusal";
import { badCell, isLine, sizeOf } from "../read/grid";
import { labelKey } from "../read/labels";
import { numbersOf, type NumberRules } from "../read/numbers";
import type { Grid } from "../read/range";
import { isRepeated, readDistrictTable, readRepeated, type DistrictLabels } from "./district-table";
import type { Layout } from "./layout";
import type { Structure } from "./structure";

/** Districts, regions or parties, by the keys of their labels. */
export interface Areas {
  readonly keys: readonly string[];
  readonly names: readonly string[];
  /** Each list's, where the number may stand beside the lists. */
  readonly labels?: DistrictLabels;
}

/** A line in the order of the seats, or either form that the seats of a long list take. */
export function perDistrict(
  grid: Grid,
  layout: Layout,
  { seats, long, districtNames }: Structure,
  rules: NumberRules,
  strict: boolean,
): number[] {
  if (long && isLine(grid) && grid.cells.length === long.tableLines) {
    const numbers = numbersOf(grid, rules);
    return [...long.seatTable.values()].map(({ line }) => numbers[line]);
  }
  const keys = long
    ? [...long.seatTable.keys()]
    : indices(seats.length).map((at) => labelKey(districtNames[at]));
  return perArea(grid, layout, { keys, names: districtNames, labels: long?.labels }, rules, strict);
}

/** `strict`: a number for an unknown label is an error, since it would be lost. */
export function perArea(
  grid: Grid,
  layout: Layout,
  areas: Areas,
  rules: NumberRules,
  strict: boolean,
): number[] {
  const { keys, names, labels } = areas;
  if (isLine(grid) && grid.cells.length === keys.length) return numbersOf(grid, rules);
  const repeated = labels && isRepeated(grid, labels);
  if (
    !repeated &&
    (isLine(grid) ? keys.length > 1 || grid.cells.length !== 2 : keys.every((key) => key === ""))
  )
    throw new Refusal((text) => text.oneForEach(grid.name, sizeOf(grid), keys.length));

  const table = repeated
    ? readRepeated(grid, labels, rules)
    : readDistrictTable(grid, layout, new Set(keys), rules);
  const [, unknown] = [...table].find(([key, { value }]) => strict && value > 0 && !keys.includes(key)) ?? [];
  if (unknown) {
    const cell = grid.cells.findIndex((label) => labelKey(label) === labelKey(unknown.name));
    throw badCell(grid, cell, (text) => text.unknownLabel);
  }
  return keys.map((key, area) => {
    const entry = table.get(key);
    if (!entry && key !== "") throw new Refusal((text) => text.missingFrom(grid.name, names[area]));
    return entry?.value ?? 0;
  });
}
