import { minimize as minimalPoint } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readItems } from "../input/items";
import { labelKey } from "../read/labels";
import { numberOf, numbersOf } from "../read/numbers";
import { cellsOf, inShape } from "../spill";

/** APPORTION_MINIMIZE. */
export function minimize(call: Call): Result {
  const grid = call.argument("costs");
  const { rows, columns } = grid;
  const word = (text: string): number | undefined => (labelKey(text) === "x" ? Infinity : undefined);
  const numbers = numbersOf(grid, { decimal: call.decimal, signed: true, word });
  const costs = Array.from({ length: rows }, (_, row) => numbers.slice(row * columns, (row + 1) * columns));
  const total = numberOf(call.argument("total"), { decimal: call.decimal, whole: true });
  const shape = { name: grid.name, rows, columns: 1 };
  const { values, breaking, display } = readItems(call, shape, ["order"]);
  const outcome = minimalPoint(costs, total, {
    min: values.bound("min", false),
    max: values.bound("max", false),
    ...breaking,
  });
  return inShape(cellsOf(call, outcome, display, "units"), shape);
}
