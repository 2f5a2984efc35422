import { fifteenDigits } from "../../core";
import type { Cell } from "../cell";
import { badCell, single } from "./grid";
import { isBlank, labelKey } from "./labels";
import { decimalMarkOf, parseNumberText, parseSeatsText, type DecimalMark } from "./number-text";
import type { Grid } from "./range";

export interface NumberRules {
  readonly decimal?: DecimalMark;
  readonly signed?: boolean;
  readonly whole?: boolean;
  /** The number that a word stands for, where some do. */
  readonly word?: (text: string) => number | undefined;
}

/** The one place where cells become numbers. Blank is 0, since Excel may pass it so. */
export function numbersOf(grid: Grid, { decimal, signed, whole, word }: NumberRules): number[] {
  const { cells } = grid;
  if (!whole && areCounts(cells)) return cells;
  const numbers = new Array<number>(cells.length);
  let shown: { mark: DecimalMark | undefined } | undefined;

  const fromCell = (cell: Cell, index: number): number => {
    if (isBlank(cell)) return 0;
    if (typeof cell !== "string") throw badCell(grid, index, (text) => text.notNumber);
    let value = word?.(cell) ?? parseNumberText(cell, decimal);
    if (value === "ambiguous") {
      shown ??= { mark: decimalMarkOf(cells.filter((other) => typeof other === "string")) };
      value = parseNumberText(cell, shown.mark);
    }
    if (typeof value === "number") return value;
    if (value === "ambiguous") throw badCell(grid, index, (text) => text.ambiguous);
    throw badCell(
      grid,
      index,
      (text) => text[parseNumberText(cell) === undefined ? faultOf(grid, index) : "otherDecimal"],
    );
  };

  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    let value = typeof cell === "number" && Number.isFinite(cell) ? cell : fromCell(cell, index);
    if (value < 0 && !signed) throw badCell(grid, index, (text) => text.negative);
    if (whole && Math.floor(value) !== value) {
      // 0.1 * 3 * 10 is 3 to the 15 digits that Excel shows.
      value = fifteenDigits(value);
      if (Math.floor(value) !== value) throw badCell(grid, index, (text) => text.notWhole);
    }
    numbers[index] = value === 0 ? 0 : value;
  }
  return numbers;
}

/** Text that fills a whole column or row of a table of figures is its names, selected along with them. */
function faultOf(
  { name, rows, columns, cells }: Grid,
  index: number,
): "namesInColumn" | "namesInRow" | "notNumber" {
  if (!["votes", "targets", "values"].includes(name) || rows === 1 || columns === 1) return "notNumber";
  const areNames = (line: Cell[]): boolean => {
    const filled = line.filter((cell) => labelKey(cell) !== "");
    return (
      filled.length > 1 &&
      filled.every((cell) => typeof cell === "string" && /\p{L}{2}|^\p{L}$|^\p{L}\d$/u.test(cell))
    );
  };
  const [column, start] = [index % columns, index - (index % columns)];
  if (areNames(cells.filter((_, other) => other % columns === column))) return "namesInColumn";
  return areNames(cells.slice(start, start + columns)) ? "namesInRow" : "notNumber";
}

/** The usual range, which needs no copy. */
function areCounts(cells: Cell[]): cells is number[] {
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (typeof cell !== "number" || !(cell > 0 ? cell < Infinity : Object.is(cell, 0))) return false;
  }
  return true;
}

export function numberOf(grid: Grid, rules: NumberRules): number {
  single(grid);
  return numbersOf(grid, rules)[0];
}

export function seatRules(decimal: DecimalMark | undefined): NumberRules {
  return { decimal, whole: true, word: parseSeatsText };
}
