import { sumOf } from "./numbers/integers";
import { tiedItems, type Knot } from "./solver/knot";

/** Lists whose seats differ between equally good results. */
export interface Tie {
  readonly lists: number[];
  /** The seats at stake: what they hold together beyond their fewest. */
  readonly seats: number;
}

export interface Decided {
  readonly status: "decided";
  readonly seats: number[];
  readonly fewest: number[];
  readonly most: number[];
  readonly ties: Tie[];
}

/** Has no `seats`, so that it cannot be taken for a result. */
export interface Tied {
  readonly status: "tied";
  readonly seats?: undefined;
  /** The fewest and the most that each list holds in any of the equally good results. */
  readonly fewest: number[];
  readonly most: number[];
  readonly ties: Tie[];
}

export type Outcome = Decided | Tied;

export function outcomeOf({ fewest, most }: Knot, ties: Tie[]): Outcome {
  if (ties.length > 0) return { status: "tied", fewest, most, ties };
  return { status: "decided", seats: fewest, fewest, most: fewest, ties };
}

export function outcomeOfKnot(knot: Knot, total: number): Outcome {
  const lists = tiedItems(knot);
  return outcomeOf(knot, lists.length > 0 ? [{ lists, seats: total - sumOf(knot.fewest) }] : []);
}
