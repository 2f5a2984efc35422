import { filled, keyCount, partyOf, type Counts, type MethodName, type Rules } from "../../core";

/** The arguments of the core's `apportion`. */
export interface Apportionment {
  /** To show. The core takes `counts`. */
  readonly votes: readonly number[];
  readonly counts: Counts;
  readonly seats: number[];
  readonly method: MethodName;
  readonly rules: Rules;
}

export function partyCount(lists: number, { parties }: Rules): number {
  return parties ? keyCount(parties) : lists;
}

export function sumByParty(values: readonly number[], rules: Rules): number[] {
  const sums = filled(partyCount(values.length, rules), 0);
  values.forEach((value, list) => (sums[partyOf(rules, list)] += value));
  return sums;
}
