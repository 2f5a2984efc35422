import { indices } from "../numbers/integers";
import type { Tie } from "../outcome";
import type { Knot, Precedence } from "../solver/knot";
import type { CheapestFlow } from "./cheapest";
import { serveInTurn } from "./serving";
import type { Step } from "./steps";

/** How a table's ties are broken. Its cells are the first arcs of its network. */
export interface CellRule {
  readonly cells: number;
  /** Undefined leaves these cells tied. */
  precedenceOf(tied: readonly number[]): Precedence | undefined;
}

/** The fewest and most units of each cell, and the ties that the rule leaves. */
export function resolveCells({ certain, tied }: CheapestFlow, rule: CellRule): Knot & { ties: Tie[] } {
  const isCell = (step: Step): boolean => step.arc < rule.cells;
  const groups = tied.flatMap((steps) => {
    const cells = indices(steps.length).filter((place) => isCell(steps[place]));
    const precedence = rule.precedenceOf(cells.map((place) => steps[place].arc));
    return precedence ? serveInTurn(steps, cells, precedence) : [steps];
  });

  const fewest = certain.slice(0, rule.cells);
  const open = new Set(groups.flat());
  for (const step of tied.flat()) if (isCell(step) && step.taken && !open.has(step)) fewest[step.arc]++;
  const most = fewest.slice();
  const ties = groups.map((steps) => {
    const cells = steps.filter(isCell);
    for (const step of cells) most[step.arc]++;
    return { lists: cells.map((step) => step.arc), seats: cells.filter((step) => step.taken).length };
  });
  return { fewest, most, ties };
}
