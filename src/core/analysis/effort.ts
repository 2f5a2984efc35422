import type { Election } from "../election/election";
import { LIMITS, checkLimit } from "../limits";
import { sumOf } from "../numbers/integers";

/** The limits of margins and secure seats: on the input's size at once, and on the work as it is done. */
export class Effort {
  private work = 0;
  /** Past the usual size, a trial costs more for each list. */
  private readonly weight: number;

  /** `isLinear`: the work grows only with the lists, so that their number needs no limit. */
  constructor(election: Election, isLinear = false) {
    const { votes } = election;
    checkLimit("magnitude", votes.extreme ? Infinity : votes.totalWeight / 10);
    const withVotes = (lists: readonly number[]): number =>
      lists.filter((list) => votes.values[list] > 0).length;
    const contests =
      election.methodName === "biproportional"
        ? [election.listsByParty.filter(withVotes).length]
        : election.listsByDistrict.map(withVotes);
    // A list costs something however few rivals it has.
    const size = sumOf(contests.map((lists) => lists * Math.max(lists, 18)));
    if (!isLinear) checkLimit("analysis-size", size);
    this.weight = size > LIMITS["analysis-size"] ? 20 : 1;
  }

  spend(work: number): void {
    checkLimit("analysis-work", (this.work += this.weight * work));
  }
}
