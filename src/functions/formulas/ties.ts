import { bestResults, fit, pointsOfKnot, type BestResults } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { Refusal } from "../errors/refusal";
import { readTargets } from "../input/items";
import { readContest } from "../input/read";
import { checkLine } from "../read/grid";
import { findName } from "../read/names";
import { numberOf } from "../read/numbers";
import type { Shape } from "../read/range";
import { SIGNATURES } from "../signatures";
import { checkResultSize, sideBySide } from "../spill";

/** APPORTION_TIES. With the measure U, V or Y for a method, the votes are targets, as in APPORTION_FIT. */
export function ties(call: Call): Result {
  const measure = findName(call.argument("method").cells[0], ["U", "V", "Y"]);
  if (!measure) {
    const { counts, seats, method, rules, layout } = readContest(call, call.argument("seats"));
    return spill(bestResults(counts, seats[0], method, rules), layout);
  }

  const foreign = [...call.options.keys()].find(
    (option) => !SIGNATURES.APPORTION_FIT.options.includes(option),
  );
  if (foreign) throw new Refusal((text) => text.optionNotFor(foreign, measure));
  const grid = call.argument("votes");
  checkLine(grid);
  const { targets, constraints } = readTargets(call, grid);
  const total = numberOf(call.argument("seats"), { decimal: call.decimal, whole: true, signed: true });
  return spill(pointsOfKnot(fit(targets, total, measure, { ...constraints, ties: "flag" }), total), grid);
}

function spill(results: BestResults, shape: Shape): Result {
  checkResultSize(results.count * shape.rows * shape.columns);
  return sideBySide(
    Array.from({ length: results.count }, (_, index) => results.at(index)),
    shape,
  );
}
