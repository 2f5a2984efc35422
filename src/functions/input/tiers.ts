import { filled, indices, positionsByKey, type Rules } from "../../core";
import type { Call } from "../call";
import type { OptionValues } from "../options/values";
import { badCell, isLine, isRow } from "../read/grid";
import { labelKey, labelText } from "../read/labels";
import { findName } from "../read/names";
import { numbersOf, seatRules } from "../read/numbers";
import type { Grid, Shape } from "../read/range";
import { spreadOver, type Layout } from "./layout";
import { perArea, perDistrict, type Areas } from "./per-district";
import type { Structure } from "./structure";

/** With levelling seats, the one number 0 stands for a 0 in every district. */
export function seatsOfEveryDistrict(call: Call, votes: Shape, seats: Grid): Grid {
  const [districts, names] = [call.options.get("districts"), call.options.get("names")];
  const isNone = seats.cells.length === 1 && labelKey(seats.cells[0]) === "";
  if (!isNone || !call.options.has("levelling seats")) return seats;
  const zeros = (rows: number, columns: number): Grid => ({
    ...seats,
    rows,
    columns,
    cells: filled(rows * columns, 0),
  });
  if (isLine(votes))
    return districts && districts.cells.length > 1 ? zeros(votes.rows, votes.columns) : seats;
  // In a table, only the labels can tell which way the districts run.
  const line = [districts, names].find((grid) => grid && isLine(grid));
  if (!line) return seats;
  return isRow(line) === (line === districts) ? zeros(1, votes.columns) : zeros(votes.rows, 1);
}

/** The rules that have a number for each district, region or party. */
export function readTiers(
  call: Call,
  layout: Layout,
  structure: Structure,
  values: OptionValues,
): Pick<Rules, "levellingSeats" | "regions" | "partySeats"> {
  const rules = seatRules(call.decimal);
  const [levelling, labels, totals] = (["levelling seats", "regions", "party seats"] as const).map((option) =>
    call.options.get(option),
  );
  const regions = labels && regionsOf(labels, layout, structure, values);
  const levellingSeatsIn = (grid: Grid): number | number[] => {
    if (grid.cells.length === 1 && findName(grid.cells[0], ["one each"]))
      return filled(regions?.keys.length ?? structure.seats.length, 1);
    if (regions) return perArea(grid, layout, regions, rules, true);
    return grid.cells.length === 1
      ? numbersOf(grid, rules)[0]
      : perDistrict(grid, layout, structure, rules, true);
  };
  return {
    levellingSeats: levelling && levellingSeatsIn(levelling),
    regions: regions?.ofList,
    partySeats: totals && perArea(totals, layout, partiesOf(call, layout, structure, values), rules, true),
  };
}

/** A district's region may stand in just one of its rows. */
function regionsOf(
  grid: Grid,
  layout: Layout,
  { districts }: Structure,
  values: OptionValues,
): Areas & { ofList: number[] } {
  const own = values.labelKeys(grid);
  const cellFor = spreadOver(layout)(grid);
  const ofDistrict = new Map<number, string>();
  own.forEach((key, list) => {
    const district = districts?.[list] ?? 0;
    if (key && !ofDistrict.has(district)) ofDistrict.set(district, key);
  });
  const ofRow = own.map((key, list) => key || (ofDistrict.get(districts?.[list] ?? 0) ?? ""));
  if (ofRow.includes("")) throw badCell(grid, cellFor(ofRow.indexOf("")), (text) => text.regionMissing);
  const keys = [...new Set(ofRow)];
  const nameOf = (list: number): string => labelText(grid.cells[cellFor(own.indexOf(ofRow[list]))]);
  return {
    keys,
    names: keys.map((key) => nameOf(own.indexOf(key))),
    labels: { keys: ofRow, nameOf },
    ofList: ofRow.map((key) => keys.indexOf(key)),
  };
}

function partiesOf(call: Call, layout: Layout, structure: Structure, values: OptionValues): Areas {
  const size = layout.rows * layout.columns;
  const grid = call.options.get("names");
  const lists = positionsByKey(structure.parties ?? indices(size));
  const own = grid ? values.labelKeys(grid) : new Array<string>(size).fill("");
  const nameOf = (list: number): string =>
    grid ? labelText(grid.cells[spreadOver(layout)(grid)(list)]) : "";
  return {
    keys: lists.map(([first]) => own[first]),
    names: lists.map(([first]) => nameOf(first)),
    labels: layout.kind === "long" ? { keys: own, nameOf } : undefined,
  };
}
