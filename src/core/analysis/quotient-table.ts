import { isInForce } from "../election/combinations";
import { Election } from "../election/election";
import type { Rules } from "../election/rules";
import { checkLimit } from "../limits";
import { familyOf } from "../methods/catalogue";
import { measureOf } from "../methods/divide";
import { indices } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { ApportionmentError } from "../problem";
import { ranks } from "../solver/knot";
import { comparedWith } from "../solver/measure";
import { Admission } from "../stages/admission";
import { divideDistrict } from "../stages/districts";

export interface WinningQuotient {
  /** From 1. Equal quotients share a place. */
  readonly place: number;
  readonly list: number;
  /** The position of its divisor. */
  readonly column: number;
  readonly value: number;
  /** It is level with more others than there are seats left. */
  readonly isTied: boolean;
}

export interface QuotientTable {
  /** To one past the most seats won. */
  readonly divisors: number[];
  /** For each list; undefined for one that takes no part. */
  readonly quotients: (number[] | undefined)[];
  readonly winners: WinningQuotient[];
}

/** With any of these, some seat does not go to the next highest quotient. */
const FOREIGN = ["alliances", "min", "max", "won", "levellingSeats", "bonus", "majority"] as const;

/**
 * The table that textbooks draw for one contest under a divisor method.
 *
 * @example quotients([600, 360], 3, "Z").winners.map(({ list }) => list) // [0, 1, 0]
 */
export function quotients(votes: Counts, seats: number, method: string, rules: Rules = {}): QuotientTable {
  if (rules.districts) throw new ApportionmentError({ code: "one-contest-only" });
  const election = new Election(votes, seats, method, rules);
  const { divisors } = election.method;
  const rule =
    familyOf(election.methodName) === "divisor"
      ? FOREIGN.find((each) => isInForce(rules, each))
      : election.methodName;
  if (rule || !divisors) throw new ApportionmentError({ code: "no-quotients", rule: rule ?? method });
  election.checkVotesExist();
  const division = divideDistrict(election, new Admission(election), 0);
  if (!division || seats === 0) throw new ApportionmentError({ code: "no-seats" });

  const { group, contest, result } = division;
  const columns = result.most.reduce((most, held) => Math.max(most, held), 0) + 1;
  checkLimit("quotients", columns * election.size);
  const row = indices(columns).map((column) => divisors.at(column));
  const table: QuotientTable = {
    divisors: row,
    quotients: indices(election.size).map(() => undefined),
    winners: [],
  };
  for (const list of group.lists)
    table.quotients[list] = row.map((divisor) => election.votes.values[list] / divisor);

  const measure = measureOf(contest);
  const claims = result.most.flatMap((held, member) => indices(held).map((column) => [member, column]));
  const order = (claim: number, other: number): number =>
    comparedWith(measure, claims[other][0], claims[other][1])(claims[claim][0], claims[claim][1]);
  for (const run of ranks(indices(claims.length), (claim, other) =>
    isFree(claim) && isFree(other) ? 0 : order(claim, other),
  )) {
    const place = table.winners.length + 1;
    for (const [member, column] of run.map((claim) => claims[claim])) {
      const list = group.lists[member];
      const value = election.votes.values[list] / row[column];
      table.winners.push({ place, list, column, value, isTied: column >= result.fewest[member] });
    }
  }
  return table;

  /** A divisor of 0 gives every list the same endless quotient. */
  function isFree(claim: number): boolean {
    return row[claims[claim][1]] === 0;
  }
}
