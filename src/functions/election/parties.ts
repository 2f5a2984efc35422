import type { Knot, MethodName, Outcome, Rules } from "../../core";
import { partyOf } from "../../core/election/rules";
import { apportionParties } from "../../core/biproportional/party-totals";
import { Admission } from "../../core/election/admission";
import { Election } from "../../core/election/election";
import { filled } from "../../core/numbers/integers";

/** The arguments of the core's `apportion`. */
export interface Apportionment {
  readonly votes: number[];
  readonly seats: number[];
  readonly method: MethodName;
  readonly rules: Rules;
}

export function partyCount(lists: number, { parties }: Rules): number {
  return parties ? parties.reduce((count, party) => Math.max(count, party + 1), 0) : lists;
}

export function sumByParty(values: readonly number[], rules: Rules): number[] {
  const sums = filled(partyCount(values.length, rules), 0);
  values.forEach((value, list) => (sums[partyOf(rules, list)] += value));
  return sums;
}

/** The fewest and most seats of each party. A tie among a party's own lists leaves its total certain. */
export function partySeats({ votes, seats, method, rules }: Apportionment, outcome: Outcome): Knot {
  if (method === "biproportional" && outcome.status === "tied") {
    const election = new Election(votes, seats, method, rules);
    return apportionParties(election, new Admission(election)).result;
  }
  const fewest = sumByParty(outcome.fewest, rules);
  const most = fewest.slice();
  for (const tie of outcome.ties) {
    const claims = new Map<number, number>();
    let claimed = 0;
    for (const list of tie.lists) {
      const [party, claim] = [partyOf(rules, list), outcome.most[list] - outcome.fewest[list]];
      claims.set(party, (claims.get(party) ?? 0) + claim);
      claimed += claim;
    }
    for (const [party, claim] of claims) {
      fewest[party] += Math.max(0, tie.seats - (claimed - claim));
      most[party] += Math.min(tie.seats, claim);
    }
  }
  return { fewest, most };
}
