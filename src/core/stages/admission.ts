import { isSet } from "../election/combinations";
import type { Election } from "../election/election";
import { valueFor } from "../election/rules";
import { votersOfParties } from "../election/voters";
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
import { sumOf } from "../numbers/integers";
import type { Votes } from "../numbers/votes";

/** Why a list takes no part. */
export type Bar = "no-votes" | "excluded" | "threshold" | "threshold-votes" | "national-threshold";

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
  private nationalVotes: Votes | undefined = undefined;
  private readonly exemptParties: readonly boolean[];
  private readonly needsEither: boolean;
  private readonly partyBars = new Map<number, Bar | undefined>();

  constructor(private readonly election: Election) {
    const { threshold, thresholdVotes, nationalThreshold, won, exempt } = election.rules;
    const { quorum = election.methodName === "biproportional" ? "either" : "both" } = election.rules;
    const isExempt = (lists: readonly number[]): boolean =>
      sumOf(lists.map((list) => valueFor(won, list) ?? 0)) >= (exempt as number);
    this.exemptParties = exempt === undefined ? [] : election.listsByParty.map(isExempt);
    // A blank threshold arrives as 0. It must not let every party through.
    this.needsEither =
      quorum === "either" && isSet(nationalThreshold) && (isSet(threshold) || isSet(thresholdVotes));
  }

  barOf(list: number): Bar | undefined {
    const { votes, methodName } = this.election;
    if (this.isExcluded(list)) return "excluded";
    if (votes.values[list] === 0) return "no-votes";
    if (methodName === "biproportional") return this.barOfParty(this.election.partyOf(list));
    if (this.isExempt(list) || (this.needsEither && this.admitsWith(list, 0, 0, 0, 0))) return undefined;
    if (!this.reachesShare(list, 0, 0)) return "threshold";
    if (!this.reachesVotes(list, 0)) return "threshold-votes";
    return this.reachesNationalThreshold(list) ? undefined : "national-threshold";
  }

  admitted(lists: readonly number[]): number[] {
    return lists.filter((list) => this.barOf(list) === undefined);
  }

  /** Whether a list would take part with so many more votes: its own, its district's, its party's, and in all. */
  admitsWith(list: number, own: number, inDistrict: number, ofParty: number, inAll: number): boolean {
    if (this.isExcluded(list) || !(this.election.votes.values[list] + own > 0)) return false;
    if (this.isExempt(list)) return true;
    const local = this.reachesThreshold(list, own, inDistrict);
    return local === this.needsEither ? local : this.reachesNationalThreshold(list, ofParty, inAll);
  }

  /** Free of thresholds by the seats that its party has won. */
  isExempt(list: number): boolean {
    return this.exemptParties.length > 0 && this.exemptParties[this.election.partyOf(list)];
  }

  isExcluded(list: number): boolean {
    return valueFor(this.election.rules.exclude, list) === true;
  }

  /** The district's thresholds, with `own` more votes for the list and `all` more in the total, those included. */
  reachesThreshold(list: number, own = 0, all = 0): boolean {
    const hasVotes = this.election.votes.values[list] + own > 0;
    return hasVotes && this.reachesShare(list, own, all) && this.reachesVotes(list, own);
  }

  private reachesVotes(list: number, own: number): boolean {
    const { votes, rules } = this.election;
    const needed = valueFor(rules.thresholdVotes, list);
    if (!needed) return true;
    if (votes.whole && Number.isInteger(own) && Number.isInteger(needed))
      return votes.values[list] + own >= needed;
    return compare(add(votes.exact(list), decimal(own)), decimal(needed)) >= 0;
  }

  private reachesShare(list: number, own: number, all: number): boolean {
    const { votes, rules } = this.election;
    const threshold = valueFor(rules.threshold, list);
    if (!threshold) return true;
    const totals = (this.districtVotes ??= votes.pool(this.election.listsByDistrict));
    const district = this.election.districtOf(list);
    return reaches(votes, list, totals.values[district], () => totals.exact(district), threshold, own, all);
  }

  /** `own` and `all` are voters where the quorum's base is. */
  reachesNationalThreshold(list: number, own = 0, all = 0): boolean {
    return this.reachesShareOfAll(list, valueFor(this.election.rules.nationalThreshold, list), own, all);
  }

  /** Whether a list's party has this share of the votes of all districts. */
  reachesShareOfAll(list: number, threshold: number | undefined, own = 0, all = 0): boolean {
    if (!threshold) return true;
    const votes = this.votesOfAll();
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

  /** What the national threshold is measured in. A party's excluded rows count in the total only. */
  votesOfParties(): Votes {
    return (this.partyVotes ??= this.pooled(
      this.election.listsByParty.map((lists) => lists.filter((list) => !this.isExcluded(list))),
    ));
  }

  votesOfAll(): Votes {
    const { rules, votes, listsByParty } = this.election;
    return (this.nationalVotes ??= rules.quorumBase === "voters" ? this.pooled(listsByParty) : votes);
  }

  private pooled(lists: readonly number[][]): Votes {
    const { election } = this;
    return election.rules.quorumBase === "voters"
      ? votersOfParties(election, lists)
      : election.votes.pool(lists);
  }

  /** Whether a party passes the biproportional quorum that reaches a district's thresholds, the national one, or both. */
  meetsQuorum(local: boolean, national: boolean): boolean {
    return this.needsEither ? local || national : local && national;
  }

  /** Under biproportional rules a party passes as a whole. */
  private barOfParty(party: number): Bar | undefined {
    if (this.partyBars.has(party)) return this.partyBars.get(party);
    const { votes, listsByParty } = this.election;
    const lists = listsByParty[party].filter((list) => votes.values[list] > 0 && !this.isExcluded(list));
    const local = lists.some((list) => this.reachesThreshold(list));
    const national = lists.some((list) => this.reachesNationalThreshold(list));
    const bar = this.meetsQuorum(local, national) ? undefined : local ? "national-threshold" : "threshold";
    this.partyBars.set(party, bar);
    return bar;
  }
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
