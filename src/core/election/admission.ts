import {
  add,
  compare,
  decimal,
  multiply,
  powerOfTen,
  subtract,
  whole,
  type Fraction,
} from "../numbers/fraction";
import type { Votes } from "../numbers/votes";
import type { Election } from "./election";
import { valueFor } from "./rules";

/** Why a list takes no part. */
export type Bar = "no-votes" | "excluded" | "threshold" | "national-threshold";

/** The least share that equals the threshold to 15 digits, so that exactly 1/150 reaches `=1/150`. */
function leastShare(threshold: number): Fraction {
  const [digits, exponent] = threshold.toExponential(14).split("e");
  // Just below a power of ten, the 15th digit is ten times finer.
  const place = Number(exponent) - (Number(digits) === 1 ? 16 : 15);
  return subtract(decimal(threshold), multiply(whole(5), powerOfTen(place)));
}

/** The thresholds and exclusions: who takes part in the apportionment. */
export class Admission {
  private districtVotes: Votes | undefined = undefined;
  private partyVotes: Votes | undefined = undefined;
  private readonly partyBars = new Map<number, Bar | undefined>();

  constructor(private readonly election: Election) {}

  barOf(list: number): Bar | undefined {
    const { votes, methodName } = this.election;
    if (this.isExcluded(list)) return "excluded";
    if (votes.values[list] === 0) return "no-votes";
    if (methodName === "biproportional") return this.barOfParty(this.election.partyOf(list));
    if (!this.reachesThreshold(list)) return "threshold";
    return this.reachesNationalThreshold(list) ? undefined : "national-threshold";
  }

  admitted(lists: readonly number[]): number[] {
    return lists.filter((list) => this.barOf(list) === undefined);
  }

  /** Whether a list would take part with so many more votes: its own, its district's, its party's, and in all. */
  admitsWith(list: number, own: number, inDistrict: number, ofParty: number, inAll: number): boolean {
    return (
      this.election.votes.values[list] + own > 0 &&
      !this.isExcluded(list) &&
      this.reachesThreshold(list, own, inDistrict) &&
      this.reachesNationalThreshold(list, ofParty, inAll)
    );
  }

  isExcluded(list: number): boolean {
    return valueFor(this.election.rules.exclude, list) === true;
  }

  /** With `own` more votes for the list, and `all` more in the total, those included. */
  private reachesThreshold(list: number, own = 0, all = 0): boolean {
    const { votes, rules } = this.election;
    const threshold = valueFor(rules.threshold, list);
    if (!threshold) return true;
    const totals = (this.districtVotes ??= votes.pool(this.election.listsByDistrict));
    const district = this.election.districtOf(list);
    return reaches(votes, list, totals.values[district], () => totals.exact(district), threshold, own, all);
  }

  private reachesNationalThreshold(list: number, own = 0, all = 0): boolean {
    const { votes, rules } = this.election;
    const threshold = valueFor(rules.nationalThreshold, list);
    if (!threshold) return true;
    const total = votes.extreme ? NaN : votes.totalWeight;
    return reaches(
      this.votesOfParties(),
      this.election.partyOf(list),
      total,
      () => votes.exactTotal(),
      threshold,
      own,
      all,
    );
  }

  /** A party's excluded rows count in the total only. */
  votesOfParties(): Votes {
    const { votes, listsByParty } = this.election;
    return (this.partyVotes ??= votes.pool(
      listsByParty.map((lists) => lists.filter((list) => !this.isExcluded(list))),
    ));
  }

  /** Under biproportional rules a party passes as a whole. */
  private barOfParty(party: number): Bar | undefined {
    if (this.partyBars.has(party)) return this.partyBars.get(party);
    const { votes, rules, listsByParty } = this.election;
    const lists = listsByParty[party].filter((list) => votes.values[list] > 0 && !this.isExcluded(list));
    const missesLocal = !lists.some((list) => this.reachesThreshold(list));
    const missesNational = !lists.some((list) => this.reachesNationalThreshold(list));
    const needsEither = rules.quorum !== "both" && isSet(rules.threshold) && isSet(rules.nationalThreshold);
    const barred = needsEither ? missesLocal && missesNational : missesLocal || missesNational;
    const bar = !barred ? undefined : missesLocal ? "threshold" : "national-threshold";
    this.partyBars.set(party, bar);
    return bar;
  }
}

/** A blank threshold arrives as 0. It must not let every party through under the quorum `either`. */
function isSet(threshold: number | readonly number[] | undefined): boolean {
  return typeof threshold === "object" ? threshold.some((share) => share > 0) : Boolean(threshold);
}

function reaches(
  votes: Votes,
  index: number,
  total: number,
  exactTotal: () => Fraction,
  threshold: number,
  own: number,
  all: number,
): boolean {
  const lead = votes.values[index] + own - threshold * (total + all);
  if (!votes.extreme && Math.abs(lead) > 1e-12 * (total + Math.abs(all))) return lead > 0;
  const needed = multiply(leastShare(threshold), add(exactTotal(), decimal(all)));
  return compare(add(votes.exact(index), decimal(own)), needed) >= 0;
}
