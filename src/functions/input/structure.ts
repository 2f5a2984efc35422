import type { Call } from "../call";
import { Refusal } from "../errors/refusal";
import type { OptionValues } from "../options/values";
import { badCell } from "../read/grid";
import { labelText } from "../read/labels";
import { numbersOf, seatRules } from "../read/numbers";
import type { Grid } from "../read/range";
import {
  isRepeated,
  readDistrictTable,
  readRepeated,
  type DistrictEntry,
  type DistrictLabels,
} from "./district-table";
import { countOf, lineOf, spreadOver, type Layout } from "./layout";

/** Which district and party each list belongs to. In one contest every list is a party of its own. */
export interface Structure {
  readonly seats: number[];
  readonly districts?: number[];
  readonly parties?: number[];
  /** `""` where the sheet gives none. */
  readonly districtNames: string[];
  readonly long?: {
    readonly labels: DistrictLabels;
    readonly seatTable: ReadonlyMap<string, DistrictEntry>;
    /** Where the seats are a table of their own: its length, with blank lines and a total. */
    readonly tableLines?: number;
    /** The rows that belong to no district and have no votes. */
    readonly spacers: number[];
  };
}

export function structureOf(
  call: Call,
  layout: Layout,
  votes: readonly number[],
  seats: Grid,
  values: OptionValues,
): Structure {
  const districts = call.options.get("districts");
  if (layout.kind === "long" && districts)
    return longStructure(call, layout, votes, seats, districts, values);
  const counts = numbersOf(seats, seatRules(call.decimal));
  if (layout.kind === "contest") return { seats: counts, districtNames: [labelText(districts?.cells[0])] };

  const districtNames = new Array<string>(countOf(layout, "district")).fill("");
  if (districts) {
    const cellFor = spreadOver(layout)(districts);
    votes.forEach(
      (_, list) =>
        (districtNames[lineOf(layout, "district", list)] ||= labelText(districts.cells[cellFor(list)])),
    );
  }
  return {
    seats: counts,
    districts: votes.map((_, list) => lineOf(layout, "district", list)),
    parties: votes.map((_, list) => lineOf(layout, "party", list)),
    districtNames,
  };
}

function longStructure(
  call: Call,
  layout: Layout,
  votes: readonly number[],
  seats: Grid,
  labels: Grid,
  values: OptionValues,
): Structure {
  const keys = values.labelKeys(labels);
  const cellFor = spreadOver(layout)(labels);
  const rows = { keys, nameOf: (list: number) => labelText(labels.cells[cellFor(list)]) };
  const repeated = isRepeated(seats, rows);
  const known = new Set(keys.filter((key, list) => key !== "" || votes[list] > 0));
  const rules = seatRules(call.decimal);
  const seatTable = repeated
    ? readRepeated(seats, rows, rules)
    : readDistrictTable(seats, layout, known, rules);
  const numbers = new Map([...seatTable.keys()].map((key, district) => [key, district]));
  const spacers: number[] = [];
  const districts = keys.map((key, list) => {
    const district = numbers.get(key);
    if (district !== undefined) return district;
    const cell = cellFor(list);
    if (key !== "") throw badCell(labels, cell, (text) => text.districtWithoutSeats);
    if (votes[list] > 0) throw badCell(labels, cell, (text) => text.districtMissing);
    spacers.push(list);
    return 0;
  });
  if (seatTable.size === 0) throw new Refusal((text) => text.problems["no-votes"], "#N/A");

  const names = call.options.get("names");
  const entries = [...seatTable.values()];
  return {
    seats: entries.map((entry) => entry.value),
    districts,
    parties: names && numbered(values.labelKeys(names)),
    districtNames: entries.map((entry) => entry.name),
    long: { labels: rows, seatTable, tableLines: repeated ? undefined : seats.cells.length / 2, spacers },
  };
}

/** The same number for the same name. A row without one stands alone. */
export function numbered(keys: readonly string[]): number[] {
  const numbers = new Map<string | number, number>();
  return keys.map((key, list) => numbers.get(key || list) ?? numbers.set(key || list, numbers.size).size - 1);
}
