import { presentTotals } from "../biproportional/apportion";
import { divideAmongParties } from "../biproportional/party-totals";
import { Election, type Seats } from "../election/election";
import type { Rules } from "../election/rules";
import { votersOfParties } from "../election/voters";
import { floor, multiply, whole } from "../numbers/fraction";
import { firstNear, sumOf } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { ApportionmentError, attempt } from "../problem";
import { Admission } from "../stages/admission";
import { Effort } from "./effort";
import { checkForeseeable } from "./foreseeable";
import { stepsPerVote, type Margin } from "./margins";
import { QuorumShift } from "./quorum-shift";

/**
 * The margins of the biproportional method's parties, in voters of the upper apportionment. They hold in whichever
 * districts those voters come or go, so near a quorum they err on the safe side.
 *
 * @example marginsByParty([60, 40], 1, "biproportional") // [{ spare: 19 }, { gain: 21 }]
 */
export function marginsByParty(votes: Counts, seats: Seats, method: string, rules?: Rules): Margin[] {
  const election = new Election(votes, seats, method, rules);
  if (election.methodName !== "biproportional") {
    throw new ApportionmentError({ code: "inapplicable", rule: "by", method: election.methodName });
  }
  checkForeseeable(election);
  const effort = new Effort(election);
  const { fewest } = presentTotals(election).result;
  const admission = new Admission(election);
  const scale = election.rules.weighting === "rounded" ? 1 : stepsPerVote(election);
  const eligible = election.listsByParty.map((lists) => lists.filter((list) => !admission.isExcluded(list)));
  const voted = eligible.map((lists) => lists.filter((list) => election.votes.values[list] > 0));
  const voters = votersOfParties(election, voted);
  const admitted = voted.map((lists) => admission.admitted(lists).length > 0);
  const house = sumOf(election.seats);

  return fewest.map((held, party) => {
    const shift = new QuorumShift(election, admission, eligible[party], scale);
    const seatsWith = (steps: number): number => {
      if (!shift.passes(steps)) return 0;
      effort.spend(7 * (voted.length + 30) + eligible[party].length);
      const takesPart = (other: number): boolean => {
        if (other === party || admitted[other]) return true;
        effort.spend(voted[other].length);
        return steps < 0 && shift.mayAdmit(voted[other], -steps);
      };
      const changed = voters
        .plus(party, steps / scale)
        .pool(voted.map((_, other) => (takesPart(other) ? other : [])));
      const totals = attempt(() => divideAmongParties(election, changed, voted));
      if (totals instanceof ApportionmentError) return 0;
      // A party's lot and its place in the order go with its lists.
      const keepsLists = steps > 0 ? voted[party].length > 0 : !shift.mayEmpty(-steps);
      return (keepsLists ? totals.result : totals.knot).fewest[party];
    };

    const gain = held < house ? firstNear(1, shift.most, (steps) => seatsWith(steps) > held) : shift.most;
    const all = Number(floor(multiply(voters.exact(party), whole(scale))));
    const loss = held > 0 ? firstNear(1, all + 1, (steps) => seatsWith(-steps) < held) : undefined;
    return { gain: gain < shift.most ? gain / scale : undefined, spare: loss && (loss - 1) / scale };
  });
}
