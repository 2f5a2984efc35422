import { compare, subtract, type Fraction } from "../numbers/fraction";
import { indices } from "../numbers/integers";
import type { Votes } from "../numbers/votes";
import { CANTONS } from "./quotas";

export interface AdvanceRound {
  readonly votes: Fraction;
  readonly seats: number;
  readonly quota: Fraction;
  /** Those below the quota, who get one seat and leave. */
  readonly leaving: number[];
}

/** The advance distribution of seats to the Swiss cantons, and the quota that it leaves for the others. */
export function advanceRounds(
  votes: Votes,
  seats: number,
  bounds: { lower(list: number): number },
): { rounds: AdvanceRound[]; quota: Fraction } {
  const rising = indices(votes.values.length)
    .filter((list) => votes.values[list] > 0)
    .sort((list, other) => {
      const lead = votes.values[list] / votes.values[other] - 1;
      return Math.abs(lead) > 1e-9 ? lead : votes.compare(list, other);
    });
  const rounds: AdvanceRound[] = [];
  let remaining = votes.exactTotal();
  for (let gone = 0; ;) {
    const round: AdvanceRound = { votes: remaining, seats, quota: CANTONS.of(remaining, seats), leaving: [] };
    for (; gone < rising.length && compare(votes.exact(rising[gone]), round.quota) < 0; gone++) {
      round.leaving.push(rising[gone]);
      remaining = subtract(remaining, votes.exact(rising[gone]));
      seats -= bounds.lower(rising[gone]);
    }
    rounds.push(round);
    if (round.leaving.length === 0 || gone === rising.length || seats <= 0)
      return { rounds, quota: round.quota };
  }
}
