import type { Election } from "../election/election";
import { valueFor, type Bonus } from "../election/rules";
import { divide, floor, multiply, whole, type Fraction } from "../numbers/fraction";
import { indices } from "../numbers/integers";
import { ApportionmentError } from "../problem";
import type { Proceedings } from "./proceedings";
import type { Scope } from "./steps";

/** Who shares what a bonus leaves, and under which bounds. */
export interface Rest {
  readonly election: Election;
  readonly lists: readonly number[];
  readonly seats: number;
  readonly bonus: number;
}

/** `share` is the strongest list's, of all votes. */
export function bonusSeats(bonus: Bonus, house: number, share: Fraction): number {
  switch (bonus) {
    case "half":
      return house < 4 ? Math.floor(house / 2) : Math.ceil(house / 2);
    case "quarter":
      return Math.ceil(house / 4);
    case "two thirds":
      return Math.round((2 * house) / 3);
    case "greek": {
      const halfPoints = Number(floor(multiply(share, whole(200))));
      return halfPoints < 50 ? 0 : Math.min(50, halfPoints - 30);
    }
    default:
      return bonus;
  }
}

export function giveBonus(proceedings: Proceedings, scope: Scope, lists: readonly number[]): Rest {
  const { election } = proceedings;
  const { votes, rules } = election;
  const [house] = election.seats;
  const strongest = votes.strongestOf(lists);
  const bonus = bonusSeats(rules.bonus ?? 0, house, divide(votes.exact(strongest[0]), votes.exactTotal()));
  if (bonus === 0) return { election, lists, seats: house, bonus };

  const [winner] = proceedings.draw(election, { ...scope, lists: strongest, seats: 1 });
  const rest = restAfterBonus(election, lists, winner, bonus);
  proceedings.give(winner, "bonus", rest.bonus);
  const entry = { list: winner, votes: votes.values[winner], seats: rest.bonus };
  proceedings.record(scope, rules.bonusAs === "exact" ? "bonus-exact" : "bonus", [entry], rest.seats);
  return rest;
}

export function restAfterBonus(
  election: Election,
  lists: readonly number[],
  winner: number,
  bonus: number,
): Rest {
  const { rules, size } = election;
  const [house] = election.seats;
  if (bonus > house) throw new ApportionmentError({ code: "bonus-exceeds", seats: house, bound: bonus });
  const exact = rules.bonusAs === "exact" && bonus > 0;
  // A share of the house is the law of a council, which a lone list fills.
  if (exact && lists.length === 1 && typeof rules.bonus === "string") bonus = house;
  const [min, max] = [valueFor(rules.min, winner) ?? 0, valueFor(rules.max, winner) ?? Infinity];
  if (bonus > max || (exact && bonus < min))
    throw new ApportionmentError({ code: "outside-bounds", rule: "bonus", list: winner });
  const seats = house - bonus;
  if (exact) {
    if (lists.length === 1 && seats > 0) throw new ApportionmentError({ code: "bonus-alone", list: winner });
    return { election, lists: lists.filter((list) => list !== winner), seats, bonus };
  }
  const less = (bound: typeof rules.min): number[] | undefined =>
    bound === undefined
      ? undefined
      : indices(size).map((list) =>
          Math.max(0, (valueFor(bound, list) as number) - (list === winner ? bonus : 0)),
        );
  const bounded = election.with({ rules: { ...rules, min: less(rules.min), max: less(rules.max) } });
  return { election: bounded, lists, seats, bonus };
}
