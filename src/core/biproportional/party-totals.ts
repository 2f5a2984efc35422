import type { Admission } from "../election/admission";
import type { Election } from "../election/election";
import { applyTieRule } from "../election/tie-rules";
import type { Contest } from "../methods/contest";
import { divideSeats } from "../methods/divide";
import { ZERO, divide, nearest, sum, whole, type Fraction } from "../numbers/fraction";
import { sumOf } from "../numbers/integers";
import { Votes } from "../numbers/votes";
import { ApportionmentError } from "../problem";
import type { Knot } from "../solver/knot";

/** The upper apportionment: all seats among the parties, by their voters in all districts. */
export interface PartyTotals {
  readonly contest: Contest;
  readonly knot: Knot;
  readonly result: Knot;
}

export function apportionParties(election: Election, admission: Admission): PartyTotals {
  const lists = election.listsByParty.map((all) => admission.admitted(all));
  const seats = sumOf(election.seats);
  const votes = weightedVotes(election, lists);
  // With very few votes, rounding may leave nobody a voter.
  if (votes.standing === 0 && seats > 0) throw new ApportionmentError({ code: "no-votes" });
  const contest = { votes, seats, method: election.method };
  const knot = divideSeats(contest);
  const { ties } = election.rules;
  const result = applyTieRule(knot, seats, ties, {
    byVotes: (party, other) => votes.compare(other, party),
    // A lot beside any one of its lists is the party's.
    listsOf: (party) => {
      const drawn = lists[party].filter((list) => typeof ties !== "object" || ties[list] !== undefined);
      return drawn.length > 0 ? drawn : lists[party];
    },
  });
  return { contest, knot, result };
}

/** A voter has as many votes as the district has seats, so votes ÷ seats counts voters. */
function weightedVotes(election: Election, lists: readonly number[][]): Votes {
  const { votes, rules } = election;
  if (rules.weighting === "none") return votes.pool(lists);
  const seatsAt = (list: number): number => election.seats[election.districtOf(list)];
  const voters = (list: number): Fraction => {
    const quotient = seatsAt(list) === 0 ? ZERO : divide(votes.exact(list), whole(seatsAt(list)));
    return rules.weighting === "rounded" ? whole(nearest(quotient)) : quotient;
  };
  return Votes.fromFractions(lists.map((own) => sum(own.map(voters))));
}
