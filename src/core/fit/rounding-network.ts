import type { ExactNetwork } from "../flow/network";
import {
  HALF,
  ZERO,
  ceiling,
  floor,
  nearest,
  subtract,
  sum,
  toNumber,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { filled, indices, positionsByKey } from "../numbers/integers";
import type { Targets } from "./deviation";

/**
 * Rounding up as a circulation: from a source through a row, a cell and a column to a sink, and back. Each arc
 * carries the fractional parts that it sums, rounded down or up. Only cells have a cost. `noise` is how far each
 * cell can have moved when it was cut to 15 digits.
 */
export function roundingNetwork(
  { exactOffsets, offsets }: Targets,
  columns: number,
  noise: readonly number[],
): ExactNetwork {
  const cells = offsets.length;
  const rows = cells / columns;
  const [source, sink] = [rows + columns, rows + columns + 1];
  const parts = exactOffsets.map((offset) => subtract(HALF, offset));
  const rowOf = indices(cells).map((cell) => Math.floor(cell / columns));
  const columnOf = indices(cells).map((cell) => cell % columns);
  // Thirds of 100 add up to 99.9999999999999. Such a sum is held to 100, the one of its two neighbours that is meant.
  const noiseIn = (line: readonly number[]): number => line.reduce((total, cell) => total + noise[cell], 0);
  const isFine = noiseIn(indices(cells)) < 0.01;
  const sumOver = (line: readonly number[]): Fraction => {
    const exact = sum(line.map((cell) => parts[cell]));
    const meant = whole(nearest(exact));
    return isFine && Math.abs(toNumber(subtract(exact, meant))) < noiseIn(line) ? meant : exact;
  };

  const lines = [...positionsByKey(rowOf, rows), ...positionsByKey(columnOf, columns), indices(cells)];
  const carried = [...parts, ...lines.map(sumOver)];
  const columnNodes = indices(columns).map((column) => rows + column);
  const estimate = (arc: number): number => (arc < cells ? offsets[arc] : 0);
  const lower = carried.map((amount) => Number(floor(amount)));
  return {
    nodes: sink + 1,
    tails: [...rowOf, ...filled(rows, source), ...columnNodes, sink],
    heads: [...columnOf.map((column) => rows + column), ...indices(rows), ...filled(columns, sink), source],
    lower,
    upper: carried.map((amount) => Number(ceiling(amount))),
    supplies: filled(sink + 1, 0),
    longestCycle: 2 * Math.min(rows, columns) + 4,
    costs: "add",
    estimate,
    unitsAt: (arc, price) => lower[arc] + (estimate(arc) < price ? 1 : 0),
    cost: (arc) => (arc < cells ? exactOffsets[arc] : ZERO),
  };
}
