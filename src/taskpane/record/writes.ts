import { FILL, HEADING_FILL, type Area, type Entry, type Style, type Write } from "../../sheet";
import { ALARM, ALARM_COLOUR } from "../count/check";
import { FONT_SIZE, FONT_SIZES, mergedFrom, type Pages } from "./pages";
import type { Row, RowKind } from "./paper";

const FILLS: Partial<Record<RowKind, string>> = { section: FILL, headings: HEADING_FILL };
const BOLD: readonly RowKind[] = ["title", "verdict", "section", "subsection", "strong", "total"];
const FAILURE: Style = { when: { startsWith: ALARM }, bold: true, colour: "#ffffff", fill: ALARM_COLOUR };
const USUAL: Style = { wrap: true, fontSize: FONT_SIZE, align: "right" };

/** Each gives what a cell has beyond the usual. They are sent one by one, since that leaves few, large areas. */
const TRAITS: ((row: Row, column: number) => Style | false | undefined)[] = [
  ({ kind }, column) => (column === 0 || mergedFrom(kind) !== undefined) && { align: "left" },
  ({ kind }, column) => column >= (mergedFrom(kind) ?? Infinity) && { merge: true },
  ({ kind }) => BOLD.includes(kind) && { bold: true },
  ({ kind }) => kind in FILLS && { fill: FILLS[kind] },
  ({ kind }) => kind in FONT_SIZES && { fontSize: FONT_SIZES[kind] },
  ({ fields }, column) => {
    const numberFormat = fields[column]?.numberFormat;
    return numberFormat !== undefined && { numberFormat };
  },
];

/** Covers the cells of equal style with rectangles. */
function covering(whole: Area, styleAt: (row: number, column: number) => Style | false | undefined): Write[] {
  const found: { format: Area; style: Style }[] = [];
  let above = new Map<string, number>();
  for (let row = 0; row < whole.rows; row++) {
    const styles = Array.from({ length: whole.columns }, (_, column) => styleAt(row, column));
    const keys = styles.map((style) => JSON.stringify(style));
    const here = new Map<string, number>();
    styles.forEach((style, column) => {
      if (!style || keys[column] === keys[column - 1]) return;
      let columns = 1;
      while (keys[column + columns] === keys[column]) columns++;
      const key = `${column} ${columns} ${keys[column]}`;
      const at =
        above.get(key) ?? found.push({ format: { ...whole, row, column, rows: 0, columns }, style }) - 1;
      found[at].format = { ...found[at].format, rows: found[at].format.rows + 1 };
      here.set(key, at);
    });
    above = here;
  }
  return found;
}

export function entriesOf({ rows, widths }: Pages): Entry[][] {
  return rows.map(({ fields, check }) =>
    widths.map((_, column) => (column === check?.column ? check : fields[column])?.entry ?? null),
  );
}

/** The record on a new sheet. */
export function writesOf(sheet: string, pages: Pages, entries: Entry[][]): Write[] {
  const { rows, widths, heights, setup } = pages;
  const area = { sheet, row: 0, column: 0, rows: rows.length, columns: widths.length };
  const lined = rows.flatMap(({ kind }, row): Write[] => {
    const column = kind === "signature" ? 1 : 0;
    const format = { ...area, row, rows: 1, column, columns: area.columns - column };
    return kind === "signature" || kind === "verdict" ? [{ format, style: { lineBelow: true } }] : [];
  });
  return [
    { addSheet: sheet },
    ...covering({ ...area, rows: 1 }, (_, column) => ({ columnWidth: widths[column] })),
    ...covering({ ...area, columns: 1 }, (row) => ({ rowHeight: heights[row] })),
    { format: area, style: USUAL },
    ...lined,
    ...TRAITS.flatMap((trait) => covering(area, (row, column) => trait(rows[row], column))),
    { area, entries },
    { format: area, style: FAILURE },
    { page: setup, of: area },
  ];
}
