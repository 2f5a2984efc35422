import { checkEach, isCount } from "../election/check";
import { divide, floor, multiply, subtract, toNumber, whole } from "../numbers/fraction";
import { indices, sumOf } from "../numbers/integers";
import { Votes, type Counts } from "../numbers/votes";
import { ApportionmentError, invalid } from "../problem";

/** A list that has votes or seats. Shares are fractions of 1. */
interface ListShare {
  readonly votes: number;
  readonly seats: number;
  readonly quota: number;
  /** Its seats less its quota. */
  readonly surplus: number;
  readonly belowQuota: boolean;
}

type Index = (
  sum: (term: (list: ListShare) => number) => number,
  house: number,
  lists: readonly ListShare[],
) => number;

const INDICES = {
  gallagher: (sum, house) => (100 / house) * Math.sqrt(sum((list) => list.surplus ** 2) / 2),
  "loosemore-hanby": (sum, house) => (50 / house) * sum((list) => Math.abs(list.surplus)),
  rae: (sum, house, lists) => ((100 / house) * sum((list) => Math.abs(list.surplus))) / lists.length,
  "sainte-lague": (sum, house) => sum((list) => list.surplus ** 2 / list.quota) / house,
  dhondt: (_sum, _house, lists) => lists.reduce((most, list) => Math.max(most, list.seats / list.votes), 0),
  "effective-parties": (sum) => 1 / sum((list) => list.seats ** 2),
  U: (sum) => sum((list) => Math.abs(list.surplus)),
  V: (sum) => sum((list) => list.surplus ** 2),
  Y: (sum) => sum((list) => list.surplus ** 2 / list.quota),
  Z: (sum) => sum((list) => (list.belowQuota ? Infinity : (list.surplus + 0.5) ** 2 / list.quota)),
} satisfies Record<string, Index>;

export type IndexName = keyof typeof INDICES;

export const INDEX_NAMES = Object.keys(INDICES) as readonly IndexName[];

/**
 * How far a result is from proportional. Throws where the index is infinite, naming the list.
 *
 * @example disproportionality([60, 40], [5, 5], "gallagher") // 10
 */
export function disproportionality(votes: Counts, seats: readonly number[], index: IndexName): number {
  if (!Array.isArray(votes)) throw invalid("votes");
  const exact = Votes.of(votes);
  checkEach("seats", seats, isCount, votes.length);
  if (!INDEX_NAMES.includes(index)) throw invalid("index");
  if (exact.standing === 0) throw new ApportionmentError({ code: "no-votes" });
  const house = sumOf(seats);
  if (house === 0) throw new ApportionmentError({ code: "no-seats" });

  const present = indices(votes.length).filter((list) => exact.values[list] > 0 || seats[list] > 0);
  const lists = present.map((list) => {
    const quota = divide(multiply(exact.exact(list), whole(house)), exact.exactTotal());
    return {
      votes: toNumber(quota) / house,
      seats: seats[list] / house,
      quota: toNumber(quota),
      surplus: toNumber(subtract(whole(seats[list]), quota)),
      belowQuota: seats[list] < floor(quota),
    };
  });
  const sum = (term: (list: ListShare) => number): number =>
    lists.reduce((total, list) => total + term(list), 0);
  const value = (INDICES[index] as Index)(sum, house, lists);
  if (Number.isFinite(value)) return value;
  const culprit = lists.findIndex((list) => list.quota === 0 || (index === "Z" && list.belowQuota));
  throw new ApportionmentError({ code: "infinite-index", list: present[Math.max(0, culprit)] });
}
