import type { Constraints } from "../../core";
import type { Call } from "../call";
import { OptionValues, type Spread, type TieDisplay } from "../options/values";
import { isLine } from "../read/grid";
import { numbersOf } from "../read/numbers";
import type { Grid, Shape } from "../read/range";
import { spreadOver, type Layout } from "./layout";
import { namingOf } from "./naming";
import { checkNoTotal } from "./totals";

export interface Items {
  readonly values: OptionValues;
  readonly spread: Spread;
  readonly breaking: Pick<Constraints, "ties" | "lots">;
  readonly display: TieDisplay;
}

/** The options of the functions whose rows are any items rather than lists. */
export function readItems(
  call: Call,
  { name, rows, columns }: Shape & { name: string },
  tieRules: readonly string[],
  amounts?: readonly number[],
): Items {
  // In a table, a label for each row names its cells.
  const layout: Layout = isLine({ rows, columns })
    ? { kind: "contest", rows, columns }
    : { kind: "wide", rows, columns, districtsAreColumns: true };
  const naming = namingOf(call, layout, { districtNames: [] }, name);
  call.naming =
    layout.kind === "contest"
      ? naming
      : {
          ...naming,
          list: (text, cell) =>
            `${naming.label("names", cell) || text.row(Math.floor(cell / columns) + 1)} / ${text.column((cell % columns) + 1)}`,
        };
  const spread = spreadOver(layout, name);
  const names = call.options.get("names");
  const columnOf = (cell: number): number => (layout.kind === "wide" ? cell % columns : 0);
  if (names && amounts) checkNoTotal(names, spread(names), amounts, [columnOf], () => false);

  const values = new OptionValues(call.options, rows * columns, spread);
  const { ties, lots, display } = values.ties(["flag", "fewest", "most", ...tieRules]);
  return { values, spread, breaking: { ties: ties as Constraints["ties"], lots }, display };
}

export function readTargets(
  call: Call,
  grid: Grid,
): { targets: number[]; constraints: Constraints; display: TieDisplay } {
  const targets = numbersOf(grid, { decimal: call.decimal, signed: true });
  const { values, breaking, display } = readItems(call, grid, ["order", "votes"], targets);
  return {
    targets,
    constraints: { min: values.bound("min", true), max: values.bound("max", true), ...breaking },
    display,
  };
}
