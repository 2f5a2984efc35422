import type { Area } from "../../sheet";
import { count, distinct, largest } from "../arrays";
import { holds, isLabel, textOf, type Grid } from "../grid";
import type { Direction, Doubt, Reading } from "../reading";
import { sizeOf, type Counted } from "../sums/counted";
import { isTitled } from "../words/words";
import { areAlternatives } from "./sorts";
import { dimensionsOf, type Dimensions } from "./dimensions";
import { directionOf } from "./direction";
import { askParts, type Context, type Draft, type Lists } from "./draft";
import { groupsRows, holdsYears, isArea, recur } from "./keys";
import { cross, keysIn, type Keys } from "./names";
import { oneLevelOf } from "./levels";
import { listsAmong } from "./lists";
import { readLong } from "./long";
import { readMatrix } from "./matrix";
import { countedOver, hinted, tableOf, turned, withFigures, type Table } from "./series";
import { sharesOne } from "./shares";
import type { Series } from "./hints";

/** A table with its rows taken for the lists. */
interface Side {
  readonly table: Table;
  readonly all: Counted[];
  readonly found: Lists;
}

function sideOf(table: Table, crossing: Series[], context: Context): Side {
  const figured = new Set(withFigures(table.rows));
  const rows = table.rows
    .filter(({ hint }) => !["label", "result", "empty"].includes(hint))
    .map((row): Series => (figured.has(row) ? { ...row, hint: "count" } : row));
  const all = countedOver(rows, crossing);
  return { table, all, found: listsAmong(all, context) };
}

/** Whether only one of the columns holds the votes. */
function hasOneColumn({ table: { rows }, all, found }: Side, { block }: Context): boolean {
  if (block) return withFigures(rows).length < 2;
  const counts = hinted(all, "count");
  const top = largest(counts.map(({ size }) => size));
  const isDwarfed =
    !found.total &&
    counts.length < 5 &&
    count(counts, ({ size }) => 1000 * size > top) === 1 &&
    counts.every(({ size }) => size > 0);
  // "Valid votes" with little beside it is no total, but the votes themselves.
  const { total } = found.total ?? {};
  const isAlone = total !== undefined && 2 * sizeOf(found.lists) < total.size && total.numbers.length > 2;
  const areParts = total !== undefined && found.lists.length > 2 && !areAlternatives(found.lists);
  const areRivals = areAlternatives(counts) || sharesOne(counts, all);
  return withFigures(rows).length < 2 || isDwarfed || isAlone || (!areParts && areRivals);
}

/** Districts differ in their electorate, and the sorts of votes of one contest do not. */
function sharesElectorate({ all, found: { total } }: Side): boolean {
  const before = hinted(all, "count", "statistic").filter(({ at }) => total && at < total.parts[0].at);
  return before
    .map(({ numbers }) => numbers.filter((number) => number > 1000))
    .some((large) => large.length > 1 && distinct(large) === 1 && large[0] % 100 !== 0);
}

/** Whether the lists come again and again in a column of names, and not side by side. */
function isLong(
  { names: [names], others }: Keys,
  { districts, areas, sort }: Dimensions,
  { found }: Side,
): boolean {
  const isTold = names !== undefined && isTitled(names, "names") && names.isText;
  if (!districts && !sort && !(isTold && groupsRows(names))) return false;
  if (others.some((key) => key.values === key.keys.length && isTitled(key, "districts", "places")))
    return false;
  const keyed = new Set([names, sort, ...areas].map((key) => key?.at));
  const width = count(found.lists, ({ at, size }) => size > 0 && !keyed.has(at));
  // Places with their lists beside them come again for each year, and so do lists with their districts.
  if (isArea(names) ? width > 1 : !districts && sort && holdsYears(sort) && width > 3) return false;
  const [isNarrow, hasMore] = [width < (found.total ? 6 : 9), names.values > width];
  if (isTold || (isTitled(names, "names") && width < 3))
    return !found.total || isNarrow || 2 * names.values > width;
  const crosses = [sort, ...areas].some((key) => key && cross(key, names));
  return recur(names) && (width < 3 || (names.isText && hasMore && isNarrow && crosses));
}

/** Decides between one figure in each row, one in each column, and lists by areas; and then reads the table so. */
function draftOf(table: Table, context: Context): [Direction, Draft, Doubt[]] {
  const { said } = context;
  const asLong = (
    upright: Table,
    keys = keysIn(upright),
    likely = dimensionsOf(keys.names[0], keys.others),
  ): Draft => readLong(upright, keys, likely, context);
  const across = sideOf(turned(table), withFigures(table.rows), context);
  const level = oneLevelOf(table, said);
  if (said.direction !== "across") {
    const keys = keysIn(level.chosen);
    const likely = dimensionsOf(keys.names[0], keys.others);
    if (hasOneColumn(across, context) || isLong(keys, likely, across))
      return ["down", asLong(level.chosen, keys, likely), level.doubts];
  }
  const beside = across.found.lists.map(({ at }) => table.columns[at]);
  const down = sideOf(level.chosen, beside.length > 0 ? beside : withFigures(table.columns), context);
  if (!said.parts && said.direction !== "across" && sharesElectorate(down))
    return ["down", asLong(level.chosen), []];
  const isOneArea = across.found.total && beside.length > 3 && down.found.lists.length < 2;
  if (said.direction !== "down" && hasOneColumn(down, context) && !isOneArea)
    return ["across", asLong(across.table), []];

  // Rows that head their candidates are lists.
  const [likelier, isSure] =
    level.doubts.length > 0 ? ["down" as const, true] : directionOf(table, down.found, across.found);
  const direction = said.direction ?? likelier;
  const { table: upright, all, found } = direction === "down" ? down : across;
  const doubts: Doubt[] = [
    ...(isSure ? [] : [{ about: "direction" } as const]),
    ...(direction === "down" ? level.doubts : []),
  ];
  return said.parts === "one"
    ? [direction, asLong(upright), [...doubts, askParts([], "districts", "places", "one")]]
    : [direction, readMatrix(upright, all, found, context), doubts];
}

/** Within a selected block only shares, seats and totals are no votes, and outside it nothing is. */
function withBlock({ rows, columns }: Table, block: Area | undefined): Table {
  const hinting = (one: Series): Series => {
    if (!block || !["count", "statistic", "steady", "id"].includes(one.hint)) return one;
    return { ...one, hint: one.cells.some((cell) => holds(block, cell)) ? "count" : "id" };
  };
  return { rows: rows.map(hinting), columns: columns.map(hinting) };
}

/** Its headings, or for want of any its first words. */
function describe({ titles, cells, hint }: Series): string {
  if (titles.length > 0) return titles.slice(0, 2).join(" ");
  return hint === "label" ? cells.slice(0, 50).filter(isLabel).slice(0, 3).map(textOf).join(", ") : "";
}

/** The reading that the table's own sums bear out best, with the user's corrections. */
export function propose(grid: Grid, context: Context): Reading | undefined {
  const table = withBlock(tableOf(grid), context.block);
  if ([table.rows, table.columns].some((all) => withFigures(all).length === 0)) return undefined;
  const { said } = context;
  const [direction, draft, doubts] = draftOf(table, context);
  const { rows, columns } = direction === "down" ? table : turned(table);
  const [rowRoles, columnRoles] = [new Map(draft.rows), new Map(draft.columns)];
  // To call a row or column polling places is to have them added up.
  const [inRow, inColumn] = [said.rows, said.columns].map((roles) =>
    Object.values(roles ?? {}).includes("places"),
  );
  return {
    direction,
    rows: rows.map(({ at }) => said.rows?.[at] ?? rowRoles.get(at) ?? "ignore"),
    columns: columns.map(({ at }) => said.columns?.[at] ?? columnRoles.get(at) ?? "ignore"),
    parts: said.parts ?? (inRow || inColumn ? "places" : draft.parts),
    merge: said.merge ?? (draft.merge || inColumn),
    doubts: [...doubts, ...draft.doubts],
    printed: draft.printed,
    titles: { rows: rows.map(describe), columns: columns.map(describe) },
  };
}
