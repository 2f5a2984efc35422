import type { Area } from "../../sheet";
import { groupBy } from "../arrays";
import { textOf, type GridCell } from "../grid";
import type { ColumnRole, Corrections, Doubt, Parts, Question, Reading, RowRole } from "../reading";
import type { Counted, Sum } from "../sums/counted";
import { isTitled, says, saysOnly, seatsInLabel } from "../words/words";

/** Which of a table's rows or columns are the lists. */
export interface Lists {
  readonly lists: Counted[];
  /** The total over all lists, whose parts may include blank and invalid votes. */
  readonly total?: Sum;
  readonly subtotals: Sum[];
  /** Those that may be lists or not. */
  readonly doubtful: { readonly total: Counted[]; readonly other: Counted[]; readonly seats?: Counted[] };
  readonly doubts: Doubt[];
  /** A figure larger than the total stands beside it, as the electorate does. Districts have none such. */
  readonly hasElectorate: boolean;
}

/** A reading before the user's corrections. A later role for a row or column overrules an earlier one. */
export interface Draft extends Pick<Reading, "parts" | "merge" | "doubts" | "printed"> {
  readonly rows: [number, RowRole][];
  readonly columns: [number, ColumnRole][];
}

export interface Context {
  readonly said: Corrections;
  /** Figures that the user has selected as the votes. No guess takes any of them away. */
  readonly block?: Area;
  /** The lists are named in a column, where the seats and the electorate seldom stand among them. */
  readonly areRecords?: boolean;
  /** Whether the sheet gives seats for districts with these labels. */
  readonly hasSeats: (districts: GridCell[]) => boolean;
}

/** More areas than this, without seats, are polling places. */
export const MOST_DISTRICTS = 60;

export const withRole = <const Role>(places: readonly number[], role: Role): [number, Role][] =>
  places.map((at) => [at, role]);

/** The question whether these rows or columns have one of the roles, if there are any. */
export const askRows = (why: Question, at: number[], ...choices: RowRole[]): Doubt[] =>
  at.length > 0 ? [{ about: "rows", why, at, choices }] : [];

export const askColumns = (why: Question, at: number[], ...choices: ColumnRole[]): Doubt[] =>
  at.length > 0 ? [{ about: "columns", why, at, choices }] : [];

export function askParts(labels: GridCell[], ...choices: Parts[]): Doubt {
  const examples = [...new Set(labels.slice(0, 20).map(textOf))].filter(Boolean).slice(0, 3);
  return { about: "parts", choices, examples };
}

export const seatsKnown = ({ hasSeats }: Context, labels: GridCell[]): boolean =>
  labels.length > 0 && (labels.every((cell) => seatsInLabel(textOf(cell)) !== undefined) || hasSeats(labels));

/** The roles of the lists and of what stands among them. `rowsOf` gives the rows behind each, `nameOf` its name. */
export function listRoles(
  found: Lists,
  all: Counted[],
  rowsOf: (one: Counted) => number[],
  nameOf: (row: number) => string,
): Pick<Draft, "rows" | "doubts"> {
  const roleOf = (name: string): RowRole => {
    if (says(name, "others")) return "exclude";
    return saysOnly(name, "votes") && !says(name, "names") && !found.total ? "ignore" : "list";
  };
  // Most laws take thresholds from the votes for lists alone; Spain's counts the blank ones too.
  const blanks = all.filter((one) => one.hint === "spoilt" && isTitled(one, "blank"));
  const areCounted = found.total?.parts.some((one) => blanks.includes(one)) ?? true;
  const spanish = blanks.filter(({ titles }) => areCounted && /en blanco/i.test(titles.join()));
  const { total, other, seats } = found.doubtful;
  const byHeading = (some: Counted[] = []): number[][] =>
    groupBy(some, ({ titles }) => titles.at(-1)).map((group) => group.flatMap(rowsOf));
  return {
    rows: [
      ...found.lists.flatMap(rowsOf).map((row): [number, RowRole] => [row, roleOf(nameOf(row))]),
      ...withRole(spanish.flatMap(rowsOf), "exclude"),
    ],
    doubts: [
      ...found.doubts,
      ...askRows("blank", blanks.flatMap(rowsOf), "ignore", "exclude"),
      ...byHeading(total).flatMap((at) => askRows("total", at, "ignore", "list")),
      ...askRows("other", other.flatMap(rowsOf), "ignore", "list"),
      ...byHeading(seats).flatMap((at) => askRows("seats", at, "ignore", "seats", "list")),
    ],
  };
}
