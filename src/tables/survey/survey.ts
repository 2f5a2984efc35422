import { count, distinct, indexesWhere, runsOf, shareOf } from "../arrays";
import { dropAfterTotal, dropBeforeValidVotes } from "./bounds";
import { frameOf, type Frame } from "./frame";
import { isFigure, isFilled, isLabel, isText, textOf, transpose, type Grid, type Spot } from "../grid";
import { classifyByFigures, classifyByWords, figuresIn } from "./kinds";
import { titleOf, type Kind, type Strip } from "./strip";
import { classifyTotals } from "./totals";
import { dropVariants } from "./variants";
import { isNote, says } from "../words/words";

/** What each row and column of a table holds. */
export interface Survey {
  readonly rows: Strip[];
  readonly columns: Strip[];
  readonly frame: Frame;
}

/** An upper heading reaches over the lower ones to its right, as a merged cell does. */
function columnTitles(table: Grid, { headRows, labelColumns }: Frame): string[][] {
  const titles = table[0].map((): string[] => []);
  for (const row of headRows.map((at) => table[at]).reverse()) {
    const lower = titles.flatMap((list) => list.slice(0, 1));
    const isTitle = lower.length > 0 && count(row, isLabel) === 1 && distinct(lower) === lower.length;
    let span = "";
    row.forEach((spot, at) => {
      const [own, above] = [isLabel(spot) ? textOf(spot) : "", titles[at].length > 0];
      if (own) span = above && !labelColumns.includes(at) ? own : "";
      const title = own || (above ? span : "");
      if (title && !(above && (isTitle || title.split(" ").length > 4))) titles[at].push(title);
    });
  }
  return titles;
}

function startingKind(body: Spot[], titled: boolean): Kind {
  if (count(body, (spot) => spot.type === "result") > 1 && !body.some(isFigure)) return "result";
  return titled || body.some(isFilled) ? "count" : "empty";
}

/** Rows under the last figure are either notes or names that wait for their votes. */
function markNotes(rows: Strip[]): void {
  const lastFigures = rows.reduce((last, { spots }, at) => (spots.some(isFigure) ? at : last), -1);
  const tail = indexesWhere(rows, ({ kind }, at) => at > lastFigures && kind === "count");
  const firstRecord = rows.findIndex(({ kind }) => kind !== "label" && kind !== "empty");
  const isNoteAt = (at: number): boolean =>
    count(rows[at].spots, isFilled) === 1 && isNote(titleOf(rows[at]));
  const namesLookSo = shareOf(rows.slice(firstRecord, firstRecord + 2), (row) => isNote(titleOf(row))) === 1;
  for (const block of runsOf(tail, (before, at) => at === before + 1)) {
    const apart = block[0] > firstRecord && rows[block[0] - 1].kind !== "count";
    const start =
      apart && block.length === 1 ? 0 : block.findIndex((at) => isNoteAt(at) && (apart || !namesLookSo));
    const notes = start < 0 ? [] : block.slice(start);
    if (start === 0 || notes.length < 3 || shareOf(notes, isNoteAt) >= 0.5)
      notes.forEach((at) => (rows[at].kind = "label"));
  }
}

/** "Bezirk See" between municipalities is none that has yet to report. */
function markHeadings(rows: Strip[]): void {
  const records = rows.filter(({ kind }) => kind === "count");
  const areas = records.filter(
    (row) => says(titleOf(row), "districts") && !says(titleOf(row), "party", "names"),
  );
  const isBare = ({ spots }: Strip): boolean => count(spots, isFilled) === 1;
  if (areas.length > 1 && areas.length < records.length / 2 && areas.every(isBare))
    areas.forEach((row) => (row.kind = "label"));
}

/** Exports have empty columns among their labels, which wait for no votes. */
function markUnused(columns: Strip[], body: number[]): void {
  const hasFigures = ({ spots }: Strip): boolean => figuresIn(spots, body).length > 0;
  const firstVotes = columns.findIndex(
    (column) => column.kind === "count" && hasFigures(column) && !says(titleOf(column), "id"),
  );
  const lastLabel = indexesWhere(columns, ({ kind }, at) => kind === "label" && at < firstVotes).at(-1) ?? 0;
  for (const column of columns.slice(0, lastLabel)) {
    if (
      column.kind === "count" &&
      !hasFigures(column) &&
      !says(titleOf(column), "alliances", "sub-alliances")
    )
      column.kind = "empty";
  }
}

/** The strips to do arithmetic on: the votes, or in their absence what comes nearest. */
export function figureStrips(strips: Strip[]): number[] {
  const has = (strip: Strip): boolean => strip.kind === "count" || strip.spots.some(isFigure);
  for (const kind of ["count", "total", "share", "statistic", "id", "seats"]) {
    const found = indexesWhere(strips, (strip) => strip.kind === kind && has(strip));
    if (found.length > 0) return found;
  }
  return [];
}

export function survey(table: Grid): Survey {
  const frame = frameOf(table);
  const labelRows = new Set(frame.labelRows);
  const body = indexesWhere(table, (_, at) => !labelRows.has(at));
  const titles = columnTitles(table, frame);
  const columns = transpose(table).map((spots, at): Strip => {
    const kind = startingKind(
      body.map((row) => spots[row]),
      titles[at].length > 0,
    );
    return { spots, titles: titles[at], kind: frame.labelColumns.includes(at) ? "label" : kind };
  });
  markUnused(columns, body);
  classifyByWords(columns, ({ spots }) => figuresIn(spots, body));

  // Words to the right of the figures are remarks, unless the row has no others.
  const figures = indexesWhere(columns, ({ kind }) => !["label", "id", "result", "empty"].includes(kind));
  const naming = indexesWhere(columns, ({ kind }) => kind === "label" || kind === "id");
  const leading = naming.filter((at) => at < figures[0]);
  const rows = table.map((spots, at): Strip => {
    const labels = (leading.length > 0 ? leading : naming).map((column) => spots[column]);
    const words = (labels.some(isText) ? labels.filter(isText) : labels.filter(isLabel)).map(textOf);
    const kind = startingKind(
      figures.map((column) => spots[column]),
      words.length > 0,
    );
    return { spots, titles: words, kind: labelRows.has(at) ? "label" : kind };
  });
  markNotes(rows);
  markHeadings(rows);

  const figuresAcross = (strips: Strip[]): ((strip: Strip) => Spot[]) => {
    const across = figureStrips(strips);
    return ({ spots }) => figuresIn(spots, across);
  };
  classifyByWords(rows, figuresAcross(columns));
  classifyByFigures(columns, figuresAcross(rows));
  classifyByFigures(rows, figuresAcross(columns));
  dropVariants(columns);
  classifyTotals(columns, figureStrips(rows));
  dropBeforeValidVotes(columns, figureStrips(rows));
  classifyTotals(rows, figureStrips(columns));
  dropBeforeValidVotes(rows, figureStrips(columns));
  [rows, columns].forEach(dropAfterTotal);
  return { rows, columns, frame };
}
