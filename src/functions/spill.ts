import type { Knot, Tie } from "../core";
import type { ResultCell } from "./cell";
import { Refusal } from "./errors/refusal";
import { tieError, type Stake, type Voice } from "./errors/ties";
import type { TieDisplay } from "./options/values";
import { MOST_CELLS, isLine, isRow } from "./read/grid";
import type { Shape } from "./read/range";

/** A cell for each list. Those of an open tie show what the `ties` option asks for. */
export function cellsOf(
  voice: Voice,
  result: Knot & { ties: Tie[] },
  display: TieDisplay,
  stake?: Stake,
): ResultCell[] {
  if (result.ties.length === 0 || display !== "flag") return display === "most" ? result.most : result.fewest;
  const cells: ResultCell[] = result.fewest.slice();
  for (const tie of result.ties) {
    const error = tieError(voice, tie, stake);
    for (const list of tie.lists) cells[list] = error;
  }
  return cells;
}

export function checkResultSize(cells: number): void {
  if (cells > MOST_CELLS) throw new Refusal((text) => text.resultTooLarge(MOST_CELLS));
}

export function inShape(cells: readonly ResultCell[], { rows, columns }: Shape): ResultCell[][] {
  const matrix = new Array<ResultCell[]>(rows);
  // A long column repeats a few small numbers, and a row of its own for each would cost more than the apportionment.
  const shared = new Array<ResultCell[] | undefined>(columns === 1 ? rows >> 6 : 0);
  for (let row = 0; row < rows; row++) {
    const cell = cells[row];
    const repeats = typeof cell === "number" && cell >>> 0 === cell && cell < shared.length;
    matrix[row] = repeats
      ? (shared[cell] ??= [cell])
      : columns === 1
        ? [cell]
        : cells.slice(row * columns, (row + 1) * columns);
  }
  return matrix;
}

/** A column for each series; a row each where the votes are a row; blocks side by side where they are a matrix. */
export function sideBySide(series: readonly ResultCell[][], shape: Shape): ResultCell[][] {
  checkResultSize(series.length * shape.rows * shape.columns);
  if (isRow(shape)) return series.slice();
  if (isLine(shape)) return transposed(series);
  const blocks = series.map((cells) => inShape(cells, shape));
  return blocks[0].map((_, row) => blocks.flatMap((block) => block[row]));
}

export function transposed(matrix: readonly ResultCell[][]): ResultCell[][] {
  return matrix[0].map((_, column) => matrix.map((row) => row[column]));
}

/** Excel does not check that rows are equally long. */
export function padded(rows: readonly ResultCell[][], columns: number): ResultCell[][] {
  checkResultSize(rows.length * columns);
  return rows.map((row) => [...row, ...new Array<string>(columns - row.length).fill("")]);
}
