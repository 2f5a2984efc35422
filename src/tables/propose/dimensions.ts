import { best, distinct, groupBy, most, prefer } from "../arrays";
import { textOf } from "../grid";
import { isName } from "../labels";
import { isTitled, says, saysOnly } from "../words/words";
import { groupsRows, holdsYears, isArea, isLabelled, recur, valuesOf, type Key } from "./keys";
import type { Series } from "./hints";

/** The columns that say where a row's votes were cast and, where a table holds several, which votes they are. */
export interface Dimensions {
  readonly districts?: Key;
  readonly places?: Key;
  /** All that together tell one area from another. */
  readonly areas: Key[];
  readonly sort?: Key;
}

export function dimensionsOf(names: Key | undefined, others: Key[]): Dimensions {
  if (!names) return { areas: [] };
  const recurs = recur(names);
  // An area has several lists, and some of them stand elsewhere too. A candidate has one list.
  const holdsLists = (key: Key): boolean => {
    const pairs = valuesOf(names, key) - distinct(key.keys.filter((_, at) => !names.keys[at]));
    return 10 * pairs > 11 * names.values && 10 * pairs > 13 * key.values;
  };
  const apart = others.filter(
    (key) =>
      key !== names &&
      groupsRows(key) &&
      !isTitled(key, "names") &&
      (recurs ? holdsLists(key) : isTitled(key, "districts")),
  );
  const crosses = (key: Key): boolean => {
    const rest = apart.filter(
      (other) => other !== key && valuesOf(other, key) > Math.max(other.values, key.values),
    );
    return (
      rest.length > 0 &&
      10 * valuesOf(names, ...rest) < 7 * valuesOf(names, key, ...rest) &&
      10 * valuesOf(key, ...rest) > 17 * valuesOf(...rest)
    );
  };
  const isEven = ({ keys, values }: Key): boolean =>
    groupBy(keys, String).every(({ length }) => 3 * length * values > 2 * keys.length);
  const isSort = (key: Key): boolean =>
    // Years of birth are many, and in no order.
    (holdsYears(key) && (key.values < 25 || key.runs < 2 * key.values)) ||
    (key.values <= 6 &&
      !isArea(key) &&
      (key.titles.some((title) => saysOnly(title, "ballot")) ||
        most(key.labels.slice(0, 50), (cell) => saysOnly(textOf(cell), "sort", "votes")) ||
        (isEven(key) && key.labels.slice(0, 500).some((cell) => saysOnly(textOf(cell), "former"))) ||
        (key.values < key.runs / 2 && key.runs >= names.runs && crosses(key) && isEven(key))));
  const sort = apart.find(isSort);
  // A candidate's sex or title comes in no order, and has few values or is often blank.
  const isTrait = (key: Key): boolean =>
    key.runs >= 2 * key.values &&
    (key.values < 5
      ? 2 * valuesOf(names, key) < key.keys.length
      : 2 * key.runs > names.runs && key.keys.includes(""));
  const open = apart
    .filter((key) => key !== sort)
    .filter((key) => isArea(key) || (!isTrait(key) && (key.runs <= names.runs || key.hint === "label")));
  // What changes within a list's rows is an area only if the list then has one row in each.
  const areOnce = 5 * valuesOf(names, sort, ...open) > 4 * names.keys.length;
  const areas = open
    .filter((key) => areOnce || isArea(key) || key.runs < 2 * names.runs)
    .sort((a, b) => b.values - a.values);
  const districts = prefer(
    areas,
    isLabelled,
    (key) => isTitled(key, "districts"),
    isArea,
    (key) => key.runs < 2 * key.values,
    (key) => key.isText,
  );
  const inDistricts = valuesOf(districts, names);
  const finer = areas.filter((key) => 10 * valuesOf(districts, names, key) > 11 * inDistricts);
  return {
    districts,
    places: prefer(finer, isLabelled, (key) => key.isText),
    areas: areas.filter((key) => key === districts || finer.includes(key) || key.runs < names.runs),
    sort,
  };
}

/** The rows that head each district, where the same names come again and again in one column. */
export function sectionsOf(
  rows: Series[],
  records: Series[],
  names: Key,
  hasVotes: (row: Series) => boolean,
): Series[] {
  const keys = new Map(records.map((row, at) => [row, names.keys[at]]));
  const times = new Map(groupBy(names.keys, (key) => key).map((group) => [group[0], group.length]));
  const heads = (row: Series): boolean => {
    const heading = row.cells.find(isName);
    if (!heading || says(textOf(heading), "total")) return false;
    return keys.has(row)
      ? !hasVotes(row) && times.get(keys.get(row) ?? "") === 1
      : ["label", "total", "seats"].includes(row.hint);
  };
  const members = records.filter((row) => !heads(row));
  const above = members.map(({ at }, index) =>
    best(rows.slice((members[index - 1]?.at ?? -1) + 1, at).filter(heads), (row) => row.at),
  );
  const sections = above.filter((row) => row !== undefined);
  let section = 0;
  const within = members.map((row, at) => `${above[at] ? ++section : section}\n${keys.get(row)}`);
  const repeat = 10 * distinct(members.map((row) => keys.get(row))) < 9 * members.length;
  const areNamed = most(sections, ({ cells }) => says(textOf(cells.find(isName) ?? cells[0]), "districts"));
  const areApart = 20 * distinct(within) > 19 * members.length;
  return sections.length > 1 && above[0] && (repeat || areNamed) && areApart ? sections : [];
}
