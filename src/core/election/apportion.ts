import { apportionBiproportionally } from "../biproportional/apportion";
import { divideSeats } from "../methods/divide";
import { outcomeOfKnot, type Outcome } from "../outcome";
import { apportionDistricts } from "./districts";
import { Election, type Seats } from "./election";
import type { Rules } from "./rules";

/**
 * Turns votes into seats, for one contest or, with `rules.districts`, for many.
 *
 * @example apportion([600, 300, 100], 10, "Z").seats // [6, 3, 1]
 * @example apportion([100, 100], 1, "R").ties // [{ lists: [0, 1], seats: 1 }]
 */
export function apportion(votes: readonly number[], seats: Seats, method: string, rules?: Rules): Outcome {
  return outcomeOfElection(new Election(votes, seats, method, rules));
}

export function outcomeOfElection(election: Election): Outcome {
  if (election.methodName === "biproportional") return apportionBiproportionally(election).outcome;
  if (Object.values(election.rules).some((rule) => rule !== undefined)) return apportionDistricts(election);

  // Without rules there is nobody to bar or to pool, and the votes go to the solver as they are.
  election.checkVotesExist();
  const [seats] = election.seats;
  return outcomeOfKnot(divideSeats({ votes: election.votes, seats, method: election.method }), seats);
}
