import { MOST_DIGITS, round as roundTogether, type RoundingOptions } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readGroups, readTotals, type Groups } from "../input/groups";
import { readItems } from "../input/items";
import { badCell } from "../read/grid";
import { findName } from "../read/names";
import { numberOf, numbersOf, type NumberRules } from "../read/numbers";
import { cellsOf, inShape } from "../spill";

function totalOf(call: Call, groups: Groups | undefined, rules: NumberRules): RoundingOptions["total"] {
  const grid = call.options.get("total");
  if (!grid) return undefined;
  const each = groups && grid.cells.length > 1 ? readTotals(grid, groups, rules) : undefined;
  const total = each ? 0 : numberOf(grid, rules);
  if (!each && total === 0) throw badCell(grid, 0, (text) => text.zeroTotal);
  return groups
    ? Object.fromEntries(groups.keys.map((key) => [key, key ? (each?.get(key) ?? total) : 0]))
    : total;
}

/** APPORTION_ROUND. */
export function round(call: Call): Result {
  const [grid, places] = [call.argument("values"), call.argument("digits")];
  const rules = { decimal: call.decimal, signed: true };
  const amounts = numbersOf(grid, rules);
  const digits = numberOf(places, { ...rules, whole: true });
  if (Math.abs(digits) > MOST_DIGITS)
    throw badCell(places, 0, (text) => (place, found) => text.digits(place, found, MOST_DIGITS));
  const { values, spread, breaking, display } = readItems(call, grid, ["order", "votes"], amounts);
  const groups = readGroups(call, grid, amounts, spread);
  if (groups && call.naming)
    call.naming = {
      ...call.naming,
      place: (text, { group }) => (group === undefined ? [] : [groups.nameOf(text, group)]),
    };

  const bounds = (name: "min" | "max", none: number): number[] | undefined => {
    const given = call.options.get(name);
    if (!given) return undefined;
    const cellFor = spread(given);
    const numbers = numbersOf(given, { ...rules, word: (word) => findName(word, ["none"]) && none });
    // A blank row between groups stays 0.
    return amounts.map((_, item) => (groups?.keys[item] === "" ? none : numbers[cellFor(item)]));
  };
  const rounding = roundTogether(amounts, {
    digits,
    step: values.rule("step") as number | undefined,
    total: totalOf(call, groups, rules),
    min: bounds("min", -Infinity),
    max: bounds("max", Infinity),
    columns: grid.columns,
    groups: groups?.keys,
    ...breaking,
  });
  return inShape(cellsOf(call, rounding, display, "units"), grid);
}
