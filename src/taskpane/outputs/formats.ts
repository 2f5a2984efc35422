import { HEADING_MARK, LINE_LETTERS, TITLE_MARK, type ResultCell } from "../../functions";
import { FILL, HEADING_FILL, cellAt, formatAddress, type Area, type Style, type Write } from "../../sheet";
import { quote } from "../call/literals";

/** One that has a sheet to itself. */
export type Report = "protocol" | "comparison";

/** A live table grows with the count, so its look reaches this many rows past its present end. */
const SPARE_ROWS = 300;
const POINTS_PER_LETTER = 5.2;
const WIDEST = 480;
/** In a comparison, after the lists and the votes. */
const QUOTAS = 2;

/** In points. A protocol has room for full lines of text, and fits across a page in landscape. */
const LEAST_WIDTHS: Record<Report, number[]> = {
  protocol: [28, LINE_LETTERS * POINTS_PER_LETTER, 90, 90, 90, 90],
  comparison: [110, 64, 64, 40, 40, 40],
};

/** Text cannot run on into the blanks of a spill, so each column is as wide as its longest. */
function widthsOf(report: Report, rows: readonly ResultCell[][]): number[] {
  const widths = [...LEAST_WIDTHS[report]];
  for (const cells of rows) {
    cells.forEach((cell, column) => {
      const needed = typeof cell === "string" ? Math.ceil(cell.length * POINTS_PER_LETTER) + 12 : 0;
      widths[column] = Math.min(WIDEST, Math.max(widths[column] ?? 0, needed));
    });
  }
  return widths;
}

/** The formats of a report whose formula is in `corner`, and that now gives `rows`. A comparison `isAcross` where the votes are a row. */
export function formatsOf(
  report: Report,
  corner: Area,
  rows: readonly ResultCell[][],
  isAcross: boolean,
): Write[] {
  const widths = widthsOf(report, rows);
  const table = { ...corner, rows: rows.length + SPARE_ROWS, columns: widths.length };
  const from = (column: number): Area => ({
    ...table,
    column: corner.column + column,
    columns: table.columns - column,
  });
  const first = `$${formatAddress(corner)}`;
  const own: [Area, Style][] =
    report === "protocol"
      ? [
          [table, { when: `=${first}=${quote(TITLE_MARK)}`, bold: true, fill: FILL }],
          [table, { when: `=${first}=${quote(HEADING_MARK)}`, bold: true, fill: HEADING_FILL }],
          [{ ...table, columns: 1 }, { align: "left" }],
          [from(2), { align: "right" }],
        ]
      : [
          [
            { ...table, rows: 1 },
            { bold: true, fill: FILL, lineBelow: true },
          ],
          [from(1), { align: "right" }],
          [
            isAcross ? { ...from(1), row: corner.row + QUOTAS, rows: 1 } : { ...from(QUOTAS), columns: 1 },
            { numberFormat: "0.000" },
          ],
        ];
  return [
    ...own.map(([format, style]) => ({ format, style })),
    ...widths.map((columnWidth, column) => ({ format: cellAt(corner, 0, column), style: { columnWidth } })),
  ];
}
