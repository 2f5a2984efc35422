import { count, distinct, groupBy, most, sample, shareOf } from "../arrays";
import { isLabel, textOf, type GridCell } from "../grid";
import { isName, keyOf, labelsAt } from "../labels";
import { LIST_ROLES, type ListRole } from "../reading";
import type { Term } from "../words/vocabulary";
import { isTitled, says, yearIn } from "../words/words";
import { hinted } from "./series";
import type { Series } from "./hints";

/** A column of labels, seen in the rows that hold votes. */
export interface Key extends Series {
  readonly labels: GridCell[];
  readonly keys: string[];
  /** For every row of the table, its label or the last one above it. */
  readonly carried: GridCell[];
  readonly values: number;
  /** How often the label changes. That of a district changes seldom, and that of a list within it on every row. */
  readonly runs: number;
  readonly isText: boolean;
}

export const shareSaying = ({ labels }: Key, ...terms: Term[]): number =>
  shareOf(sample(labels, 300), (cell) => says(textOf(cell), ...terms));

/** Codes, links and the names of files are texts too. */
const isWord = (cell: GridCell): boolean =>
  isName(cell) && !/^\P{L}+$|\d{6}|^https?:|\.\w{3}$/u.test(cell.text);

export function keyAt(series: Series, places: number[]): Key {
  const labels = labelsAt(series.cells, places);
  const keys = labels.map(keyOf);
  const runs = count(keys, (key, at) => key !== keys[at - 1]);
  const carried = labelsAt(series.cells, [...series.cells.keys()], true);
  const isText = most(sample(labels, 300).filter(isLabel), isWord);
  return { ...series, labels, keys, carried, values: distinct(keys), runs, isText };
}

export function keysOf(all: Series[], places: number[]): Key[] {
  const isUsed = (one: Series): boolean =>
    places.some((at) => isLabel(one.cells[at])) || isTitled(one, ...LIST_ROLES);
  return hinted(all, "label", "id")
    .map((series) => keyAt(series, places))
    .filter((key) => key.values > 1 || isUsed(key));
}

/** The columns that say something more of each list, and the rest but for remarks. */
export function splitKeys(keys: Key[]): { roles: [number, ListRole][]; open: Key[] } {
  // "Party or alliance" heads the names.
  const roleOf = (key: Key): ListRole | undefined =>
    keys.length > 1 || key.keys.includes("")
      ? LIST_ROLES.filter((role) => isTitled(key, role)).at(-1)
      : undefined;
  return {
    roles: groupBy(keys.filter(roleOf), roleOf).map(([key]) => [key.at, roleOf(key) as ListRole]),
    open: keys.filter((key) => !roleOf(key) && !isTitled(key, "remark")),
  };
}

/** How many different things these keys name together. */
export function valuesOf(...together: (Key | undefined)[]): number {
  const [first, ...rest] = together.filter((key) => key !== undefined);
  return distinct(
    first?.keys.map((key, at) => rest.reduce((joined, { keys }) => `${joined}\n${keys[at]}`, key)) ?? [],
  );
}

export const groupsRows = ({ values, keys }: Key): boolean => values > 1 && 3 * values <= 2 * keys.length;

/** The share of the named rows whose name another row has had, in the same district if one is given. */
function repeatsOf(names: Key, within: (Key | undefined)[]): number {
  const unnamed = count(names.keys, (key) => key === "");
  return 1 - (valuesOf(names, ...within) - Math.sign(unnamed)) / (names.keys.length - unnamed);
}

/** Many lists share their name with another of their district. */
export const namesRepeat = (names: Key | undefined, ...within: (Key | undefined)[]): boolean =>
  names !== undefined && repeatsOf(names, within) > 0.2;

/** The same names come again, as the lists of a long table do. */
export const recur = (names: Key): boolean => repeatsOf(names, []) > 0.1;

export const isArea = (key: Key): boolean => isTitled(key, "districts", "places") && !isTitled(key, "names");
export const isLabelled = ({ hint }: Key): boolean => hint === "label" || hint === "id";
export const holdsYears = ({ labels }: Key): boolean =>
  most(
    sample(labels, 50),
    ({ text }) => yearIn(text) !== undefined && text.length <= 20 && !/:\d/.test(text),
  );
