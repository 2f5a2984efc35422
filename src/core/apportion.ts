import { apportionBiproportionally } from "./biproportional/apportion";
import { Election, type Seats } from "./election/election";
import type { Rules } from "./election/rules";
import { divideSeats } from "./methods/divide";
import { indices } from "./numbers/integers";
import type { Counts } from "./numbers/votes";
import { outcomeOfKnot, type Outcome } from "./outcome";
import { apportionDistricts } from "./stages/districts";
import { isStaged, outcomeOfWays, waysOf } from "./stages/procedure";

/**
 * Turns votes into seats, for one contest or, with `rules.districts`, for many.
 *
 * @example apportion([600, 300, 100], 10, "Z").seats // [6, 3, 1]
 * @example apportion([100, 100], 1, "R").ties // [{ lists: [0, 1], seats: 1 }]
 */
export function apportion(votes: Counts, seats: Seats, method: string, rules?: Rules): Outcome {
  return outcomeOfElection(new Election(votes, seats, method, rules));
}

/**
 * `apportion` of one contest for one house size after another.
 *
 * @example [10, 11].map(apportioner([6, 6, 2], "A")).map((outcome) => outcome.seats) // [[4, 4, 2], [5, 5, 1]]
 */
export function apportioner(votes: Counts, method: string, rules?: Rules): (seats: number) => Outcome {
  const election = new Election(votes, 0, method, rules);
  return (seats) => outcomeOfElection(election.withSeats(seats));
}

function outcomeOfElection(election: Election): Outcome {
  if (election.methodName === "biproportional") return apportionBiproportionally(election).outcome;
  if (isStaged(election)) return outcomeOfWays(waysOf(election), indices(election.size));
  if (Object.values(election.rules).some((rule) => rule !== undefined)) return apportionDistricts(election);

  // Without rules there is nobody to bar or to pool, and the votes go to the solver as they are.
  election.checkVotesExist();
  const [seats] = election.seats;
  return outcomeOfKnot(divideSeats({ votes: election.votes, seats, method: election.method }), seats);
}
