import type { Fraction } from "../numbers/fraction";
import { filled } from "../numbers/integers";

export interface Arcs {
  readonly nodes: number;
  readonly tails: readonly number[];
  readonly heads: readonly number[];
}

/** Arcs with convex costs, known as floats. A table is one: its rows and columns are nodes, its cells arcs. */
export interface Network extends Arcs {
  /** What each node sends out beyond what it takes in. Some flow within the bounds must meet it. */
  readonly supplies: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** The cost of the step from `units` to `units` + 1. */
  estimate(arc: number, units: number): number;
  /** How many steps cost less than `price`, bounds aside. */
  unitsAt(arc: number, price: number): number;
}

export interface ExactNetwork extends Network {
  /** No simple cycle has more arcs. */
  readonly longestCycle: number;
  /** Along a path, costs add up or multiply. In the second case the estimates are their logarithms. */
  readonly costs: "add" | "multiply";
  cost(arc: number, units: number): Fraction;
}

/** The arcs at node v are `arcs[start[v]]` up to `arcs[start[v + 1] − 1]`. */
export interface Incidence {
  readonly start: number[];
  readonly arcs: number[];
}

export function incidenceOf({ nodes, tails, heads }: Arcs): Incidence {
  const start = filled(nodes + 1, 0);
  for (let arc = 0; arc < tails.length; arc++) {
    start[tails[arc] + 1]++;
    start[heads[arc] + 1]++;
  }
  for (let node = 0; node < nodes; node++) start[node + 1] += start[node];
  const next = start.slice();
  const arcs = filled(2 * tails.length, 0);
  for (let arc = 0; arc < tails.length; arc++) {
    arcs[next[tails[arc]]++] = arc;
    arcs[next[heads[arc]]++] = arc;
  }
  return { start, arcs };
}
