import { indices } from "../numbers/integers";
import { incidenceOfSteps, type Step } from "./steps";

/** A node with so few steps is searched at once, before its hub's thousands of other neighbours. */
const FEW_STEPS = 4;

/** Tied steps, known by their places, that are flipped along cycles to make room for one of them. */
export class CycleSearch {
  readonly taken: Uint8Array;
  /** Steps that may no longer be flipped. */
  readonly fixed: Uint8Array;
  /** No cycle joins nodes of different regions, so no search need leave its own. */
  readonly regions: Int32Array;
  private readonly graph: ReturnType<typeof incidenceOfSteps>;
  private readonly seen: Int32Array;
  private readonly via: Int32Array;
  private searches = 0;

  constructor(steps: readonly Step[]) {
    this.graph = incidenceOfSteps(steps);
    this.taken = Uint8Array.from(steps, (step) => Number(step.taken));
    this.fixed = new Uint8Array(steps.length);
    [this.regions, this.seen, this.via] = indices(3).map(() => new Int32Array(this.graph.nodes));
  }

  /** Flips a cycle through the step, if it is not taken yet and there is one. */
  take(step: number): boolean {
    if (this.taken[step]) return true;
    const { tails, heads } = this.graph;
    const [from, goal] = [heads[step], tails[step]];
    if (this.regions[from] !== this.regions[goal] || !this.findPath(from, goal)) return false;
    for (let node = goal; node !== from; node = tails[this.via[node]] + heads[this.via[node]] - node) {
      this.taken[this.via[node]] ^= 1;
    }
    this.taken[step] = 1;
    return true;
  }

  /** Leaves the path in `via`. Where a search finds none, all that it reached becomes a region of its own. */
  private findPath(from: number, goal: number): boolean {
    const { tails, heads, start, arcs } = this.graph;
    const { regions, seen, via, taken, fixed } = this;
    const search = ++this.searches;
    const isSmall = (node: number): boolean => start[node + 1] - start[node] <= FEW_STEPS;
    const target = (arc: number): number => (taken[arc] ? tails[arc] : heads[arc]);
    const lastSteps = isSmall(goal)
      ? arcs.slice(start[goal], start[goal + 1]).filter((arc) => !fixed[arc] && target(arc) === goal)
      : [];
    if (isSmall(goal) && lastSteps.length === 0) return false;
    const reached = [from];

    const expand = (node: number): boolean => {
      const last = lastSteps.find((arc) => tails[arc] + heads[arc] - goal === node);
      if (last !== undefined) via[goal] = last;
      // Backward, because the steps that come first are usually the first to be fixed.
      for (let at = start[node + 1] - 1; at >= start[node] && last === undefined; at--) {
        if (fixed[arcs[at]]) continue;
        const next = taken[arcs[at]] ? tails[arcs[at]] : heads[arcs[at]];
        if (seen[next] === search || regions[next] !== regions[from]) continue;
        seen[next] = search;
        via[next] = arcs[at];
        reached.push(next);
        const urgent = isSmall(next) || lastSteps.some((arc) => tails[arc] + heads[arc] - goal === next);
        if (next === goal || (urgent && expand(next))) return true;
      }
      return last !== undefined;
    };

    seen[from] = search;
    for (const node of reached) if (expand(node)) return true;
    for (const node of reached) regions[node] = search;
    return false;
  }
}
