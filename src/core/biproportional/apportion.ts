import type { Election } from "../election/election";
import { tieBreakers } from "../election/tie-rules";
import { cheapestFlow } from "../flow/cheapest";
import type { ExactNetwork } from "../flow/network";
import { resolveCells, type Verdict } from "../flow/ties";
import { divide, whole } from "../numbers/fraction";
import { filled, sumOf } from "../numbers/integers";
import { outcomeOf, type Outcome, type Tie } from "../outcome";
import { ApportionmentError, attempt } from "../problem";
import { pointsOf, tiedItems, type Knot } from "../solver/knot";
import { Admission } from "../stages/admission";
import { checkFeasible } from "./feasibility";
import { apportionParties, fitTotals, type PartyTotals } from "./party-totals";
import { tableFor, tableOf, type Table } from "./table";

/** The lower apportionment for one set of party totals, by the table's cells. */
export interface Distribution extends Knot {
  readonly table: Table;
  readonly partySeats: number[];
  readonly ties: Tie[];
  /** Of the rule for ties, then of the lots. */
  readonly verdicts: Verdict[];
  /** The logarithms of multipliers, nearly right: a party's, and for a district one over it. */
  readonly prices: Float64Array;
}

export interface Biproportional {
  readonly totals: PartyTotals;
  /** Several only where the party totals are tied. */
  readonly distributions: Distribution[];
  readonly outcome: Outcome;
}

/** Tied party totals are followed through the table only while that stays quick. */
const MOST_CELLS_TRIED = 40_000;

export function apportionBiproportionally(election: Election): Biproportional {
  const admission = new Admission(election);
  const table = tableOf(election, admission);
  const totals = apportionParties(election, admission);
  const tried = (knot: Knot): (Distribution | ApportionmentError)[] => {
    const alternatives: number[][] = [];
    for (const seats of pointsOf(knot, totals.contest.seats)) {
      if (alternatives.push(seats) > 1 && alternatives.length * (table.lists.length + 20) > MOST_CELLS_TRIED)
        throw new ApportionmentError({ code: "tied-totals", parties: tiedItems(knot) });
    }
    return alternatives.map((seats) => attempt(() => distribute(election, table, seats)));
  };
  const fitting = (attempts: (Distribution | ApportionmentError)[]): Distribution[] =>
    attempts.filter((result): result is Distribution => !(result instanceof ApportionmentError));

  const attempts = tried(totals.result);
  const distributions = fitting(attempts);
  if (distributions.length === attempts.length)
    return { totals, distributions, outcome: merged(election, table, distributions) };

  // Only totals that the districts can be filled with are open to a rule or a lot.
  const possible = totals.result === totals.knot ? distributions : fitting(tried(totals.knot));
  if (possible.length === 0) throw attempts[0] as ApportionmentError;
  const fitted = fitTotals(
    election,
    totals,
    possible.map(({ partySeats }) => partySeats),
  );
  const chosen = possible.filter(({ partySeats }) => fitted.chosen.includes(partySeats));
  return { totals: fitted.totals, distributions: chosen, outcome: merged(election, table, chosen) };
}

/** The parties' seats where the table has a result, or waits only for a tie between them. */
export function presentTotals(election: Election): PartyTotals {
  const whole = attempt(() => apportionBiproportionally(election));
  if (!(whole instanceof ApportionmentError)) return whole.totals;
  if (whole.problem.code !== "tied-totals") throw whole;
  return apportionParties(election, new Admission(election));
}

function distribute(election: Election, whole: Table, partySeats: number[]): Distribution {
  const table = tableFor(election, whole, partySeats);
  const totals = [...partySeats, ...election.seats];
  checkFeasible(table, totals);
  const { votes, rules } = election;
  const { lists } = table;
  const flow = cheapestFlow(networkOf(election, table, totals));
  const breakers = tieBreakers(rules, {
    byVotes: (cell, other) => votes.compare(lists[other], lists[cell]),
    listsOf: (cell) => [lists[cell]],
  });
  return { ...resolveCells(flow, lists.length, breakers), table, partySeats, prices: flow.prices };
}

/** The seat after the k-th costs (k + ½) ÷ votes, and the cheapest table is the one that divisors can give. */
function networkOf({ votes }: Election, table: Table, totals: readonly number[]): ExactNetwork {
  const { nodes, parties, lists, tails, heads, lower } = table;
  const logarithms = lists.map((list) => Math.log(votes.values[list]));
  return {
    nodes,
    tails,
    heads,
    lower,
    // One more than any table can hold, so that the prices hold for the next seat too.
    upper: lists.map((_, cell) => Math.min(totals[tails[cell]], totals[heads[cell]]) + 1),
    supplies: totals.map((seats, node) => (node < parties ? seats : -seats)),
    longestCycle: 2 * Math.min(parties, nodes - parties),
    costs: "multiply",
    estimate: (cell, seats) => Math.log(seats + 0.5) - logarithms[cell],
    unitsAt: (cell, price) => Math.ceil(Math.exp(price + logarithms[cell]) - 0.5),
    cost: (cell, seats) => divide(whole(2 * seats + 1), votes.exact(lists[cell])),
  };
}

function merged(election: Election, { lists }: Table, distributions: readonly Distribution[]): Outcome {
  const fewest = filled(election.size, 0);
  const most = filled(election.size, 0);
  lists.forEach((list, cell) => {
    fewest[list] = distributions.reduce((least, each) => Math.min(least, each.fewest[cell]), Infinity);
    most[list] = distributions.reduce((greatest, each) => Math.max(greatest, each.most[cell]), 0);
  });
  const ties =
    distributions.length === 1
      ? distributions[0].ties.map((tie) => ({ ...tie, lists: tie.lists.map((cell) => lists[cell]) }))
      : [{ lists: tiedItems({ fewest, most }), seats: sumOf(election.seats) - sumOf(fewest) }];
  return outcomeOf({ fewest, most }, ties);
}
