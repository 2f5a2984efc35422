import { best, distinct, groupBy, indexesWhere, shareOf, sum } from "../arrays";
import { isFigure } from "../grid";
import { figuresIn } from "../survey/kinds";
import type { Strip } from "../survey/strip";
import { rank } from "../survey/variants";
import { says } from "../words/words";

/** Chooses among the fields or lines that hold figures. `across` are the places where the votes are. */

const numbersOf = (strip: Strip, across: number[]): number[] => across.map((at) => strip.spots[at].number);

function isSumOf(total: Strip, parts: Strip[], across: number[]): boolean {
  const adds = (at: number): boolean =>
    total.spots[at].number === sum(parts.map(({ spots }) => spots[at].number));
  return parts.length > 1 && shareOf(across, adds) > 0.9;
}

/** The same figure on every line of a district belongs to the district, not to its lists. */
export function isPerDistrict(field: Strip, districts: number[][]): boolean {
  const figures = districts.map((lines) => figuresIn(field.spots, lines).map((spot) => spot.number));
  return (
    figures.some((numbers) => numbers.length > 1 && numbers[0] > 0) &&
    figures.every((numbers) => distinct(numbers) < 2)
  );
}

/** The one field of votes, with the others that it could have been. */
export function chooseVotes(
  fields: Strip[],
  counts: number[],
  districts: number[][],
): { votes: number; rivals: number[] } {
  const lists = districts.flat();
  const totals = indexesWhere(fields, (field, at) => field.kind === "total" && !counts.includes(at));
  const all = [...counts, ...totals].sort((a, b) => a - b);
  const varied = all.filter((at) => !isPerDistrict(fields[at], districts));
  const candidates = varied.length > 0 ? varied : all;
  const parts = candidates.filter((at) => fields[at].kind === "count").map((at) => fields[at]);
  const adds = (at: number): boolean => fields[at].kind === "total" && isSumOf(fields[at], parts, lists);
  const score = (at: number): number =>
    rank(fields[at]) +
    (fields[at].kind === "total" ? 2.5 : 0) +
    (adds(at) ? 3 : 0) +
    Math.log1p(sum(numbersOf(fields[at], lists))) / 1e6;
  const votes = best(candidates, score) ?? counts[0];
  const ofVotes = (at: number): boolean =>
    fields[at].titles.some((title) => says(title, "votes", "population"));
  const sure = adds(votes) || (ofVotes(votes) && candidates.filter(ofVotes).length === 1);
  return { votes, rivals: sure || candidates.length < 2 ? [] : candidates };
}

/** The strips of seats that count: their total, or one beside each of the `partners`, or else the current one. */
export function chooseSeats(
  strips: Strip[],
  across: number[],
  partners: number,
  wantEach: boolean,
): number[] {
  const found = indexesWhere(strips, ({ kind, spots }) => kind === "seats" && spots.some(isFigure));
  const others = (at: number): Strip[] => found.filter((other) => other !== at).map((other) => strips[other]);
  const total =
    found.length > partners ? found.find((at) => isSumOf(strips[at], others(at), across)) : undefined;
  const each = found.filter((at) => at !== total);
  if (partners > 1 && each.length === partners && (wantEach || total === undefined)) return each;
  if (wantEach) return [];
  const isTotal = (at: number): number =>
    Number(at === total || strips[at].titles.some((title) => says(title, "total")));
  const one = best(found, (at) => rank(strips[at]) + isTotal(at));
  return one === undefined ? [] : [one];
}

export const byKey = (places: number[], keys: string[] | undefined): number[][] =>
  groupBy(places, (_, at) => keys?.[at]);
