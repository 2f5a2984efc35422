import { MEASURE_NAMES, fitter } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readTargets } from "../input/items";
import { checkLine } from "../read/grid";
import { choiceOf } from "../read/names";
import { numbersOf } from "../read/numbers";
import { cellsOf, sideBySide } from "../spill";
import { checkSizes, seriesOf } from "./series";

/** APPORTION_FIT. */
export function fit(call: Call): Result {
  const [grid, sums] = [call.argument("targets"), call.argument("totals")];
  checkLine(grid);
  checkSizes(sums, grid.cells.length);
  const measure = call.optionalArgument("measure");
  const { targets, constraints, display } = readTargets(call, grid);
  const totals = numbersOf(sums, { decimal: call.decimal, whole: true, signed: true });
  const fitTo = fitter(targets, measure && choiceOf(measure, MEASURE_NAMES), constraints);
  return sideBySide(
    seriesOf(call, totals, targets.length, (total) => cellsOf(call, fitTo(total), display, "units")),
    grid,
  );
}
