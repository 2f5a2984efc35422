import { checkEach } from "../election/check";
import { valueFor } from "../election/rules";
import { narrow } from "../election/tie-rules";
import { checkLimit } from "../limits";
import { compare, toNumber } from "../numbers/fraction";
import { clamp, sumOf } from "../numbers/integers";
import { outcomeOfKnot, type Outcome } from "../outcome";
import { HUGE, relativeError, type Measure } from "../solver/measure";
import { solve } from "../solver/solve";
import { checkConstraints, checkReach, checkTotal, type Constraints } from "./constraints";
import { computed, tabulated } from "./costs";

/**
 * An item's costs for 0, 1, 2… units, `Infinity` where forbidden; or a convex function that is finite between
 * the item's bounds. A table is checked for convexity throughout, a function only about the result.
 */
export type Costs = readonly number[] | ((units: number) => number);

/**
 * The units for each item that have a given sum and the least total cost.
 *
 * @example minimize([(x) => x * x, (x) => 3 * x * x], 8).seats // [6, 2]
 */
export function minimize(costs: readonly Costs[], total: number, constraints: Constraints = {}): Outcome {
  checkEach("costs", costs, (cost) => typeof cost === "function" || Array.isArray(cost));
  checkTotal(total);
  checkConstraints(constraints, costs.length, ["flag", "order"]);
  const items = costs.map((cost, item) =>
    typeof cost === "function"
      ? computed(cost, item, valueFor(constraints.min, item) ?? 0)
      : tabulated(cost, item),
  );
  const low = items.map(({ lower }, item) => Math.max(lower, valueFor(constraints.min, item) ?? lower));
  const bounds = items.map(({ upper }, item) => Math.min(upper, valueFor(constraints.max, item) ?? upper));
  checkLimit("magnitude", sumOf(low.map(Math.abs)));
  checkReach(low, bounds, total);
  const spare = total - sumOf(low);
  const high = bounds.map((bound, item) => Math.min(bound, low[item] + spare));

  const measure: Measure = {
    size: items.length,
    lower: (item) => low[item],
    upper: (item) => high[item],
    estimate: (item, units) => clamp(toNumber(items[item].step(units)), -HUGE, HUGE),
    error: (estimate) => relativeError(estimate, 2 ** -48),
    compare: (item, units, other, otherUnits) =>
      compare(items[item].step(units), items[other].step(otherUnits)),
  };
  const knot = solve(measure, total);
  knot.fewest.forEach((units, item) =>
    items[item].checkConvex(Math.max(low[item], units - 2), Math.min(high[item], units + 2)),
  );
  const contenders = { byVotes: () => 0, listsOf: (item: number) => [item] };
  return outcomeOfKnot(narrow(knot, total, constraints, contenders).result, total);
}
