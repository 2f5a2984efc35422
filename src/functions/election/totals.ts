import { badCell, type Grid } from "../read/grid";
import { isTotalLabel } from "../read/labels";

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
  for (const groupOf of groupings) {
    const sums = new Map<number, [all: number, admitted: number]>();
    votes.forEach((count, list) => {
      const [all, admitted] = sums.get(groupOf(list)) ?? [0, 0];
      if (!called[cellFor(list)])
        sums.set(groupOf(list), [all + count, admitted + (isExcluded(list) ? 0 : count)]);
    });
    const total = votes.findIndex(
      (count, list) =>
        called[cellFor(list)] &&
        count > 0 &&
        sums.get(groupOf(list))?.some((sum) => Math.abs(sum - count) <= 1e-11 * count),
    );
    if (total >= 0) throw badCell(labels, cellFor(total), (text) => text.totalIncluded);
  }
}
