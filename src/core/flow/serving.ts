import { indices } from "../numbers/integers";
import { ranks, type Precedence } from "../solver/knot";
import { cyclesOf, incidenceOfSteps, type Step } from "./steps";

/**
 * Gives tied cells their step in order of precedence, each where the earlier ones leave a way, and returns the
 * groups that stay tied because cells of equal precedence stand in each other's way.
 */
export function serveInTurn(
  steps: readonly Step[],
  cells: readonly Step[],
  precedence: Precedence,
): Step[][] {
  const serving = new Serving(steps);
  const places = new Map(steps.map((step, place) => [step, place]));
  const left: Step[][] = [];
  for (const rank of ranks(indices(cells.length), (a, b) => precedence(cells[a].arc, cells[b].arc))) {
    const claims = rank.map((cell) => places.get(cells[cell]) as number);
    left.push(...serving.serve(claims));
  }
  steps.forEach((step, place) => (step.taken = serving.taken[place] === 1));
  return left;
}

class Serving {
  readonly taken: Uint8Array;
  private readonly fixed: Uint8Array;
  private readonly graph: ReturnType<typeof incidenceOfSteps>;
  /** No cycle joins nodes of different regions, so no search need leave its own. */
  private readonly region: Int32Array;
  private readonly seen: Int32Array;
  private readonly via: Int32Array;
  private readonly reached: Int32Array;
  private searches = 0;

  constructor(private readonly steps: readonly Step[]) {
    this.graph = incidenceOfSteps(steps);
    this.taken = Uint8Array.from(steps, (step) => Number(step.taken));
    this.fixed = new Uint8Array(steps.length);
    [this.region, this.seen, this.via, this.reached] = indices(4).map(() => new Int32Array(this.graph.nodes));
  }

  serve(rank: readonly number[]): Step[][] {
    const claims = rank.filter((step) => !this.fixed[step] && this.take(step));
    const regions = this.region.slice(0, claims.length > 1 ? undefined : 0);
    const refused = new Set<Step>();
    for (const step of claims) {
      if (this.take(step)) this.fixed[step] = 1;
      else refused.add(this.steps[step]);
    }
    if (refused.size === 0) return [];

    // Each could be served alone but not all together: the rule cannot choose, so their groups are set aside.
    this.region.set(regions);
    for (const step of claims) this.fixed[step] = 0;
    this.steps.forEach((step, place) => (step.taken = this.taken[place] === 1));
    const loose = this.steps.filter((_, place) => !this.fixed[place]);
    const groups = cyclesOf(loose).filter((group) => group.some((step) => refused.has(step)));
    const aside = new Set(groups.flat());
    this.steps.forEach((step, place) => (this.fixed[place] ||= Number(aside.has(step))));
    for (const step of claims) if (!this.fixed[step] && this.take(step)) this.fixed[step] = 1;
    return groups;
  }

  /** Flips a cycle through the step, if it is not taken yet and there is one. */
  private take(step: number): boolean {
    if (this.taken[step]) return true;
    const { tails, heads, start, arcs } = this.graph;
    const { region, seen, via, reached, taken, fixed } = this;
    const [from, goal] = [heads[step], tails[step]];
    if (region[from] !== region[goal]) return false;
    const search = ++this.searches;
    seen[from] = search;
    reached[0] = from;
    let count = 1;
    for (let done = 0; done < count && seen[goal] !== search; done++) {
      for (let at = start[reached[done]], end = start[reached[done] + 1]; at < end; at++) {
        const arc = arcs[at];
        const next = taken[arc] ? tails[arc] : heads[arc];
        if (fixed[arc] || seen[next] === search || region[next] !== region[from]) continue;
        seen[next] = search;
        via[next] = arc;
        reached[count++] = next;
      }
    }
    if (seen[goal] !== search) {
      for (const node of reached.subarray(0, count)) region[node] = search;
      return false;
    }
    for (let node = goal; node !== from; node = tails[via[node]] + heads[via[node]] - node)
      taken[via[node]] ^= 1;
    taken[step] = 1;
    return true;
  }
}
