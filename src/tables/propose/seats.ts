import { best, count, distinct, most, sum } from "../arrays";
import { figuresIn, isFigure } from "../grid";
import { isCalledTotal, sizeOf, type Counted } from "../sums/counted";
import { isTitled } from "../words/words";
import { rank, STEP } from "./choices";
import { askColumns, withRole, type Draft } from "./draft";
import { hinted, placesOf, type Table } from "./series";
import type { Series } from "./hints";

/** The same figure on every row of a district belongs to the district, not to its lists. */
export function isPerDistrict({ cells }: Series, districts: number[][]): boolean {
  const figures = districts.map((rows) => figuresIn(rows.map((at) => cells[at])));
  return (
    figures.some((numbers) => numbers.length > 1 && numbers[0] > 0) &&
    figures.every((numbers) => distinct(numbers) < 2)
  );
}

/** The series of seats that count: their total, or one beside each of the `partners`, or else the current one. */
export function seatsAmong(all: Series[], places: number[], partners: number, wantsEach = false): Series[] {
  const found = hinted(all, "seats").filter(({ cells }) => cells.some(isFigure));
  const isSum = (total: Series): boolean =>
    found.length > Math.max(2, partners) &&
    most(places, (at) => 2 * total.cells[at].number === sum(found.map(({ cells }) => cells[at].number)));
  const total = found.find(isSum);
  const each = found.filter((one) => one !== total);
  if (partners > 1 && each.length >= partners && each.length < 2 * partners && !wantsEach && !total)
    return each;
  if (wantsEach) return partners > 1 && each.length === partners ? each : [];
  const rankOf = (series: Series): number =>
    rank(series) + STEP * Number(series === total || isTitled(series, "total"));
  const one = best(found, rankOf);
  // Many under one heading are those of the areas, and none of them is the house.
  const areMany =
    count(found, (series) => one !== undefined && series.titles.at(-1) === one.titles.at(-1)) > 3;
  return one && (one === total || !areMany) ? [one] : [];
}

/** Small counts that stand at the same distance from each list are the seats that it won. */
export function seatsBeside(lists: Counted[], all: Counted[]): Counted[] {
  const others = new Map(hinted(all, "count").flatMap((one) => (lists.includes(one) ? [] : [[one.at, one]])));
  const beside = [1, 2, -1].map((step) => lists.flatMap(({ at }) => others.get(at + step) ?? []));
  return (
    beside.find(
      (some) => some.length === lists.length && sizeOf(some) > 0 && 100 * sizeOf(some) < sizeOf(lists),
    ) ?? []
  );
}

/** The rows and columns of seats in a table that has one figure of votes in each row. */
export function seatsOfRecords(
  { rows, columns }: Table,
  votes: Series,
  districts: number[][],
): Pick<Draft, "rows" | "columns" | "doubts"> {
  const lists = districts.flat();
  const given = districts.length > 1 ? hinted(rows, "seats") : seatsAmong(rows, [votes.at], 1);
  const inRows = withRole(placesOf(given.filter(({ cells }) => cells.some(isFigure))), "seats");
  const [seats] = seatsAmong(columns, lists, 1).filter(({ at }) => at !== votes.at);
  if (!seats) return { rows: inRows, columns: [], doubts: [] };
  if (isPerDistrict(seats, districts)) {
    const doubts = askColumns("seats", lists.length < 4 ? [seats.at] : [], "seats", "won");
    return { rows: inRows, columns: [[seats.at, "seats"]], doubts };
  }
  const isPartOfSeats = ({ cells }: Series): boolean =>
    lists.some((at) => cells[at].number > 0) &&
    lists.every((at) => cells[at].number <= seats.cells[at].number);
  const levelling = placesOf(hinted(columns, "levelling").slice(0, 1).filter(isPartOfSeats));
  const hasRival =
    !isCalledTotal(seats) && hinted(columns, "seats").some((one) => one !== seats && one.titles.length > 0);
  const doubts = [
    ...askColumns("levelling", levelling, "levelling", "ignore"),
    ...askColumns("seats", hasRival ? [seats.at] : [], "won", "ignore"),
  ].slice(0, 1);
  return { rows: inRows, columns: [[seats.at, "won"], ...withRole(levelling, "levelling")], doubts };
}
