import { Votes, indices, type Counts } from "../../core";
import type { Call } from "../call";
import { choiceOf } from "../read/names";
import { numbersOf } from "../read/numbers";
import type { Shape } from "../read/range";

/** The argument `votes` with one cell for each list: under `add up`, the line of its sums. */
export interface SheetVotes extends Shape {
  readonly summed: boolean;
  /** To show. */
  readonly votes: readonly number[];
  /** For the core, since a sum of decimals may have more digits than a number holds. */
  readonly counts: Counts;
}

export function readVotes(call: Call): SheetVotes {
  const grid = call.argument("votes");
  const { rows, columns } = grid;
  const option = call.options.get("add up");
  const direction = option && choiceOf(option, ["rows", "columns"]);
  const cells = numbersOf(grid, { decimal: call.decimal });
  if (!direction) return { rows, columns, summed: false, votes: cells, counts: cells };

  const across = direction === "rows";
  const counts = across
    ? indices(columns).map((column) => indices(rows).map((row) => cells[row * columns + column]))
    : indices(rows).map((row) => cells.slice(row * columns, (row + 1) * columns));
  const shape = across ? { rows: 1, columns } : { rows, columns: 1 };
  return { ...shape, summed: true, votes: Votes.of(counts).values, counts };
}
