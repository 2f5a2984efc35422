import { labelKey } from "../../functions";
import { best, distinct, groupBy, most, pointsOf, prefer, sample, sum } from "../arrays";
import { type ListRole } from "../reading";
import { MOST_LISTS } from "../sums/totals";
import { isTitled } from "../words/words";
import { countedOver, hinted, placesOf, withFigures, type Table } from "./series";
import type { Series } from "./hints";
import {
  groupsRows,
  holdsYears,
  isArea,
  isLabelled,
  keyAt,
  keysOf,
  shareSaying,
  splitKeys,
  valuesOf,
  type Key,
} from "./keys";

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
  const figured = withFigures(rows);
  const places = placesOf(figured);
  const { roles, open } = splitKeys([...keysOf(columns, places), ...numberKeys(columns, places)]);
  const others = open.filter((key) => !namesWinners(key, columns) && (key.values > 1 || open.length === 1));

  const hasParties = (key: Key): boolean => shareSaying(key, "party", "names") > 0.2;
  const figures = countedOver(hinted(columns, "count", "total"), figured).map(({ numbers }) => numbers);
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
  const declared = prefer(told, (key) => isTitled(key, "list") && key.values > 3);
  const first = prefer(
    byDetail
      .map((key) => ({ key, points: pointsOf(signs(key)) }))
      .sort((a, b) => b.points - a.points)
      .map(({ key }) => key),
    (key) => !holdsYears(key),
    (key) => !(groupsRows(key) && (isArea(key) || shareSaying(key, "districts", "places") > 0.5)),
    (key) => key === declared,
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
