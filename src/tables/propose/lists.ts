import { groupBy } from "../arrays";
import type { Counted, Sum } from "../sums/counted";
import { subtotalsAmong } from "../sums/subtotals";
import { byLooks } from "./by-looks";
import { byTotal } from "./by-total";
import { labelOf } from "./choices";
import type { Context, Lists } from "./draft";
import { hinted } from "./series";

/** Where many lists come with the same few parts of their votes, as "SP" with "SP (postal)": how those are headed. */
function partEndings(sums: Sum[]): string[] {
  const endingsOf = ({ total, parts }: Sum): string[] => {
    const [whole, ...names] = [total, ...parts].map(labelOf);
    let shared = 0;
    while (shared < whole.length && names.every((name) => name[shared] === whole[shared])) shared++;
    return names.map((name) => (shared > 0 ? name.slice(shared) : ""));
  };
  const worded = sums.map(endingsOf).filter((endings) => endings.every((ending) => /\p{L}/u.test(ending)));
  return groupBy(worded, String).find((alike) => alike.length > Math.max(2, alike[0].length))?.[0] ?? [];
}

export function listsAmong(given: Counted[], context: Context): Lists {
  const sums = subtotalsAmong(hinted(given, "count", "total"));
  const endings = partEndings(sums);
  const isWhole = (one: Counted): boolean => !endings.some((ending) => labelOf(one).endsWith(ending));
  const [all, subtotals] = [given.filter(isWhole), sums.filter(({ parts }) => parts.every(isWhole))];
  return byTotal(all, subtotals, context) ?? byLooks(all, subtotals, context);
}
