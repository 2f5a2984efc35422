import { parseSeatsText } from "../../functions/read/number-text";
import type { Area } from "../../sheet/workbook";
import { best, count } from "../arrays";
import { holds, isFigure, isText, textOf, transpose, type Grid, type Spot } from "../grid";
import { keyOf } from "../guess/labels";
import { says, saysOnly } from "../words/words";

/** A district's line in a table of seats. */
export interface SeatEntry {
  readonly label?: Spot;
  readonly seats: Spot;
}

/** How far from its label a district's seats may stand. */
const REACH = 4;
/** Without a heading that says so, larger numbers are no seats. */
const MOST_UNHEADED = 200;

const isSeats = (spot: Spot | undefined): spot is Spot =>
  spot !== undefined && isFigure(spot) && Number.isInteger(spot.number) && spot.number >= 0;

interface Match {
  readonly entries: (SeatEntry | undefined)[];
  readonly headed: boolean;
  /** A further column of numbers follows, as in a table of results. */
  readonly crowded: boolean;
}

function matchesIn(strips: Grid, keys: string[], skip: (spot: Spot) => boolean): Match[] {
  const wanted = new Set(keys);
  return strips.flatMap((strip, at) => {
    const places = new Map<string, number>();
    strip.forEach((spot, place) => {
      const key = spot.type === "empty" || skip(spot) ? "" : keyOf(spot);
      if (key && wanted.has(key) && !places.has(key)) places.set(key, place);
    });
    if (places.size < 2) return [];
    const first = [...places.values()][0];
    return strips.slice(at + 1, at + 1 + REACH).map((figures, step): Match => ({
      entries: keys.map((key) => {
        const place = places.get(key) ?? -1;
        return isSeats(figures[place]) && !skip(figures[place])
          ? { label: strip[place], seats: figures[place] }
          : undefined;
      }),
      headed: figures
        .slice(Math.max(0, first - 2), first)
        .some((spot) => isText(spot) && says(textOf(spot), "seats")),
      crowded: step > 0 || isSeats(strips[at + 2]?.[first]),
    }));
  });
}

function bestMatch(
  grid: Grid,
  districts: (Spot | undefined)[],
  skip: (spot: Spot) => boolean,
  fits: (match: Match) => boolean,
): Match | undefined {
  const matches = [transpose(grid), grid].flatMap((strips) => matchesIn(strips, districts.map(keyOf), skip));
  return best(matches.filter(fits), ({ entries, headed }) => count(entries, Boolean) + Number(headed) / 2);
}

/** A table elsewhere on the sheet that gives these districts their seats. */
export function findSeatTable(
  sheet: Grid,
  table: Area,
  districts: (Spot | undefined)[],
): Match["entries"] | undefined {
  const fits = ({ entries, headed, crowded }: Match): boolean =>
    headed
      ? count(entries, Boolean) > districts.length / 2
      : !crowded &&
        entries.some((entry) => entry && entry.seats.number > 1) &&
        entries.every(
          (entry) => entry && isText(entry.label ?? entry.seats) && entry.seats.number <= MOST_UNHEADED,
        );
  return bestMatch(sheet, districts, (spot) => holds(table, spot), fits)?.entries;
}

/** The seats in a range that the user named: beside the districts' names, or else in their order. */
export function readSeatRange(range: Grid, districts: (Spot | undefined)[]): Match["entries"] | undefined {
  const figures = range.flat().filter(isSeats);
  const bare = range.length === 1 || range[0]?.length === 1;
  if (bare) return figures.length === districts.length ? figures.map((seats) => ({ seats })) : undefined;
  return bestMatch(
    range,
    districts,
    () => false,
    ({ entries }) => entries.some(Boolean),
  )?.entries;
}

/** The size of the house, from "Seats" and a number, or "125 seats", near the table. */
export function findHouseSize(sheet: Grid, table: Area): Spot | undefined {
  const away = ({ row, column }: Spot): number =>
    Math.max(
      table.row - row,
      row - table.row - table.rows,
      table.column - column,
      column - table.column - table.columns,
    );
  const found = sheet.flatMap((row, down) =>
    row.flatMap((spot, across) => {
      if (typeof spot.value !== "string" || spot.type === "empty" || away(spot) > REACH) return [];
      if (isFigure(spot))
        return !holds(table, spot) && /\p{L}/u.test(spot.value) && parseSeatsText(spot.value) ? spot : [];
      if (!saysOnly(spot.value, "seats")) return [];
      const lone = (next?: Spot, after?: Spot): Spot[] =>
        isSeats(next) && !(after && isFigure(after)) ? [next] : [];
      const below = holds(table, spot) ? [] : lone(sheet[down + 1]?.[across], sheet[down + 2]?.[across]);
      return [...lone(row[across + 1], row[across + 2]), ...below];
    }),
  );
  return best(found, (spot) => -away(spot));
}
