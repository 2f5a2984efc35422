import { badCell } from "../read/grid";
import { isTotalLabel } from "../read/labels";
import type { Grid } from "../read/range";

/**
 * Throws where a row that is called a total equals the sum of the others in its group, with or without the
 * excluded ones. Left in, it would take half the seats.
 */
export function checkNoTotal(
  labels: Grid,
  cellFor: (list: number) => number,
  votes: readonly number[],
  groupings: readonly ((list: number) => number)[],
  isExcluded: (list: number) => boolean,
): void {
  const called = labels.cells.map((cell) => typeof cell === "string" && isTotalLabel(cell));
  if (!called.includes(true)) return;
  const isCalled = (list: number): boolean => called[cellFor(list)];
  // Another row that is called so may be a subtotal or a party, so the sum is tried without it and with it.
  const summands = [(list: number): boolean => !isCalled(list), (): boolean => true].flatMap((counts) => [
    counts,
    (list: number): boolean => counts(list) && !isExcluded(list),
  ]);
  for (const groupOf of groupings) {
    for (const counts of summands) {
      const sums = new Map<number, number>();
      votes.forEach(
        (count, list) => counts(list) && sums.set(groupOf(list), (sums.get(groupOf(list)) ?? 0) + count),
      );
      const total = votes.findIndex((count, list) => {
        const others = (sums.get(groupOf(list)) ?? 0) - (counts(list) ? count : 0);
        return isCalled(list) && count > 0 && Math.abs(others - count) <= 1e-11 * count;
      });
      if (total >= 0) throw badCell(labels, cellFor(total), (text) => text.totalIncluded);
    }
  }
}
