import { ranks, type Precedence } from "../solver/knot";
import { CycleSearch } from "./cycle-search";
import { cyclesOf, type Step } from "./steps";

/**
 * Gives the tied cells, by their places among the steps, their step in order of precedence, each where the
 * earlier ones leave a way. Returns the groups that stay tied because equals stand in each other's way.
 */
export function serveInTurn(
  steps: readonly Step[],
  cells: readonly number[],
  precedence: Precedence,
): Step[][] {
  const search = new CycleSearch(steps);
  const left = ranks(cells, (a, b) => precedence(steps[a].arc, steps[b].arc)).flatMap((rank) =>
    serve(steps, search, rank),
  );
  writeBack(steps, search);
  return left;
}

function writeBack(steps: readonly Step[], { taken }: CycleSearch): void {
  steps.forEach((step, place) => (step.taken = taken[place] === 1));
}

function serve(steps: readonly Step[], search: CycleSearch, rank: readonly number[]): Step[][] {
  const { fixed, regions } = search;
  const claims = rank.filter((step) => !fixed[step] && search.take(step));
  const regionsBefore = claims.length > 1 ? regions.slice() : regions;
  const grant = (step: number): number => (fixed[step] ||= Number(search.take(step)));
  const refused = new Set(claims.filter((step) => !grant(step)).map((step) => steps[step]));
  if (refused.size === 0) return [];

  // Each could be served alone but not all together: the rule cannot choose, so their groups are set aside.
  regions.set(regionsBefore);
  for (const step of claims) fixed[step] = 0;
  writeBack(steps, search);
  const groups = cyclesOf(steps.filter((_, place) => !fixed[place])).filter((group) =>
    group.some((step) => refused.has(step)),
  );
  const aside = new Set(groups.flat());
  steps.forEach((step, place) => (fixed[place] ||= Number(aside.has(step))));
  claims.forEach(grant);
  return groups;
}
