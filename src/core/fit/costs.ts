import { compare, decimal, subtract, toNumber, type Fraction } from "../numbers/fraction";
import { noiseOf, plainFractionNear } from "../numbers/noise";
import { ApportionmentError, invalid } from "../problem";

/** One item's convex costs, known by their steps. */
export interface Item {
  readonly lower: number;
  readonly upper: number;
  step(units: number): Fraction;
  /** Throws unless the steps between these units rise. */
  checkConvex(from: number, to: number): void;
}

interface Step {
  readonly cost: Fraction;
  readonly noise: number;
}

/**
 * The steps of `ABS(x − 1/3)` are 1 only up to the 15th digit of the costs. They are taken as the plain fraction
 * that they stand for, or else that digit would decide what is a tie.
 */
function stepBetween(from: number, to: number): Step {
  const cost = subtract(decimal(to), decimal(from));
  const noise = noiseOf(from) * Math.abs(from) + noiseOf(to) * Math.abs(to);
  return { cost: (noise > 0 && plainFractionNear(toNumber(cost), noise)) || cost, noise };
}

function checkRising(before: Step, after: Step, list: number, units: number): void {
  if (compare(before.cost, after.cost) <= 0) return;
  if (toNumber(subtract(before.cost, after.cost)) < before.noise + after.noise) return;
  throw new ApportionmentError({ code: "not-convex", list, units });
}

export function computed(cost: (units: number) => number, list: number, lower: number): Item {
  const stepAt = (units: number): Step => {
    const [from, to] = [cost(units), cost(units + 1)];
    if (!Number.isFinite(from) || !Number.isFinite(to)) throw invalid("costs", list);
    return stepBetween(from, to);
  };
  return {
    lower,
    upper: Infinity,
    step: (units) => stepAt(units).cost,
    checkConvex(from, to) {
      for (let units = from + 1; units < to; units++)
        checkRising(stepAt(units - 1), stepAt(units), list, units);
    },
  };
}

/** Checked throughout, at once. */
export function tabulated(costs: readonly number[], list: number): Item {
  if (costs.some((cost) => !Number.isFinite(cost) && cost !== Infinity)) throw invalid("costs", list);
  const lower = costs.findIndex(Number.isFinite);
  if (lower < 0) throw new ApportionmentError({ code: "empty-range", list });
  let upper = costs.length - 1;
  while (costs[upper] === Infinity) upper--;
  const gap = costs.indexOf(Infinity, lower);
  if (gap >= 0 && gap < upper) throw new ApportionmentError({ code: "not-convex", list, units: gap });

  const steps: Step[] = [];
  for (let units = lower; units < upper; units++) {
    const [before, step] = [steps.at(-1), stepBetween(costs[units], costs[units + 1])];
    if (before) checkRising(before, step, list, units);
    steps.push(before && compare(before.cost, step.cost) > 0 ? before : step);
  }
  return { lower, upper, step: (units) => steps[units - lower].cost, checkConvex: () => undefined };
}
