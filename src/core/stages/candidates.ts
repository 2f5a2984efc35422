import {
  checkEach,
  checkKeys,
  checkPerList,
  checkTieRules,
  isBoolean,
  isCount,
  isVotes,
} from "../election/check";
import { valueFor, type Lots, type PerList } from "../election/rules";
import { compare, decimal } from "../numbers/fraction";
import { positionsByKey } from "../numbers/integers";
import { Votes, type Counts } from "../numbers/votes";
import type { Tie } from "../outcome";
import { invalid } from "../problem";
import { ranks as runsOf } from "../solver/knot";

/** Values for lists are given for each candidate here. */
export interface CandidateRules {
  /** Only those with more votes than this pass others. The rest follow in the order of the rows. */
  readonly preferenceThreshold?: PerList<number>;
  /** Is passed over. */
  readonly exclude?: PerList<boolean>;
  readonly ties?: "flag" | "order" | Lots;
  readonly lots?: Lots;
}

export interface Elected {
  /** Undefined where a tie decides it. */
  readonly elected: (boolean | undefined)[];
  /** Within the list, from 1. Equal votes share a rank, and an excluded candidate has none. */
  readonly ranks: (number | undefined)[];
  /** Their `lists` are candidates. */
  readonly ties: Tie[];
}

const RULES = ["preferenceThreshold", "exclude", "ties", "lots"];

/**
 * Who takes each list's seats. `lists` has each candidate's list as an index into `listSeats`, and the
 * candidates stand in ballot order. A list without votes is closed.
 *
 * @example elected([10, 30, 20], [0, 0, 0], [2]).elected // [false, true, true]
 */
export function elected(
  votes: Counts,
  lists: readonly number[],
  listSeats: readonly number[],
  rules: CandidateRules = {},
): Elected {
  if (!Array.isArray(votes)) throw invalid("votes");
  const counts = Votes.of(votes);
  check(votes.length, lists, listSeats, rules);
  const result: Elected = { elected: lists.map(() => false), ranks: lists.map(() => undefined), ties: [] };
  positionsByKey(lists, listSeats.length).forEach((candidates, list) => {
    let ahead = 0;
    for (const run of inLine(counts, candidates, rules)) {
      const left = listSeats[list] - ahead;
      const isTied = left > 0 && left < run.length;
      if (isTied) result.ties.push({ lists: run, seats: left });
      for (const candidate of run) {
        result.elected[candidate] = isTied ? undefined : left > 0;
        result.ranks[candidate] = ahead + 1;
      }
      ahead += run.length;
    }
  });
  return result;
}

/** A list's candidates in runs of equal standing, the first in line first. */
function inLine(votes: Votes, candidates: readonly number[], rules: CandidateRules): number[][] {
  const { preferenceThreshold, exclude, ties } = rules;
  const isClosed = candidates.every((candidate) => votes.values[candidate] === 0);
  const passes = (candidate: number): boolean => {
    const threshold = valueFor(preferenceThreshold, candidate);
    return !isClosed && (threshold === undefined || compare(votes.exact(candidate), decimal(threshold)) > 0);
  };
  const standing = candidates.filter((candidate) => !valueFor(exclude, candidate));
  const lots = typeof ties === "object" ? ties : rules.lots;
  const untied = (run: number[]): number[][] => {
    if (ties === "order") return run.map((candidate) => [candidate]);
    if (!lots || run.some((candidate) => lots[candidate] === undefined)) return [run];
    return runsOf(run, (candidate, other) => (lots[candidate] as number) - (lots[other] as number));
  };
  return [
    ...runsOf(standing.filter(passes), (candidate, other) => votes.compare(other, candidate)).flatMap(untied),
    ...standing.filter((candidate) => !passes(candidate)).map((candidate) => [candidate]),
  ];
}

function check(
  size: number,
  lists: readonly number[],
  listSeats: readonly number[],
  rules: CandidateRules,
): void {
  checkEach("listSeats", listSeats, isCount);
  checkEach("lists", lists, (list) => isCount(list) && (list as number) < listSeats.length, size);
  checkKeys("rules", rules, RULES);
  checkPerList("preferenceThreshold", rules.preferenceThreshold, isVotes, size);
  checkPerList("exclude", rules.exclude, isBoolean, size);
  checkTieRules(rules, size, ["flag", "order"]);
}
