import type { Contest } from "../methods/contest";
import { DROOP } from "../methods/quotas";
import { compare, divide, floor, multiply, subtract, whole, type Fraction } from "../numbers/fraction";
import { breakTie, isDecided, tiedItems, type Knot, type Precedence } from "../solver/knot";
import type { TieRule } from "./rules";

export interface Contenders {
  /** Negative if the first has more votes. */
  readonly byVotes: Precedence;
  /** The lists whose seats depend on an item's: for an alliance, those that would get the seat. */
  listsOf(item: number): readonly number[];
  /** Needed for the Swiss rule only. */
  readonly contest?: Contest;
}

/** Narrows a knot by the user's rule. What the rule cannot decide stays tied. */
export function applyTieRule(
  knot: Knot,
  total: number,
  rule: TieRule | undefined,
  contenders: Contenders,
): Knot {
  if (isDecided(knot)) return knot;
  const precedence = precedenceOf(tiedItems(knot), rule, contenders);
  return precedence ? breakTie(knot, total, precedence) : knot;
}

/** Undefined where there is no rule, or one of the tied has no lot. */
export function precedenceOf(
  tied: readonly number[],
  rule: TieRule | undefined,
  { byVotes, listsOf, contest }: Contenders,
): Precedence | undefined {
  if (rule === undefined || rule === "flag") return undefined;
  if (rule === "votes") return byVotes;
  if (rule === "swiss") return contest && byRemainder(contest, tied, byVotes);
  const keys = new Map<number, number>();
  for (const item of tied) {
    const numbers = listsOf(item).map((list) => (rule === "order" ? list : (rule[list] ?? Infinity)));
    const lowest = numbers.reduce((least, number) => Math.min(least, number), Infinity);
    if (numbers.includes(Infinity)) return undefined;
    keys.set(item, lowest);
  }
  return (item, other) => (keys.get(item) as number) - (keys.get(other) as number);
}

/** Art. 41 of the Federal Act on Political Rights: the larger remainder of the first distribution, then more votes. */
function byRemainder({ votes, seats }: Contest, tied: readonly number[], byVotes: Precedence): Precedence {
  const electoralNumber = DROOP.of(votes.exactTotal(), seats);
  const remainders = new Map<number, Fraction>();
  for (const item of tied) {
    const first = whole(floor(divide(votes.exact(item), electoralNumber)));
    remainders.set(item, subtract(votes.exact(item), multiply(first, electoralNumber)));
  }
  return (item, other) =>
    compare(remainders.get(other) as Fraction, remainders.get(item) as Fraction) || byVotes(item, other);
}
