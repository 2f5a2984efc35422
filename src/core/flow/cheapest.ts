import {
  ONE,
  ZERO,
  absolute,
  add,
  compare,
  divide,
  multiply,
  subtract,
  toNumber,
  type Fraction,
} from "../numbers/fraction";
import { filled } from "../numbers/integers";
import type { ExactNetwork, Network } from "./network";
import { nearlyCheapestFlow, type PricedFlow } from "./scaling";
import { cyclesOf, incidenceOfSteps, type Step } from "./steps";

export interface CheapestFlow {
  /** The steps that every cheapest flow takes. */
  readonly certain: number[];
  /** The steps that only some take, flipped as in one of them, in groups that do not touch. */
  readonly tied: Step[][];
  /** Nearly right, for those who need divisors. */
  readonly prices: Float64Array;
}

/**
 * All cheapest flows, exactly. Floats find one that is nearly cheapest, which settles every step that is
 * further from its price than the slack can add up to around a cycle. The others are measured exactly against
 * each other, and what difference remains is magnified and solved again, until it is nil: a tie.
 */
export function cheapestFlow(network: ExactNetwork): CheapestFlow {
  const first = nearlyCheapestFlow(network);
  const certain = first.flow;
  let open = doubtfulSteps(network, first, network.longestCycle);
  for (const step of open) if (step.taken) certain[step.arc]--;

  for (;;) {
    const tied = cyclesOf(open);
    const cyclic = tied.flat();
    settle(open, cyclic);
    const costs = magnifiedCosts(network, cyclic);
    if (!costs) return { certain, tied, prices: first.prices };

    const remainder = networkOfSteps(cyclic, costs);
    const next = nearlyCheapestFlow(remainder);
    cyclic.forEach((step, index) => (step.taken = next.flow[index] === 1));
    open = doubtfulSteps(remainder, next, network.longestCycle).map(({ arc }) => cyclic[arc]);
    settle(cyclic, open);
  }

  function settle(steps: readonly Step[], except: readonly Step[]): void {
    const stillOpen = new Set(except);
    for (const step of steps) if (step.taken && !stillOpen.has(step)) certain[step.arc]++;
  }
}

function doubtfulSteps(network: Network, { flow, prices, slack }: PricedFlow, longestCycle: number): Step[] {
  const reach = 2 * longestCycle * slack;
  const steps: Step[] = [];
  for (let arc = 0; arc < flow.length; arc++) {
    const [tail, head] = [network.tails[arc], network.heads[arc]];
    const tension = prices[tail] - prices[head];
    for (
      let units = flow[arc];
      units < network.upper[arc] && network.estimate(arc, units) <= tension + reach;
      units++
    ) {
      steps.push({ arc, units, tail, head, taken: false });
    }
    for (
      let units = flow[arc] - 1;
      units >= network.lower[arc] && network.estimate(arc, units) >= tension - reach;
      units--
    ) {
      steps.push({ arc, units, tail, head, taken: true });
    }
  }
  return steps;
}

/** Each step's cost against exact prices from a spanning tree, scaled so the largest is 1; none if all are 0. */
function magnifiedCosts(network: ExactNetwork, steps: readonly Step[]): number[] | undefined {
  if (steps.length === 0) return undefined;
  const adds = network.costs === "add";
  const [neutral, combine, remove] = adds ? [ZERO, add, subtract] : [ONE, multiply, divide];
  const { nodes, tails, heads, start, arcs } = incidenceOfSteps(steps);
  const costs = steps.map((step) => network.cost(step.arc, step.units));
  const prices = new Array<Fraction>(nodes);
  for (let root = 0; root < nodes; root++) {
    if (root in prices) continue;
    prices[root] = neutral;
    const reached = [root];
    for (const node of reached) {
      for (const step of arcs.slice(start[node], start[node + 1])) {
        const other = tails[step] + heads[step] - node;
        if (other in prices) continue;
        prices[other] = (other === tails[step] ? combine : remove)(prices[node], costs[step]);
        reached.push(other);
      }
    }
  }

  const gaps = costs.map((cost, step) => {
    const { n, d } = remove(combine(cost, prices[heads[step]]), prices[tails[step]]);
    return { n: adds ? n : n - d, d };
  });
  const largest = gaps.reduce((most, gap) => (compare(absolute(gap), most) > 0 ? absolute(gap) : most), ZERO);
  if (largest.n === 0n) return undefined;
  return gaps.map((gap) => {
    const size = adds ? 0 : toNumber(gap);
    return toNumber(divide(gap, largest)) * (size === 0 ? 1 : Math.log1p(size) / size);
  });
}

function networkOfSteps(steps: readonly Step[], costs: readonly number[]): Network {
  const { nodes, tails, heads } = incidenceOfSteps(steps);
  const supplies = filled(nodes, 0);
  steps.forEach(({ taken }, step) => {
    supplies[tails[step]] += Number(taken);
    supplies[heads[step]] -= Number(taken);
  });
  return {
    nodes,
    supplies,
    tails,
    heads,
    lower: filled(steps.length, 0),
    upper: filled(steps.length, 1),
    estimate: (arc) => costs[arc],
    unitsAt: (arc, price) => (costs[arc] < price ? 1 : 0),
  };
}
