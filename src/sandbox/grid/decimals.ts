import { SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import { isDefaultFormat } from "@univerjs/presets";

/** Excel shows no more of a number without a format. */
const MOST_LETTERS = 11;
const PIXELS_PER_DIGIT = 8.2;
/** The padding, and the digit that Univer keeps free. */
const MARGIN = 12;

/**
 * Draws a number without a format with the decimals that its column has room for, where Univer draws 9.97E-01.
 * Its public hook for a cell's content would round what is edited too.
 */
export function drawDecimalsToFit(): void {
  const draw = SpreadsheetSkeleton.prototype["_applyNumberDisplay"];
  SpreadsheetSkeleton.prototype["_applyNumberDisplay"] = function (
    this: SpreadsheetSkeleton,
    row: number,
    column: number,
    drawn: { cellData?: { v?: unknown }; displayText?: string },
    style: { n?: { pattern: string } },
  ): void {
    const value = drawn.cellData?.v;
    if (typeof value === "number" && !Number.isInteger(value) && isDefaultFormat(style.n?.pattern)) {
      const room = Math.floor((this.worksheet.getColumnWidth(column) - MARGIN) / PIXELS_PER_DIGIT);
      const decimals = Math.min(room, MOST_LETTERS) - value.toFixed(1).length + 1;
      const rounded = Number(value.toFixed(Math.max(0, decimals)));
      if (rounded !== 0) drawn.displayText = String(rounded);
    }
    draw.call(this, row, column, drawn, style);
  };
}
