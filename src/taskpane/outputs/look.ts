import type { ResultCell } from "../../functions/cell";
import { HEADING_MARK, TITLE_MARK } from "../../functions/protocol/writer";
import { formatAddress } from "../../sheet/address";
import type { Area, Style } from "../../sheet/workbook";
import { quote } from "../formula/literals";
import { cellAt } from "../formula/resolve";
import type { Report } from "./reports";

const FILL = "#e3f0e8";
/** A live table grows with the count, so its look reaches this many rows past its present end. */
const SPARE_ROWS = 300;
const POINTS_PER_LETTER = 5.2;
const WIDEST = 720;

/** In points, for a table that is still empty. A protocol has titles in its first column and sentences in its second. */
const LEAST_WIDTHS: Record<Report, number[]> = {
  protocol: [220, 480, 64, 64, 64, 64],
  comparison: [110, 64, 56, 40, 40, 40],
};

/** Text cannot run on into the blanks of a spill, so each column is as wide as its longest. */
function widthsOf(report: Report, rows: readonly ResultCell[][]): number[] {
  const widths = [...LEAST_WIDTHS[report]];
  for (const cells of rows) {
    cells.forEach((cell, column) => {
      const needed = typeof cell === "string" ? Math.ceil(cell.length * POINTS_PER_LETTER) + 10 : 0;
      widths[column] = Math.min(WIDEST, Math.max(widths[column] ?? 0, needed));
    });
  }
  return widths;
}

/** The formats of a report whose formula is in `corner`, and that now gives `rows`. */
export function lookOf(
  report: Report,
  corner: Area,
  rows: readonly ResultCell[][],
): { area: Area; style: Style }[] {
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
          [
            table,
            { when: `=LEFT(${first},${TITLE_MARK.length})=${quote(TITLE_MARK)}`, bold: true, fill: FILL },
          ],
          [table, { when: `=${first}=${quote(HEADING_MARK)}`, bold: true }],
          [{ ...table, columns: 1 }, { align: "left" }],
          [from(2), { align: "right" }],
        ]
      : [
          [
            { ...table, rows: 1 },
            { bold: true, fill: FILL, lineBelow: true },
          ],
          [from(1), { align: "right" }],
        ];
  return [
    ...own.map(([area, style]) => ({ area, style })),
    ...widths.map((columnWidth, column) => ({ area: cellAt(corner, 0, column), style: { columnWidth } })),
  ];
}
