import { filled } from "../numbers/integers";
import { incidenceOf, type Arcs, type Incidence } from "./network";

/** One unit of an arc's flow that may or may not belong to the cheapest flow. */
export interface Step {
  readonly arc: number;
  readonly units: number;
  readonly tail: number;
  readonly head: number;
  /** A step that is taken can only be given back, so it then leads from head to tail. */
  taken: boolean;
}

/** The steps as arcs, with only the nodes that they touch, numbered afresh. */
export function incidenceOfSteps(steps: readonly Step[]): Arcs & Incidence {
  const numbers = new Map<number, number>();
  const renumber = (node: number): number => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
  const tails = steps.map((step) => renumber(step.tail));
  const heads = steps.map((step) => renumber(step.head));
  const graph = { nodes: numbers.size, tails, heads };
  return { ...graph, ...incidenceOf(graph) };
}

/** The steps that can be flipped without changing any node's balance, by strong component (Kosaraju). */
export function cyclesOf(steps: readonly Step[]): Step[][] {
  const { nodes, tails, heads, start, arcs } = incidenceOfSteps(steps);
  const finished: number[] = [];
  const visited = filled(nodes, 0);
  const cursor = start.slice();
  for (let root = 0; root < nodes; root++) {
    for (const path = visited[root]++ ? [] : [root]; path.length > 0;) {
      const node = path[path.length - 1];
      if (cursor[node] === start[node + 1]) {
        finished.push(node);
        path.pop();
        continue;
      }
      const step = arcs[cursor[node]++];
      const next = steps[step].taken ? tails[step] : heads[step];
      if (!visited[next]++) path.push(next);
    }
  }

  const component = filled(nodes, -1);
  for (const root of finished.reverse()) {
    if (component[root] >= 0) continue;
    component[root] = root;
    const reached = [root];
    for (const node of reached) {
      for (let at = start[node]; at < start[node + 1]; at++) {
        const previous = steps[arcs[at]].taken ? heads[arcs[at]] : tails[arcs[at]];
        if (component[previous] >= 0) continue;
        component[previous] = root;
        reached.push(previous);
      }
    }
  }

  const groups = new Map<number, Step[]>();
  steps.forEach((step, index) => {
    const root = component[tails[index]];
    if (root !== component[heads[index]]) return;
    if (!groups.has(root)) groups.set(root, []);
    groups.get(root)?.push(step);
  });
  return [...groups.values()];
}
