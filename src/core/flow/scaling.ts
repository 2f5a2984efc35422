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
  const up = new Float64Array(tails.length);
  const down = new Float64Array(tails.length);
  const prices = new Float64Array(nodes);
  const cursor = start.slice();
  let excess: number[] = [];
  let active: number[] = [];

  let scale = 1;
  for (let arc = 0; arc < tails.length; arc++) {
    setFlow(arc, lower[arc]);
    if (lower[arc] < upper[arc]) scale = Math.max(scale, Math.abs(up[arc]));
  }
  let slack = scale;
  do {
    slack /= SHRINK;
    excess = network.supplies.slice();
    for (let arc = 0; arc < tails.length; arc++) {
      const tension = prices[tails[arc]] - prices[heads[arc]];
      if (up[arc] < tension || down[arc] > tension) setFlow(arc, wanted(arc, tension));
      excess[tails[arc]] -= flow[arc];
      excess[heads[arc]] += flow[arc];
    }
    for (let node = 0; node < nodes; node++) if (excess[node] > 0) active.push(node);
    while (active.length > 0) {
      const batch = active;
      active = [];
      for (const node of batch) discharge(node);
    }
  } while (slack > scale * FINEST);
  return { flow, prices, slack };

  function wanted(arc: number, tension: number): number {
    return clamp(network.unitsAt(arc, tension), lower[arc], upper[arc]);
  }

  function setFlow(arc: number, units: number): void {
    flow[arc] = units;
    up[arc] = units < upper[arc] ? network.estimate(arc, units) : Infinity;
    down[arc] = units > lower[arc] ? network.estimate(arc, units - 1) : -Infinity;
  }

  /** The price that a node must exceed to send a unit along, or back along, an arc. */
  function hurdle(node: number, arc: number): number {
    return tails[arc] === node ? prices[heads[arc]] + up[arc] : prices[tails[arc]] - down[arc];
  }

  function discharge(node: number): void {
    while (excess[node] > 0) {
      if (cursor[node] === start[node + 1]) {
        let lowest = Infinity;
        for (let at = start[node]; at < start[node + 1]; at++)
          lowest = Math.min(lowest, hurdle(node, arcs[at]));
        prices[node] = Math.max(prices[node], lowest + slack);
        cursor[node] = start[node];
      }
      const arc = arcs[cursor[node]];
      if (hurdle(node, arc) < prices[node]) push(node, arc);
      else cursor[node]++;
    }
  }

  function push(node: number, arc: number): void {
    const direction = tails[arc] === node ? 1 : -1;
    const other = direction > 0 ? heads[arc] : tails[arc];
    const room =
      excess[node] > 1 ? direction * (wanted(arc, prices[tails[arc]] - prices[heads[arc]]) - flow[arc]) : 1;
    const units = clamp(room, 1, excess[node]);
    setFlow(arc, flow[arc] + direction * units);
    excess[node] -= units;
    excess[other] += units;
    if (excess[other] > 0 && excess[other] <= units) active.push(other);
  }
}
