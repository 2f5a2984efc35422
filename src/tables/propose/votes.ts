import { best, groupBy, largest, sample, shareOf, sum } from "../arrays";
import { isLabel, textOf } from "../grid";
import { keyOf } from "../labels";
import type { Corrections } from "../reading";
import { addedAt, type Counted } from "../sums/counted";
import { totalsAmong } from "../sums/totals";
import { isTitled } from "../words/words";
import { choose, labelOf, rank, STEP, type Choice } from "./choices";
import { oneSortOf } from "./sorts";
import { isNumbering } from "./figures";
import type { Key } from "./keys";
import { isPerDistrict } from "./seats";
import { countedOver, hinted, placesOf, withFigures } from "./series";
import { misfitOf } from "./shares";
import type { Series } from "./hints";

/** Which column, and which rows, hold the votes of a table that has one figure in each row. */

export const votesIn = (rows: Series[], votes: Series): number =>
  sum(rows.map(({ at }) => votes.cells[at].number));

/** The column that is the sum of the others, or else the current one. `keys` label the rows, which come area by area. */
export function votesAmong(
  columns: Series[],
  keys: number[],
  areas: Series[][],
  said: Corrections,
): Choice<Series[]> {
  const some = sample(areas, 200);
  const figured = withFigures(columns);
  const varied = columns
    .filter((one) => (figured.includes(one) || one.hint === "total") && !keys.includes(one.at))
    .filter((one) => !isPerDistrict(one, some.map(placesOf)));
  const all = countedOver(varied.length > 0 ? varied : figured, some.flat());
  const joint = best(totalsAmong(all, [all]), ({ parts }) => parts.length);
  const top = largest(all.map(({ size }) => size));
  const first = countedOver(columns, (areas[0] ?? []).slice(0, 200));
  const misfit = (one: Series[]): number =>
    misfitOf(
      first[0].numbers.map((_, row) =>
        addedAt(
          one.map(({ at }) => first[at]),
          row,
        ),
      ),
      first,
    );
  const closest = Math.min(...all.map(({ at }) => misfit([columns[at]])));
  const signs = (one: Counted): number =>
    2 * Number(one.hint === "total") +
    3 * Number(one === joint?.total) -
    Number(isNumbering(one.numbers, false)) +
    3 * Number(closest < 1 && misfit([columns[one.at]]) <= 2 * closest + 0.002);
  const likelier =
    best(all, (one) => rank(one) + STEP * signs(one) + Number(4 * one.size > 3 * top) / 2) ?? all[0];
  const isOfVotes = (one: Counted): boolean => isTitled(one, "votes", "population");
  const isOutdone = (one: Counted): boolean =>
    (isOfVotes(likelier) && !isOfVotes(one)) ||
    (likelier === joint?.total && joint.parts.includes(one)) ||
    20 * one.size < likelier.size;
  const singles = all.filter((one) => said.parts === "one" || !isOutdone(one)).map(({ at }) => [columns[at]]);
  // Postal and other votes may stand without their sum.
  const together = singles.length > 1 && areas.length > 1 && !joint ? [singles.flat()] : [];
  const areParts = together.some((one) => 2 * misfit(one) < closest);
  const chosen = areParts
    ? together[0]
    : (singles.find(([{ at }]) => at === likelier.at) ?? [columns[likelier.at]]);
  return choose("votes", [...singles, ...together], chosen, (one) => one.map(labelOf).join(" + "), said);
}

/** Where a list has a row for each candidate: a column that repeats the list's own votes, which include theirs. */
export function repeatedVotes(columns: Series[], votes: Series, lists: Series[][]): Series | undefined {
  const some = sample(
    lists.filter((rows) => rows.length > 1),
    200,
  );
  const includes = ({ cells }: Series, rows: Series[]): boolean => {
    const [own, theirs] = [cells[rows[0].at].number, votesIn(rows, votes)];
    const fits = cells[rows[0].at] === votes.cells[rows[0].at] || (own >= theirs && own <= 2 * theirs);
    return own > 0 && fits && rows.every(({ at }) => cells[at].number === own);
  };
  return hinted(columns, "count", "steady", "total", "id").find(
    (column) =>
      2 * some.length >= Math.min(400, lists.length) && shareOf(some, (rows) => includes(column, rows)) > 0.8,
  );
}

/** The rows of one sort of vote, or of one year. */
export function ofOneSort(
  records: Series[],
  sort: Key | undefined,
  votes: Series,
  said: Corrections,
): Choice<Series[]> {
  if (!sort) return { chosen: records, doubts: [] };
  // A sort that changes from row to row is not carried down to the rows that have none.
  const sorted = records.filter(({ at }) => isLabel(sort.cells[at]) || 2 * sort.runs < records.length);
  const sorts = groupBy(sorted, ({ at }) => keyOf(sort.carried[at])).map((members) => ({
    members,
    titles: [textOf(sort.carried[members[0].at])],
    size: votesIn(members, votes),
  }));
  return oneSortOf(sorts, records, said);
}
