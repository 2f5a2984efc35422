import { A4, PAGE_MARGIN, type PageSetup } from "../../sheet";
import { sum } from "../../tables";
import { Field } from "./fields";
import type { Row, RowKind } from "./paper";

/** All in points. The letter is a wide one, since Excel does not fit the height of merged cells to their text. */
const NAME_WIDTH = 132;
const FIGURE_WIDTH = 60;
const LETTER = 0.52;
const DIGIT = 0.56;
const FIGURE_COLUMNS = 6;
const MOST_UPRIGHT = 720;
const GAP = 9;
const ROOM_TO_SIGN = 42;
const TALLEST_ROW = 409;
/** Printers differ from the screen by a few percent. */
const SLACK = 0.94;
/** The name of the election, the verdict and a gap. */
const TITLE_ROWS = 3;

export const FONT_SIZE = 9;
export const FONT_SIZES: Partial<Record<RowKind, number>> = { title: 15, section: 11 };
/** So many rows at most move to the next page for the sake of staying together. */
const MOST_BOUND = 12;
const BINDS_NEXT: readonly RowKind[] = ["section", "subsection", "headings", "signature"];

export interface Pages {
  readonly rows: readonly Row[];
  readonly heights: readonly number[];
  readonly widths: readonly number[];
  readonly setup: PageSetup;
}

/** The column from which a row's cells are merged into one. */
export function mergedFrom(kind: RowKind): number | undefined {
  if (kind === "statement" || kind === "signature") return 1;
  return ["title", "verdict", "section", "subsection", "sentence"].includes(kind) ? 0 : undefined;
}

function linesOf(text: string, letters: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    // From Hangul on, the letters are twice as wide.
    const length = word.length + (word.match(/[\u1100-\u11ff\u2e80-\uffff]/g)?.length ?? 0);
    if (used > 0 && used + length > letters) [lines, used] = [lines + 1, 0];
    lines += Math.max(0, Math.ceil(length / letters) - 1);
    used += (length > letters ? length % letters : length) + 1;
  }
  return lines;
}

function heightOf({ kind, fields }: Row, widths: readonly number[]): number {
  const size = FONT_SIZES[kind] ?? FONT_SIZE;
  const lines = fields.map((field, column) => {
    if (typeof field?.content !== "string") return 1;
    const width = column === mergedFrom(kind) ? sum(widths.slice(column)) : widths[column];
    return linesOf(field.content, Math.floor((width - 4) / (size * LETTER)));
  });
  const height = Math.ceil(Math.max(1, ...lines) * size * 1.3) + 3;
  if (kind === "gap") return GAP;
  return Math.min(TALLEST_ROW, kind === "signature" ? Math.max(ROOM_TO_SIGN, height) : height);
}

/** No number may turn into ####, and no word of a heading be cut. */
function widthsOf(rows: readonly Row[], largest: number): number[] {
  const columns = rows.reduce((most, { fields }) => Math.max(most, fields.length), FIGURE_COLUMNS) + 1;
  const digits = Math.ceil(Math.log10(largest + 1));
  // With marks for thousands and two decimals. The first figure of a line may be a checksum, which has more digits.
  const letters = (column: number): number => Math.max((digits * 4) / 3 + 4, column === 1 ? digits + 6 : 0);
  const widths = Array.from({ length: columns }, (_, column) =>
    column === 0 ? NAME_WIDTH : Math.max(FIGURE_WIDTH, letters(column) * FONT_SIZE * DIGIT),
  );
  for (const { fields } of rows.filter(({ kind }) => kind === "headings")) {
    fields.forEach((field, column) => {
      const longest = Math.max(...`${field?.content}`.split(" ").map((word) => word.length));
      widths[column] = Math.max(widths[column], Math.min(longest, 25) * FONT_SIZE * LETTER + 8);
    });
  }
  return widths.map(Math.ceil);
}

function copyOf({ kind, fields, check }: Row): Row {
  const copy = (field: Field | undefined): Field | undefined => field && new Field(field.content);
  return { kind, fields: fields.map(copy), check: copy(check) };
}

/** Whether a page should not end between these two. */
function binds(row: Row, next: Row): boolean {
  const leadsIn = row.kind === "sentence" && (next.kind === "headings" || next.kind === "signature");
  const isFact = row.kind === "line" && !row.headings;
  return BINDS_NEXT.includes(row.kind) || isFact || leadsIn || next.kind === "total" || next.kind === "gap";
}

/** One past the rows from `start` on that should share a page. */
function endOfGroup(rows: readonly Row[], start: number, fits: (some: readonly Row[]) => boolean): number {
  let end = start + 1;
  while (end < rows.length && end - start < MOST_BOUND && binds(rows[end - 1], rows[end])) end++;
  const headings = rows.slice(start, end).find(({ kind }) => kind === "headings");
  let last = end;
  while (headings && rows[last]?.headings === headings) last++;
  const isKept = headings?.isWhole || last - end <= MOST_BOUND;
  return isKept && fits(rows.slice(start, last)) ? last : end;
}

/** Cuts the rows into pages of A4, repeats the headings of a table that goes on, and gives each cell its place. */
export function paginate(given: readonly Row[], largestFigure: number): Pages {
  const widths = widthsOf(given, largestFigure);
  const isLandscape = sum(widths) > MOST_UPRIGHT;
  const [across, down] = (isLandscape ? [A4.long, A4.short] : [A4.short, A4.long]).map(
    (side) => (side - 2 * PAGE_MARGIN) * SLACK,
  );
  const scale = Math.max(10, Math.min(100, Math.floor((100 * across) / sum(widths))));
  const height = (some: readonly Row[]): number => sum(some.map((row) => heightOf(row, widths)));
  const rows = given.slice(0, TITLE_ROWS);
  const room = (100 * down) / scale - height(rows);

  const breaks: number[] = [];
  for (let start = TITLE_ROWS, used = 0; start < given.length;) {
    const end = endOfGroup(given, start, (some) => height(some) <= room);
    const group = given.slice(start, end);
    if (used > 0 && used + height(group) > room && group.some(({ kind }) => kind !== "gap")) {
      breaks.push(rows.length);
      if (group[0].headings) group.unshift(copyOf(group[0].headings));
      used = 0;
    }
    rows.push(...group);
    used += height(group);
    start = end;
  }

  rows.forEach(({ fields, check }, row) => {
    fields.forEach((field, column) => field && Object.assign(field, { row, column }));
    if (check) Object.assign(check, { row, column: widths.length - 1 });
  });
  const heights = rows.map((row) => heightOf(row, widths));
  return { rows, heights, widths, setup: { isLandscape, scale, titleRows: TITLE_ROWS, breaks } };
}
