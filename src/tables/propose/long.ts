import { count, groupBy, most } from "../arrays";
import { sumOf, textOf, type GridCell } from "../grid";
import { isName, keyOf } from "../labels";
import type { Printed } from "../reading";
import { counted, doubtfulOf, figuresAt, same, type Counted, type Hint, type Sum } from "../sums/counted";
import { subtotalsAmong } from "../sums/subtotals";
import { isTitled, says } from "../words/words";
import { areasAmong } from "./areas";
import type { Dimensions } from "./dimensions";
import {
  askParts,
  askRows,
  listRoles,
  MOST_DISTRICTS,
  seatsKnown,
  withRole,
  type Context,
  type Draft,
} from "./draft";
import { hintByTitle, type Series } from "./hints";
import { namesRepeat } from "./keys";
import { type Keys } from "./names";
import { listsAmong } from "./lists";
import { pivotOf } from "./pivot";
import { printedOf } from "./printed";
import { recordsOf, type Records } from "./records";
import { seatsOfRecords } from "./seats";
import { hinted, placesOf, withFigures, type Table } from "./series";
import { votesIn } from "./votes";

/** Totals such as "Total North", whose name no other district has. */
function looseTotals({ records, votes, nameOf }: Records): Sum[] {
  const namesakes = groupBy(records, ({ at }) => nameOf(at));
  const recurring = new Set(namesakes.filter((rows) => rows.length > 1 && nameOf(rows[0].at)).flat());
  const countedOf = (row: Series): Counted =>
    recurring.has(row)
      ? counted({ at: row.at, hint: "count", titles: [""] }, [
          row.hint === "count" ? votesIn([row], votes) : 0,
        ])
      : counted({ ...row, titles: [nameOf(row.at)].filter(Boolean) }, [votesIn([row], votes)]);
  return recurring.size === records.length ? [] : subtotalsAmong(records.map(countedOf), true);
}

/** A column that repeats each area's total on all of its rows, with its blank and invalid votes or without. */
function repeatedTotals(
  columns: Series[],
  areas: (Pick<Printed, "over" | "besides"> & { row: number })[],
): Printed[] {
  const addsUp = ({ cell, over, besides }: Printed): boolean =>
    cell.number > 0 && over.length > 1 && same(cell.number, sumOf(over) + sumOf(besides));
  for (const { cells } of hinted(columns, "count", "total", "statistic", "steady")) {
    const withSpoilt = areas.map(({ row, ...area }) => ({ ...area, cell: cells[row], isOfList: false }));
    const found = [withSpoilt.map((one) => ({ ...one, besides: [] })), withSpoilt].find((all) =>
      most(all, addsUp),
    );
    if (found) return found;
  }
  return [];
}

/** Where names recur, a row is known by its list's name, whatever its other labels say. */
function hintByName(name: string, votes: number): Hint {
  const hint = hintByTitle(name, [votes]) ?? "count";
  return hint === "seats" || hint === "share" ? "count" : hint;
}

/** One figure in each row: one contest, or the long layout. It is laid out by list and area, and then read like any table. */
export function readLong(table: Table, keys: Keys, likely: Dimensions, context: Context): Draft {
  const { said } = context;
  const given = recordsOf(table, keys, likely, said);
  const { names, districts, places, sort, sections, votes, nameOf } = given;
  const recur = sections.length > 0 || districts !== undefined || namesRepeat(names, sort);
  const loose = recur ? looseTotals(given) : [];
  const looseRows = new Set(loose.map(({ total }) => total.at));
  const kept = given.records.filter(({ at }) => !looseRows.has(at));
  const isUnnamed = ({ at }: Series): boolean => recur && names !== undefined && !nameOf(at);
  const listOf = (row: Series): unknown => (recur && nameOf(row.at).toLowerCase()) || row;
  const records = kept.filter((row) => !isUnnamed(row));
  const pivot = pivotOf(records, votes, listOf, given.areaOf);

  const figured = withFigures(table.rows)[0].hint;
  const all = pivot.lists.map((first, at) => {
    const name = recur ? nameOf(first.at) : "";
    const hint = name
      ? hintByName(name, votesIn([first], votes))
      : first.hint === figured
        ? "count"
        : first.hint;
    const numbers = pivot.areas.map((_, area) =>
      votesIn(pivot.rowsAt(at, area).slice(0, hint === "total" ? 1 : undefined), votes),
    );
    return counted({ at, hint, titles: recur ? [name].filter(Boolean) : first.titles }, numbers);
  });
  const found = listsAmong(all, { ...context, areRecords: true });
  const addends = [...found.lists, ...(found.total ? [found.total.total] : [])];
  const countedArea = (first: Series, at: number): Counted => {
    const titles = given.areas.map(({ carried }) => carried[first.at].text).filter(Boolean);
    const hint = titles.some((title) => hintByTitle(title, []) === "total") ? "total" : "count";
    return counted({ at, titles, hint }, figuresAt(addends, at));
  };
  const { areas, totals } = areasAmong(pivot.areas.map(countedArea));
  const rowsAt = (lists: readonly Counted[], within: readonly Counted[] = areas): number[] =>
    lists.flatMap((list) => within.flatMap((area) => placesOf(pivot.rowsAt(list.at, area.at))));
  const cellsOf = (rows: number[]): GridCell[] => rows.map((row) => votes.cells[row]);
  const groups = areas.map((area) => rowsAt(found.lists, [area]));
  const spoilt = hinted(all, "spoilt");
  const unsummed = (found.total ? [] : groups).flatMap((rows, at) =>
    rows.length > 0
      ? { row: rows[0], over: cellsOf(rows), besides: cellsOf(rowsAt(spoilt, [areas[at]])) }
      : [],
  );
  const printed = [
    ...printedOf(all, found, { areas, totals }, (lists, within) => cellsOf(rowsAt(lists, within))),
    ...repeatedTotals(
      table.columns.filter(({ at }) => at !== votes.at),
      unsummed,
    ),
    ...loose.map(({ total, parts }) => ({
      cell: votes.cells[total.at],
      isOfList: false,
      over: cellsOf(placesOf(parts)),
      besides: [],
    })),
  ];

  const ownName = (row: number): string => keys.names[0]?.cells[row].text || nameOf(row);
  const roles = listRoles(found, all, (one) => rowsAt([one]), ownName);
  const inDistricts = districts ? groupBy(groups.flat(), (row) => keyOf(districts.carried[row])) : groups;
  const seats = seatsOfRecords(table, votes, inDistricts);
  const heads = districts
    ? inDistricts.map(([row]) => districts.carried[row])
    : sections.flatMap(({ cells }) => cells.find(isName) ?? []);
  const isOne = inDistricts.length < 2;
  const known = isOne || seats.columns.length > 0 || seats.rows.length > 1 || seatsKnown(context, heads);
  const looksLocal =
    heads.length > MOST_DISTRICTS ||
    (districts ? isTitled(districts, "places") : most(heads, (cell) => says(textOf(cell), "places")));
  const areLocal = said.parts ? said.parts === "places" : !known && looksLocal;
  const parts = isOne ? undefined : areLocal ? "places" : "districts";
  const standsTwice = ({ at }: Counted): boolean =>
    5 * count(areas, (area) => pivot.rowsAt(at, area.at).length > 1) > areas.length;
  const repeats = found.lists.some(standsTwice) && namesRepeat(names, ...given.areas);
  const doubtful = [...placesOf(doubtfulOf(loose)), ...rowsAt(found.lists, doubtfulOf(totals))];
  const nameless = kept.filter((row) => isUnnamed(row) && row.hint === "count" && votesIn([row], votes) > 0);
  return {
    rows: [...roles.rows, ...seats.rows, ...(parts ? withRole(placesOf(sections), parts) : [])],
    columns: [
      ...keys.roles,
      ...withRole(placesOf([names]), "names"),
      ...withRole(placesOf(parts === "districts" ? [districts] : []), "districts"),
      ...withRole(placesOf(parts ? [places ?? (areLocal ? districts : undefined)] : []), "places"),
      ...seats.columns,
      ...withRole(given.columns, "votes"),
    ],
    parts: said.parts === "one" ? "one" : parts,
    // Lists that are named by their party still stand apart.
    merge: parts === "places" || (repeats && names === keys.names[0]) || inDistricts.length < groups.length,
    doubts: [
      ...given.doubts,
      ...roles.doubts,
      ...seats.doubts,
      ...askRows("total", doubtful, "ignore", "list"),
      ...askRows("other", placesOf(nameless), "ignore", "list"),
      ...(known ? [] : [askParts(heads, "districts", "places")]),
      ...(repeats && !sort ? [{ about: "merge" } as const] : []),
    ],
    printed,
  };
}
