import { clamp, filled } from "../numbers/integers";
import { incidenceOf, type Network } from "./network";

/** A flow that meets the supplies, and prices under which no step would gain more than `slack`. */
export interface PricedFlow {
  readonly flow: number[];
  readonly prices: Float64Array;
  readonly slack: number;
}

const SHRINK = 6;
const FINEST = 1e-10;

/**
 * A nearly cheapest flow by cost scaling (Goldberg and Tarjan). Unlike alternating scaling it cannot stall:
 * a node that is stuck raises its price by at least the slack, and the prices of a feasible network are bounded.
 */
export function nearlyCheapestFlow(network: Network): PricedFlow {
  const { nodes, tails, heads, lower, upper } = network;
  const { start, arcs } = incidenceOf(network);
  const flow = filled(tails.length, 0);
  const prices = new Float64Array(nodes);
  // An arc has a slot at each end, with the node across and the cost of sending it one more unit.
  const across = new Int32Array(arcs.length);
  const costs = new Float64Array(arcs.length);
  const forward = new Int32Array(tails.length);
  const backward = new Int32Array(tails.length);
  for (let node = 0; node < nodes; node++) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const arc = arcs[slot];
      across[slot] = tails[arc] + heads[arc] - node;
      (tails[arc] === node ? forward : backward)[arc] = slot;
    }
  }
  const cursor = start.slice();
  const excess = network.supplies.slice();
  let active: number[] = [];

  let scale = 1;
  for (let arc = 0; arc < tails.length; arc++) {
    setFlow(arc, lower[arc]);
    if (lower[arc] < upper[arc]) scale = Math.max(scale, Math.abs(costs[forward[arc]]));
  }
  let slack = scale;
  do {
    slack /= SHRINK;
    for (let arc = 0; arc < tails.length; arc++) {
      const tension = prices[tails[arc]] - prices[heads[arc]];
      if (costs[forward[arc]] < tension || costs[backward[arc]] < -tension) setFlow(arc, wanted(arc));
    }
    for (let node = 0; node < nodes; node++) if (excess[node] > 0) active.push(node);
    while (active.length > 0) {
      const batch = active;
      active = [];
      for (const node of batch) discharge(node);
    }
  } while (slack > scale * FINEST);
  return { flow, prices, slack };

  function wanted(arc: number): number {
    return clamp(network.unitsAt(arc, prices[tails[arc]] - prices[heads[arc]]), lower[arc], upper[arc]);
  }

  function setFlow(arc: number, units: number): void {
    excess[tails[arc]] -= units - flow[arc];
    excess[heads[arc]] += units - flow[arc];
    flow[arc] = units;
    costs[forward[arc]] = units < upper[arc] ? network.estimate(arc, units) : Infinity;
    costs[backward[arc]] = units > lower[arc] ? -network.estimate(arc, units - 1) : Infinity;
  }

  function discharge(node: number): void {
    const end = start[node + 1];
    let slot = cursor[node];
    while (excess[node] > 0) {
      while (slot < end && prices[across[slot]] + costs[slot] >= prices[node]) slot++;
      if (slot < end) {
        push(node, slot);
      } else {
        slot = start[node];
        raisePrice(node);
      }
    }
    cursor[node] = slot;
  }

  /** Just far enough that the cheapest way out is worth taking. */
  function raisePrice(node: number): void {
    let lowest = Infinity;
    for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
      const hurdle = prices[across[slot]] + costs[slot];
      if (hurdle < lowest) lowest = hurdle;
    }
    prices[node] = Math.max(prices[node], lowest + slack);
  }

  function push(node: number, slot: number): void {
    const arc = arcs[slot];
    const direction = tails[arc] === node ? 1 : -1;
    const units = excess[node] > 1 ? clamp(direction * (wanted(arc) - flow[arc]), 1, excess[node]) : 1;
    setFlow(arc, flow[arc] + direction * units);
    const gained = excess[across[slot]];
    if (gained > 0 && gained <= units) active.push(across[slot]);
  }
}
