import { count, groupBy, sum } from "../arrays";
import { isFigure, isFilled, textOf, type GridCell } from "../grid";
import { keyOf, labelsAt } from "../labels";
import type { Corrections, Doubt } from "../reading";
import { choose, labelOf } from "./choices";
import { dimensionsOf, sectionsOf, type Dimensions } from "./dimensions";
import { hintByTitle, type Series } from "./hints";
import { namesRepeat, type Key } from "./keys";
import { type Keys } from "./names";
import { hinted, placesOf, withFigures, type Table } from "./series";
import { ofOneSort, repeatedVotes, votesAmong } from "./votes";

/** The rows of a table that has one figure in each, and what each is the figure of. */
export interface Records extends Dimensions {
  readonly names?: Key;
  /** The rows that head each district, where no column names it. */
  readonly sections: Series[];
  /** The figure of each row, and the columns that it comes from. */
  readonly votes: Series;
  readonly columns: number[];
  readonly records: Series[];
  readonly nameOf: (row: number) => string;
  readonly areaOf: (row: Series) => string;
  readonly doubts: Doubt[];
}

export function recordsOf(
  { rows, columns }: Table,
  keys: Keys,
  likely: Dimensions,
  said: Corrections,
): Records {
  const [figured, withVotes] = [withFigures(rows), withFigures(columns)];
  const hasVotes = ({ at }: Series): boolean => withVotes.some(({ cells }) => isFigure(cells[at]));
  const [first] = keys.names;
  const isOpen = likely.districts !== undefined || namesRepeat(first);
  const naming = choose("names", isOpen ? keys.names : [], first, labelOf, said);
  const names: Key | undefined = naming.chosen;
  const dimensions = names === first ? likely : dimensionsOf(names, keys.others);
  const sections = names && !dimensions.districts ? sectionsOf(rows, figured, names, hasVotes) : [];

  const [isFigured, isSection] = [new Set(figured), new Set(sections)];
  // A row is known by its list's name, even where that of its area reads like a heading, as "PCT 1" does.
  const isMisread = (row: Series): boolean =>
    ["total", "spoilt", "statistic", "id"].includes(row.hint) ||
    dimensions.areas.some(({ cells }) => hintByTitle(cells[row.at].text, []) === row.hint);
  const candidates = rows.filter(
    (row) => !isSection.has(row) && (isFigured.has(row) || (isMisread(row) && hasVotes(row))),
  );
  const labels: string[] = [];
  labelsAt(names?.cells ?? [], names ? placesOf(candidates) : []).forEach(
    (cell, at) => (labels[candidates[at].at] = keyOf(cell) && textOf(cell)),
  );
  const nameOf = (row: number): string => labels[row] ?? "";
  const areaOf = ({ at }: Series): string =>
    sections.length > 0
      ? String(count(sections, (section) => section.at < at))
      : dimensions.areas.map(({ carried }) => keyOf(carried[at])).join("\n");

  const members = figured.filter((row) => !isSection.has(row));
  const labelling = placesOf([names, dimensions.sort, ...dimensions.areas]);
  const contests = groupBy(members, (row) => `${areaOf(row)}\n${keyOf(dimensions.sort?.carried[row.at])}`);
  const column = votesAmong(columns, labelling, contests, said);
  const isNameless = (at: number): boolean => names !== undefined && !nameOf(at);
  const [main, ...more] = column.chosen;
  const figureIn = (cell: GridCell, at: number): GridCell => {
    if (more.length > 0) return { ...cell, number: sum(column.chosen.map(({ cells }) => cells[at].number)) };
    // A total without a name may stand one column off.
    const beside = columns[main.at + 1]?.cells[at];
    return isNameless(at) && !isFilled(cell) && beside?.number > 100 ? beside : cell;
  };
  const own = { ...main, cells: main.cells.map(figureIn) };
  const sort = ofOneSort(candidates, dimensions.sort, own, said);
  const lists = groupBy(names ? sort.chosen : [], (row) => `${areaOf(row)}\n${nameOf(row.at)}`);
  const repeated = repeatedVotes(columns, own, lists);
  const votes = repeated ?? own;
  const isSpare = ({ cells }: Series): boolean =>
    hinted(columns, "count", "seats", "share", "statistic").every(({ at }) => !isFigure(cells[at]));
  const records = (repeated ? lists.map(([row]) => row) : sort.chosen).filter(
    (row) =>
      isFigure(votes.cells[row.at]) ||
      (!dimensions.sort && !/^x$/i.test(votes.cells[row.at].text) && (!isNameless(row.at) || isSpare(row))),
  );
  const doubts = [...column.doubts, ...sort.doubts, ...naming.doubts];
  return {
    ...dimensions,
    columns: placesOf(repeated ? [repeated] : column.chosen),
    names,
    sections,
    votes,
    records,
    nameOf,
    areaOf,
    doubts,
  };
}
