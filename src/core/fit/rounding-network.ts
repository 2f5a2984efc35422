import type { ExactNetwork } from "../flow/network";
import { HALF, ZERO, ceiling, floor, subtract, sum, type Fraction } from "../numbers/fraction";
import { filled, indices, positionsByKey } from "../numbers/integers";
import type { Targets } from "./deviation";

/**
 * Rounding up as a circulation: from a source through a row, a cell and a column to a sink, and back. Each arc
 * carries the fractional parts that it sums, rounded down or up. Only cells have a cost.
 */
export function roundingNetwork({ exactOffsets, offsets }: Targets, columns: number): ExactNetwork {
  const cells = offsets.length;
  const rows = cells / columns;
  const [source, sink] = [rows + columns, rows + columns + 1];
  const parts = exactOffsets.map((offset) => subtract(HALF, offset));
  const rowOf = indices(cells).map((cell) => Math.floor(cell / columns));
  const columnOf = indices(cells).map((cell) => cell % columns);
  const sums = (keys: number[], count: number): Fraction[] =>
    positionsByKey(keys, count).map((line) => sum(line.map((cell) => parts[cell])));

  const carried = [...parts, ...sums(rowOf, rows), ...sums(columnOf, columns), sum(parts)];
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
