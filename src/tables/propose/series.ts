import { count, distinct, groupBy, indexesWhere, runsOf } from "../arrays";
import {
  figuresIn,
  isFigure,
  isFilled,
  isLabel,
  isText,
  textOf,
  transpose,
  type Grid,
  type GridCell,
} from "../grid";
import { counted, type Counted, type Hint } from "../sums/counted";
import { isNote, says, saysOnly, wordingOf, yearIn } from "../words/words";
import { frameOf, type Frame } from "./frame";
import { areYears, hintedByWords, type Series } from "./hints";
import { hintedByFigures } from "./figures";

export interface Table {
  readonly rows: Series[];
  readonly columns: Series[];
}

export const turned = ({ rows, columns }: Table): Table => ({ rows: columns, columns: rows });

export const hinted = <T extends { hint: Hint }>(all: readonly T[], ...hints: Hint[]): T[] =>
  all.filter(({ hint }) => hints.includes(hint));

export const placesOf = (all: readonly ({ at: number } | undefined)[]): number[] =>
  all.filter((one) => one !== undefined).map(({ at }) => at);

/** The series with their figures where the others cross them. */
export function countedOver(all: readonly Series[], crossing: readonly { at: number }[]): Counted[] {
  const numbersOf = ({ cells }: Series): number[] => crossing.map(({ at }) => cells[at].number);
  return all.map((one) => counted(one, numbersOf(one)));
}

/** The series to do arithmetic on: the votes, or in their absence what comes nearest. */
export function withFigures(all: readonly Series[]): Series[] {
  for (const hint of ["count", "total", "share", "statistic", "id", "seats"] as const) {
    const found = hinted(all, hint).filter(({ cells }) => hint === "count" || cells.some(isFigure));
    if (found.length > 0) return found;
  }
  return [];
}

/** An upper heading reaches over the lower ones to its right, as a merged cell does. */
function columnTitles(grid: Grid, { headRows, labelColumns }: Frame): string[][] {
  const titles = grid[0].map((): string[] => []);
  for (const row of headRows.map((at) => grid[at]).reverse()) {
    const lower = titles.flatMap((list) => list.slice(0, 1));
    const labels = count(row, (cell, at) => isLabel(cell) && (at === 0 || !labelColumns.includes(at)));
    const isCaption = (title: string): boolean =>
      (labels === 1 && (isLabel(row[0]) || distinct(lower) === lower.length)) ||
      (labels < 4 && title.split(" ").length > 6);
    let span = "";
    row.forEach((cell, at) => {
      const [own, above] = [isLabel(cell) ? textOf(cell) : "", titles[at].length > 0];
      if (own) span = above && !labelColumns.includes(at) ? own : "";
      const title = own || (above ? span : "");
      if (title && !(above && isCaption(title))) titles[at].push(title);
    });
  }
  // "Valid votes" over most of the columns makes none of them a total.
  const shared = groupBy(titles.filter(({ length }) => length > 1).flat(), String)
    .filter((alike) => alike.length > Math.max(2, titles.length / 2) && says(alike[0], "total"))
    .filter(([title]) => !says(title, "sort"))
    .flat();
  return titles.map((own) => (own.length > 1 ? own.filter((title) => !shared.includes(title)) : own));
}

function startingHint(cells: GridCell[], places: number[], titles: string[]): Hint {
  const body = places.map((at) => cells[at]);
  if (count(body, ({ type }) => type === "result") > 1 && !body.some(isFigure)) return "result";
  return titles.length > 0 || body.some(isFilled) ? "count" : "empty";
}

/** Rows without a figure that wait for none: notes under the table, and "Bezirk See" between municipalities. */
function wordsAmong(rows: Series[]): Set<Series> {
  const records = hinted(rows, "count");
  const isBare = ({ cells }: Series): boolean => count(cells, isFilled) === 1;
  const looksLikeNote = (row: Series): boolean => isBare(row) && isNote(row.titles[0] ?? "");
  const last = rows.reduce((found, { cells, at }) => (cells.some(isFigure) ? at : found), -1);
  const namesLookSo = records.slice(0, 2).every(({ titles }) => isNote(titles[0] ?? ""));
  const tail = records.filter(({ at }) => at > last);
  const starts = runsOf(tail, (a, b) => b.at === a.at + 1).flatMap((block) => {
    const isApart = block[0] !== records[0] && rows[block[0].at - 1].hint !== "count";
    if (isApart && (block.length === 1 || block.some(looksLikeNote))) return block[0];
    const rest = namesLookSo
      ? []
      : block.filter(({ at }) => at >= (block.find(looksLikeNote)?.at ?? Infinity));
    return rest.length < 3 || 2 * count(rest, looksLikeNote) >= rest.length ? rest.slice(0, 1) : [];
  });
  const notes = tail.filter(({ at }) => at >= starts[0]?.at);
  const areas = records.filter(
    ({ titles: [title = ""] }) => says(title, "districts") && !says(title, "party", "names"),
  );
  const areHeadings = areas.length > 1 && areas.length < records.length / 2 && areas.every(isBare);
  return new Set([...notes, ...(areHeadings ? areas : [])]);
}

/** For each row, the sort of vote that a row of its own names above it, where the table has a block for each. */
function ballotsOver(grid: Grid): string[] {
  let ballot = "";
  const ballots = grid.map((cells) => {
    const own = cells.some(isFigure) || count(cells, isFilled) > 1 ? "" : (cells.find(isText)?.text ?? "");
    return (ballot = saysOnly(own, "sort", "decisive") ? own : ballot);
  });
  return distinct(ballots.filter(Boolean)) > 1 ? ballots : [];
}

/** 1, 2, 1, 2 or 1, 1, 2, 2: the first and the second vote. */
const areTurns = (numbers: number[]): boolean =>
  numbers.length > 7 &&
  distinct(numbers) === 2 &&
  numbers.every((number, at) => (number === 1 || number === 2) && number === numbers[at % 4]);

/** A name may have a word of ours in it: that of one list amid the others, or of a few among hundreds of places. */
function withNamesakes(rows: Series[]): Series[] {
  const few = hinted(rows, "share", "seats", "statistic", "id").filter(
    ({ titles }) => !titles.some((title) => wordingOf(title).generic),
  );
  const isAmid = ({ at, hint }: Series): boolean =>
    hint === "seats" && [-2, -1, 1, 2].every((step) => rows[at + step]?.hint === "count");
  const areNames = rows.length > 50 * Math.max(2, few.length) || (few.length === 1 && isAmid(few[0]));
  return areNames ? rows.map((row) => (few.includes(row) ? { ...row, hint: "count" } : row)) : rows;
}

/** The rows and columns of a table, each with its headings and a hint at what it holds. */
export function tableOf(grid: Grid): Table {
  const frame = frameOf(grid);
  const labelRows = new Set(frame.labelRows);
  const body = indexesWhere(grid, (_, at) => !labelRows.has(at));
  const titles = columnTitles(grid, frame);
  const plain = transpose(grid).map((cells, at): Series => {
    const hint = frame.labelColumns.includes(at) ? "label" : startingHint(cells, body, titles[at]);
    return { at, cells, titles: titles[at], hint };
  });
  const worded = hintedByWords(plain, body);

  // Words to the right of the figures are remarks, unless the row has no others.
  const naming = placesOf(hinted(worded, "label", "id"));
  const figures = placesOf(worded.filter(({ hint }) => !["label", "id", "result", "empty"].includes(hint)));
  const lastVotes = hinted(worded, "count").at(-1)?.at ?? figures[0];
  const leading = naming.filter((at) => at < lastVotes);
  const sorts = worded.filter(({ cells, hint, at }) => {
    const numbers = at < lastVotes ? figuresIn(body.slice(0, 50).map((row) => cells[row])) : [];
    return (hint === "id" && areYears(numbers) && distinct(figuresIn(cells)) > 1) || areTurns(numbers);
  });
  const ballots = ballotsOver(grid);
  const records = grid.map((cells, at): Series => {
    const labels = (leading.length > 0 ? leading : naming).map((column) => cells[column]);
    const texts = labels.filter(isText);
    // The year or the vote's number tells a place's rows apart, where the table holds several.
    const dated = texts.some(({ text }) => yearIn(text)) ? [] : sorts.map((sort) => cells[sort.at]);
    const titles = (texts.length > 0 ? [...texts, ...dated] : labels).filter(isLabel).map(textOf);
    const hint =
      labelRows.has(at) || (ballots[at] !== ballots[at - 1] && ballots[at])
        ? "label"
        : startingHint(cells, figures, titles);
    return {
      at,
      cells,
      titles: ballots[at] && cells.some(isFigure) ? [...titles, ballots[at]] : titles,
      hint,
    };
  });
  const words = wordsAmong(records);
  const bare = records.map((row): Series => (words.has(row) ? { ...row, hint: "label" } : row));
  const rows = withNamesakes(hintedByWords(bare, placesOf(withFigures(worded))));
  const columns = hintedByFigures(worded, placesOf(withFigures(rows)), true);
  return { rows: hintedByFigures(rows, placesOf(withFigures(columns))), columns };
}
