import type { Election } from "../election/election";
import { indices } from "../numbers/integers";

/**
 * For each list, the first that has the same prospects. Lists without votes do where no rule tells them apart, so
 * the gaps of a table cost next to nothing.
 */
export function firstAlike({ votes, rules, size }: Election): number[] {
  if (votes.standing === size) return indices(size);
  // A list's party matters to the national threshold and to an exemption alone.
  const { divisors, parties, ...others } = rules;
  const columns = [...Object.values(others), (rules.nationalThreshold || rules.exempt) && parties].filter(
    (rule) => Array.isArray(rule),
  );
  const firsts = new Map<string, number>();
  let voted = 0;
  return votes.values.map((count, list) => {
    if (count > 0) {
      voted++;
      return list;
    }
    const key = JSON.stringify([rules.ties === "order" && voted, columns.map((rule) => rule[list])]);
    if (!firsts.has(key)) firsts.set(key, list);
    return firsts.get(key) as number;
  });
}
