import { labelKey } from "../../functions";
import { best, count, distinct, groupBy, most, pointsOf, prefer, sample, shareOf, sum } from "../arrays";
import { isLabel, textOf, type GridCell } from "../grid";
import { isName, keyOf, labelsAt } from "../labels";
import { LIST_ROLES, type ListRole } from "../reading";
import { MOST_LISTS } from "../sums/totals";
import type { Term } from "../words/vocabulary";
import { isTitled, says, yearIn } from "../words/words";
import { countedOver, hinted, placesOf, withFigures, type Table } from "./series";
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

function keyAt(series: Series, places: number[]): Key {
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

/** A column for each district's winner repeats the headings of the lists. */
export function namesWinners({ isText, keys }: Key, lists: Series[]): boolean {
  const headings = new Set(hinted(lists, "count").flatMap(({ titles }) => titles.map(labelKey)));
  return isText && most(sample(keys, 50), (key) => headings.has(key));
}

/** Numbers serve as labels where they repeat as those of a district or of its lists do. */
function numberKeys(columns: Series[], places: number[]): Key[] {
  // Small counts recur too, but in no order.
  const comeInTurn = ({ keys }: Key): boolean =>
    most(keys.slice(0, 500), (key, at) => keys[keys.indexOf(key, at + 1) + 1] === keys[at + 1]);
  const cycles = (key: Key): boolean =>
    2 * key.values <= places.length &&
    10 * key.runs > 8 * places.length &&
    !key.keys.includes("") &&
    (hinted(columns, "count").length < 5 || (key.values <= MOST_LISTS && comeInTurn(key)));
  return hinted(columns, "count", "steady")
    .slice(0, -1)
    .slice(0, 8)
    .filter(({ cells }) => most(sample(places, 50), (at) => cells[at].number > 0))
    .map((series) => keyAt(series, places))
    .filter((key) => groupsRows(key) && (2 * key.runs <= places.length || cycles(key)));
}

/** Each has several of the other, as lists and areas do. */
export const cross = (a: Key, b: Key): boolean => 2 * valuesOf(a, b) > 3 * Math.max(a.values, b.values);

/** How much of the spread of the votes goes with the label, from 0 to 1. Lists differ more than anything else does. */
function explained({ keys, values }: Key, votes: number[]): number {
  const logs = votes.map((number) => Math.log1p(Math.abs(number)));
  const spread = (some: number[], mean = sum(some) / some.length): number =>
    sum(some.map((log) => (log - mean) ** 2));
  const within = sum(groupBy(logs, (_, at) => keys[at]).map((some) => spread(some)));
  return Math.max(0, 1 - within / (logs.length - values) / (spread(logs) / (logs.length - 1))) || 0;
}

/** So many rows may well be a list each. */
const FEW = 60;

/** What the labels of a table's rows stand for. */
export interface Keys {
  readonly roles: [number, ListRole][];
  /** The columns that may name the lists, the likeliest first. */
  readonly names: Key[];
  /** The columns that may name an area, or say which vote a row holds. */
  readonly others: Key[];
}

export function keysIn({ rows, columns }: Table): Keys {
  const places = placesOf(withFigures(rows));
  const { roles, open } = splitKeys([...keysOf(columns, places), ...numberKeys(columns, places)]);
  const others = open.filter((key) => !namesWinners(key, columns) && (key.values > 1 || open.length === 1));

  const hasParties = (key: Key): boolean => shareSaying(key, "party", "names") > 0.2;
  const figures = hinted(columns, "count", "total").map(
    (one) => countedOver([one], withFigures(rows))[0].numbers,
  );
  const votes = best(figures, (numbers) => distinct(sample(numbers, 500))) ?? [];
  // Hundreds of different names are candidates, unless people are counted and not votes.
  const areFew = places.length <= FEW || columns.some((one) => isTitled(one, "population"));
  const signs = (key: Key): [boolean | number, number][] => [
    [isTitled(key, "names"), 4],
    [isTitled(key, "name"), 0.5],
    [hasParties(key), 2],
    [key.isText, 2],
    [isLabelled(key), 1],
    [groupsRows(key) ? explained(key, votes) : areFew ? 1.1 : Number(key.values <= MOST_LISTS) - 0.5, 3],
    [!areFew && key.values > 4 * MOST_LISTS, -2],
    [key.values < 4 && places.length > FEW, -2],
    [key.runs < 2 * key.values && others.some((other) => other.runs > key.runs && cross(key, other)), -2],
    [isArea(key), -1],
  ];
  const byDetail = [...others].sort((a, b) => b.values - a.values);
  // Seats go to lists, on which candidates of several parties may stand.
  const told = byDetail.filter(
    (key) => isTitled(key, "names") && key.isText && (key.values < places.length || key.values <= MOST_LISTS),
  );
  const first = prefer(
    byDetail
      .map((key) => ({ key, points: pointsOf(signs(key)) }))
      .sort((a, b) => b.points - a.points)
      .map(({ key }) => key),
    (key) => !holdsYears(key),
    (key) => !(groupsRows(key) && (isArea(key) || shareSaying(key, "districts", "places") > 0.5)),
    (key) => key === prefer(told, (one) => isTitled(one, "list") && one.values > 3),
  );
  if (!first) return { roles, names: [], others: [] };
  const isTold = isTitled(first, "names") || hasParties(first) || !groupsRows(first);
  const isRival = (key: Key): boolean =>
    isTold
      ? isTitled(key, "names") && 2 * Math.min(key.values, first.values) <= Math.max(key.values, first.values)
      : !isArea(key) &&
        key.values < 100 &&
        valuesOf(first, key) > first.values &&
        3 * key.values > first.values;
  const rivals = byDetail.filter((key) => key !== first && key.isText && isRival(key));
  return { roles, names: [first, ...rivals], others };
}
