import { count, distinct, groupBy, largest, sum } from "../arrays";
import { titleOf, type Strip } from "./strip";
import type { Term } from "../words/vocabulary";
import { says, saysOnly, yearIn } from "../words/words";

/** Columns such as "Postal votes" and "Total", or 2019 and 2023, count the same lists in different ways. */
export function areAlternatives(counts: Strip[]): boolean {
  const own = counts.map((strip) =>
    strip.titles.filter((title) => !saysOnly(title, "votes", "filler") || yearIn(title)),
  );
  const isSort = (title: string): boolean => says(title, "sort", "population") || saysOnly(title, "votes");
  if (own.every((titles) => titles.length === 1 && yearIn(titles[0])) && distinct(counts.map(stemOf)) === 1) {
    return distinct(own.map(([title]) => yearIn(title))) > 1;
  }
  if (own.some((titles) => titles.length > 1)) return false;
  const plain = count(counts, (strip, at) => strip.titles.length > 0 && own[at].every(isSort));
  // A lesson's table has its quotas, remainders or quotients after the votes; a list of places has its parties.
  const [first, ...rest] = counts.map(({ spots }) => sum(spots.map(({ number }) => number)));
  const headsWorkings =
    plain === 1 &&
    saysOnly(titleOf(counts[0]), "votes") &&
    Math.abs(sum(rest) - first) > first / 5 &&
    !counts.some((strip) => says(titleOf(strip), "party"));
  if (headsWorkings) return true;
  return plain >= counts.length / 2 && !(counts.length > 2 && own.every((titles) => titles.length === 0));
}

/** Among figures of one sort, the current ones and those that decide rank highest. */
export function rank({ titles }: Strip): number {
  const has = (...terms: Term[]): number => Number(titles.some((title) => says(title, ...terms)));
  const year = largest(titles.map((title) => yearIn(title) ?? 0));
  const recency = year ? (year - 2100) / 1000 : 0;
  return sum([
    4 * has("decisive"),
    3 * has("votes", "population"),
    -has("sort"),
    -5 * has("former"),
    recency,
  ]);
}

/** The name in "SP 2019" or "SP Zweitstimmen". */
function stemOf({ titles }: Strip): string {
  const words = titles.join(" ").split(" ");
  return words.filter((word) => !yearIn(word) && !saysOnly(word, "votes", "sort", "former")).join(" ");
}

/** Where each party or district has the same few columns, such as 2019 and 2023, one of them counts. */
export function dropVariants(columns: Strip[]): void {
  const figures = columns.filter(({ kind }) => kind === "count" || kind === "total");
  const spanned = figures.filter(({ titles }) => titles.length > 1);
  const repeat = spanned.length > figures.length / 2 && distinct(spanned.map(titleOf)) <= spanned.length / 2;
  const groups = repeat
    ? groupBy(spanned, ({ titles }) => titles.at(-1))
    : groupBy(figures.filter(stemOf), stemOf);
  for (const group of groups.length > 1 ? groups : []) {
    const top = Math.max(...group.map(rank));
    group
      .filter((strip) => rank(strip) < top && group.every(({ kind }) => kind === strip.kind))
      .forEach((strip) => (strip.kind = "statistic"));
  }
}
