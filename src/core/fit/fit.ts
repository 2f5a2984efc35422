import { checkEach } from "../election/check";
import { valueFor } from "../election/rules";
import { narrow } from "../election/tie-rules";
import { checkLimit } from "../limits";
import { compare, decimal } from "../numbers/fraction";
import { clamp, sumOf } from "../numbers/integers";
import { outcomeOfKnot, type Outcome } from "../outcome";
import { invalid } from "../problem";
import { isDecided } from "../solver/knot";
import { solve } from "../solver/solve";
import { checkConstraints, checkReach, checkTotal, type Constraints } from "./constraints";
import { Deviation, MEASURE_NAMES, Targets, type MeasureName } from "./deviation";

/**
 * The whole numbers with a given sum that lie closest to any real targets.
 *
 * @example fit([1.4, -0.3, 2.6], 5).seats // [2, 0, 3]
 */
export function fit(
  targets: readonly number[],
  total: number,
  measure?: MeasureName,
  constraints?: Constraints,
): Outcome {
  return fitter(targets, measure, constraints)(total);
}

/**
 * `fit` for one total after another: the minimal chain.
 *
 * @example [3, 4].map(fitter([1.4, 2.3])).map((outcome) => outcome.seats) // [[1, 2], [2, 2]]
 */
export function fitter(
  values: readonly number[],
  measure: MeasureName = "V",
  constraints: Constraints = {},
): (total: number) => Outcome {
  checkEach("targets", values, Number.isFinite);
  if (!MEASURE_NAMES.includes(measure)) throw invalid("measure");
  checkConstraints(constraints, values.length, ["flag", "order", "votes"]);
  const targets = new Targets(values.map(decimal), measure);
  const floors = targets.floors.map(Number);
  const lower = values.map((value, item) => {
    const natural = measure === "Z" || (targets.relative && value === 0) ? floors[item] : -Infinity;
    return Math.max(natural, valueFor(constraints.min, item) ?? -Infinity);
  });
  const upper = values.map((value, item) =>
    Math.min(targets.relative && value === 0 ? 0 : Infinity, valueFor(constraints.max, item) ?? Infinity),
  );
  const nearest = floors.map((floor, item) => clamp(floor, lower[item], upper[item]));
  checkLimit("magnitude", Math.max(...[floors, nearest].map((point) => sumOf(point.map(Math.abs)))));

  return (total) => {
    checkTotal(total);
    checkReach(lower, upper, total);
    // No minimal point has one item below `nearest` and another more than 1 above it, so this box holds them all.
    const radius = Math.abs(total - sumOf(nearest)) + values.length + 1;
    const low = lower.map((bound, item) => Math.max(bound, nearest[item] - radius) - floors[item]);
    const high = upper.map((bound, item) => Math.min(bound, nearest[item] + radius) - floors[item]);
    const aboveFloors = total - sumOf(floors);
    const { result: knot } = narrow(
      solve(new Deviation(targets, low, high), aboveFloors),
      aboveFloors,
      constraints,
      {
        byVotes: (item, other) => compare(targets.values[other], targets.values[item]),
        listsOf: (item) => [item],
      },
    );
    const [fewest, most] = [knot.fewest, knot.most].map((corner) =>
      corner.map((units, item) => units + floors[item]),
    );
    return outcomeOfKnot({ fewest, most: isDecided(knot) ? fewest : most }, total);
  };
}
