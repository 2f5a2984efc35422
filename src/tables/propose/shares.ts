import { sum } from "../arrays";
import { addedAt, type Counted } from "../sums/counted";
import { areWhole } from "./hints";
import { hinted } from "./series";

/** Percentages are arithmetic too: they show which figures are the votes, where no total does. */

export const isHundred = (size: number): boolean => Math.abs(size - 100) < 2 || Math.abs(size - 1) < 0.02;

/** How far these figures are from being in proportion to one of the series of shares; 1 where they are not at all. */
export function misfitOf(figures: readonly number[], all: readonly Counted[]): number {
  const size = sum(figures);
  const misfits = hinted(all, "share", "statistic")
    .filter((shares) => shares.size < 102)
    .map((shares) =>
      sum(figures.map((votes, at) => Math.abs(votes / size - shares.numbers[at] / shares.size))),
    );
  return Math.min(1, ...misfits.filter((misfit) => misfit < 0.03));
}

/** Whether the only shares that make a hundred are those of a single one of the counts, and not of their sum. */
export function sharesOne(counts: readonly Counted[], all: readonly Counted[]): boolean {
  const shares = hinted(all, "share").filter(({ size }) => isHundred(size));
  if (shares.length !== 1 || counts.length === 0) return false;
  const together = counts[0].numbers.map((_, at) => addedAt(counts, at));
  const jointMisfit = misfitOf(together, shares);
  return counts.some(({ numbers }) => misfitOf(numbers, shares) < jointMisfit);
}

/** A place's shares on a row of their own, among rows of whole votes. */
export function withoutShares(areas: Counted[]): Counted[] {
  const areVotes = areas.some((one) => areWhole(one.numbers) && one.size > 300);
  const areShares = (one: Counted): boolean => !areWhole(one.numbers) && one.size < 202;
  return areVotes ? areas.filter((one) => !areShares(one)) : areas;
}
