import { best, count, groupBy, largest, prefer } from "../arrays";
import { isFigure, sumOf } from "../grid";
import { labelsAt } from "../labels";
import { doubtfulOf, same, type Counted } from "../sums/counted";
import { isTitled } from "../words/words";
import { areasAmong } from "./areas";
import { electionsOf, oneSortOf, variantsOf } from "./sorts";
import {
  askColumns,
  askParts,
  askRows,
  listRoles,
  MOST_DISTRICTS,
  seatsKnown,
  withRole,
  type Context,
  type Draft,
  type Lists,
} from "./draft";
import { groupsRows, keysOf, namesRepeat, shareSaying, splitKeys, type Key } from "./keys";
import { printedOf } from "./printed";
import { isPerDistrict, seatsAmong, seatsBeside } from "./seats";
import { countedOver, hinted, placesOf, withFigures, type Table } from "./series";
import { withoutShares } from "./shares";
import type { Series } from "./hints";

const areCalled = (key: Key | undefined, term: "districts" | "places"): boolean =>
  key !== undefined && (isTitled(key, term) || shareSaying(key, term) > 0.5);

/** The labels that best tell these rows or columns apart. */
function finest(keys: Key[], term: "names" | "districts"): Key | undefined {
  const detail = largest(keys.map(({ values }) => values));
  const tells = (key: Key): boolean => 5 * key.values >= 4 * detail;
  return prefer(
    keys,
    (key) => key.isText && isTitled(key, term) && tells(key),
    tells,
    (key) => key.isText,
    (key) => key.values === detail,
    (key) => !key.keys.includes(""),
  );
}

/** A place whose name reads like a statistic is still a place, if its lists add up to its total. */
function candidatesOf({ columns }: Table, { total }: Lists): Series[] {
  const addsUp = ({ cells }: Series): boolean =>
    total !== undefined &&
    cells[total.total.at].number > 0 &&
    same(cells[total.total.at].number, sumOf(total.parts.map(({ at }) => cells[at])));
  const plain = new Set([...withFigures(columns), ...hinted(columns, "total")]);
  return columns.filter(
    (one) => plain.has(one) || (["statistic", "spoilt", "id"].includes(one.hint) && addsUp(one)),
  );
}

/** A row for each list, and a column for each district or polling place. */
export function readMatrix(table: Table, all: Counted[], found: Lists, context: Context): Draft {
  const { rows, columns } = table;
  const { said } = context;
  const lists = placesOf(found.lists);
  const addends = [...found.lists, ...(found.total ? [found.total.total] : [])];
  const candidates = withoutShares(countedOver(candidatesOf(table, found), addends));
  const sorts = oneSortOf(electionsOf(candidates) ?? variantsOf(candidates), candidates, said);
  const { areas, totals } = areasAmong(sorts.chosen);
  const votes = placesOf(areas);

  const { roles: marks, open } = splitKeys(keysOf(columns, lists));
  const names = finest(open, "names");
  const nameOf = new Map(lists.map((row, at) => [row, names?.labels[at].text]));
  const roles = listRoles(
    found,
    all,
    ({ at }) => [at],
    (row) => nameOf.get(row) ?? "",
  );

  const headings = splitKeys(keysOf(rows, votes)).open;
  const heading = finest(headings, "districts");
  const coarser = best(
    headings.filter((key) => key !== heading && groupsRows(key) && areCalled(key, "districts")),
    (key) => key.values + Number(key.isText),
  );
  const labelsOf = (key?: Key): Key["labels"] => (key ? labelsAt(key.cells, votes, true) : []);
  const companions = placesOf(hinted(rows, "seats").length > 0 ? [] : seatsBeside(found.lists, all));
  const seatRows =
    companions.length > 0
      ? companions.map((at) => rows[at])
      : seatsAmong(
          rows.filter(({ at }) => !nameOf.has(at)),
          votes,
          lists.length,
        );
  const won = seatsAmong(columns, lists, votes.length, true);
  const stated = count(votes, (at) => seatRows.some(({ cells }) => cells[at].number > 0));
  // Places lie within districts where the seats are given for each group of them.
  const groups = groupBy(votes, (_, at) => coarser?.keys[at]);
  const isGrouped =
    coarser !== undefined &&
    (stated > 1
      ? stated === groups.length || isPerDistrict(seatRows[0], groups)
      : seatsKnown(context, labelsOf(coarser)));
  const known = isGrouped || stated > 1 || won.length > 0 || seatsKnown(context, labelsOf(heading));
  const isWaiting = votes.some((at) => !lists.some((row) => isFigure(columns[at].cells[row])));
  const looksLocal =
    areCalled(heading, "places") ||
    seatRows.length > 0 ||
    votes.length > MOST_DISTRICTS ||
    (isWaiting && !areCalled(heading, "districts"));
  const likelier = isGrouped || (!known && looksLocal) ? "places" : "districts";
  const parts = votes.length > 1 ? (said.parts ?? likelier) : undefined;
  const isOneHouse = parts !== "districts" && !isGrouped;
  const seatColumns = seatRows.length > 0 ? [] : isOneHouse ? seatsAmong(columns, lists, votes.length) : won;
  const isHouseSize = seatColumns.length === 1 && count(seatColumns[0].cells, isFigure) === 1;
  const above = placesOf(parts === "places" ? [coarser] : []);
  const merge = namesRepeat(names);

  return {
    rows: [
      ...roles.rows,
      ...withRole(placesOf(seatRows), "seats"),
      ...(parts && parts !== "one" ? withRole(placesOf([heading]), parts) : []),
      ...withRole(isGrouped ? above : [], "districts"),
    ],
    columns: [
      ...marks,
      ...withRole(placesOf([names]), "names"),
      ...withRole(votes, "votes"),
      ...withRole(placesOf(seatColumns), isHouseSize ? "seats" : "won"),
    ],
    parts,
    merge,
    doubts: [
      ...sorts.doubts,
      ...roles.doubts,
      ...(parts && !known ? [askParts(labelsOf(heading), "districts", "places", "one")] : []),
      ...askRows("districts", above, "districts", "ignore"),
      ...askColumns("total", placesOf(doubtfulOf(totals)), "ignore", "votes"),
      ...askRows("seats", companions, "seats", "ignore"),
      ...(merge ? [{ about: "merge" } as const] : []),
    ],
    printed: printedOf(all, found, { areas, totals }, (some, within) =>
      some.flatMap(({ at }) => within.map((area) => rows[at].cells[area.at])),
    ),
  };
}
