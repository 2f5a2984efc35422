import { count, pointsOf, sample, shareOf, sum } from "../arrays";
import { figuresIn, isFigure, sumOf } from "../grid";
import type { Direction } from "../reading";
import { addedAt, type Counted } from "../sums/counted";
import { MOST_LISTS } from "../sums/totals";
import type { Term } from "../words/vocabulary";
import { isTitled, says } from "../words/words";
import { groupsRows, keysOf, type Key } from "./keys";
import { namesWinners } from "./names";
import type { Lists } from "./draft";
import { isHundred } from "./shares";
import { hinted, placesOf, turned, withFigures, type Table } from "./series";

/** A lead of so many points needs no question. */
const SURE = 5;

/** The headings over the labels of the rows; over those that tell them apart, if they say what they are. */
function headingsOf({ rows, columns }: Table): string[] {
  const keys = keysOf(columns, placesOf(withFigures(rows)));
  const tells = (key: Key): boolean =>
    10 * key.values > 9 * key.keys.length && isTitled(key, "names", "districts", "places");
  return keys
    .filter((key) => !keys.some(tells) || tells(key) || isTitled(key, "alliances"))
    .flatMap(({ titles }) => titles);
}

/** How much these differ in size. Lists differ more than districts do. */
function spreadOf(all: Counted[]): number {
  const logs = all.filter(({ size }) => size > 0).map(({ size }) => Math.log(size));
  const mean = sum(logs) / logs.length;
  return sum(logs.map((log) => Math.abs(log - mean))) / logs.length;
}

/** The signs that the rows are the lists, in points. */
function signsOf({ rows, columns }: Table, own: Lists, other: Lists, headings: string[]): number {
  const [lists, others, some] = [own.lists.length, other.lists.length, sample(own.lists, 100)];
  const share = (test: (title: string) => boolean): number =>
    shareOf(some, ({ titles }) => titles.some(test));
  const isHeading = (...terms: Term[]): boolean =>
    headings.some((title) => title.length < 30 && says(title, ...terms));
  const places = placesOf(other.lists);
  const seats = hinted(rows, "seats").map(({ cells }) => figuresIn(places.map((at) => cells[at])));
  const unreported = count(own.lists, ({ at }) => !places.some((place) => isFigure(rows[at].cells[place])));
  const sums = lists > 2 ? some[0].numbers.map((_, at) => addedAt(own.lists, at)) : [];
  const isInSubtotal = (one: Counted): boolean =>
    one.size === 0 || own.subtotals.some(({ parts }) => parts.includes(one));
  const few = rows.length < 4 * MOST_LISTS ? rows : [];
  const shares = [
    ...hinted(columns, "share").map(({ cells }) => sumOf(own.lists.map(({ at }) => cells[at]))),
    sumOf(hinted(rows, "share").map(({ cells }) => cells[places[0] ?? 0])),
  ];
  return pointsOf([
    [shares.some(isHundred), 8],
    [lists < 2, -100],
    [own.hasElectorate, 8],
    [own.total !== undefined && isTitled(own.total.total, "valid"), 6],
    [sums.length > 1 && sums.every((shares) => Math.abs(shares - 100) < 3), 8],
    [lists > MOST_LISTS, -12],
    [lists === 2 && others > 4, -3],
    [own.subtotals.length > 1 && some.every(isInSubtotal), -4],
    [lists > 12 && lists > others, -2],
    [lists > 3 && others > 3 && spreadOf(own.lists) > 1.5 * spreadOf(other.lists), 3],
    [isHeading("names"), 4],
    [isHeading("alliances"), 6],
    [isHeading("districts", "places") && !(headings.length > 1 && isHeading("names")), -4],
    [share((title) => says(title, "party") || (says(title, "names") && !says(title, "votes"))), 8],
    [share((title) => says(title, "districts", "places")), -8],
    [share((title) => /^\P{Ll}*\p{Lu}{2}\P{Ll}*$/u.test(title) && title.length > 2), 3],
    [few.some((row) => row.hint === "spoilt" || isTitled(row, "others")), 4],
    [hinted(few, "statistic").length > 0, 2],
    [seats.length === 1 && seats[0].length > 1 && (seats[0].every((number) => number > 0) || -1), 3],
    [keysOf(rows, places).some((key) => groupsRows(key) && namesWinners(key, rows)), 8],
    [unreported > 0 && unreported < lists, -3],
  ]);
}

/** Sums run both ways through a table of lists and districts, so its words and its other figures must tell which is which. */
export function directionOf(table: Table, down: Lists, across: Lists): [Direction, isSure: boolean] {
  const beside = headingsOf(table);
  // The corner cell heads the labels under it, not those to its right.
  const above = headingsOf(turned(table)).filter((title) => !beside.includes(title));
  const lead = signsOf(table, down, across, beside) - signsOf(turned(table), across, down, above);
  return [lead >= 0 ? "down" : "across", Math.abs(lead) >= SURE];
}
