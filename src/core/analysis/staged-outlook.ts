import { groupDistrict } from "../election/group";
import { valueFor } from "../election/rules";
import { LIMITS, checkLimit } from "../limits";
import { HARE } from "../methods/quotas";
import { add, compare, decimal, divide, subtract, type Fraction } from "../numbers/fraction";
import { firstNear, firstWhere, indices, sumOf } from "../numbers/integers";
import { ApportionmentError, attempt } from "../problem";
import { bonusSeats, restAfterBonus } from "../stages/bonus";
import { boundsUnder } from "../stages/majority";
import type { Effort } from "./effort";
import type { Outlook } from "./outlook";
import { OUTWARD, type Range } from "./race";
import { RIVAL_COST, type Footing, type Prospect } from "./seat-range";

/** The seats that the lists of a district can end with, under seats won, a bonus or a majority clause. */
export class StagedOutlook {
  private readonly house: number;
  private readonly all: readonly number[];

  /** `lists` are those that may take part. */
  constructor(
    private readonly outlook: Outlook,
    private readonly district: number,
    private readonly lists: readonly number[],
    private readonly effort: Effort,
  ) {
    this.house = outlook.election.seats[district];
    this.all = outlook.election.listsByDistrict[district];
  }

  /** For each of `lists`. */
  ranges(): Range[] {
    const { bonus, overhang = "absorb" } = this.outlook.election.rules;
    if (bonus) return this.withBonus();
    const absorbs = overhang === "absorb" && this.lists.some((list) => this.won(list) > 0);
    const shares = absorbs ? this.absorbing() : this.shares(this.seats(overhang === "level"));
    return shares.map(({ low, high }, place) => {
      const list = this.lists[place];
      const [won, isSure] = [this.won(list), this.outlook.takesPart(list)];
      const seats =
        overhang === "return" && isSure
          ? { low, high }
          : { low: overhang === "return" ? 0 : Math.max(low, won), high: Math.max(high, won) };
      return this.withAddedMajority(list, seats);
    });
  }

  private won(list: number): number {
    return valueFor(this.outlook.election.rules.won, list) ?? 0;
  }

  private wonBy(test: (list: number) => boolean): number {
    return sumOf(this.all.map((list) => (test(list) ? this.won(list) : 0)));
  }

  private votesOf(lists: readonly number[]): Fraction {
    return this.outlook.election.votes.exactSum(lists);
  }

  /** What is left to share once the lists that are barred have kept theirs. */
  private seats(levels = false): Range {
    const { outlook, house, lists } = this;
    const low = house - this.wonBy((list) => !outlook.takesPart(list));
    const high = house - this.wonBy((list) => !outlook.mayTakePart(list));
    if (!levels) return { low, high };
    // A list that is admitted has its present votes at least.
    const covers = (size: number): boolean => {
      const group = groupDistrict(outlook.election, this.district, lists);
      return lists.every((list) => {
        if (this.won(list) === 0) return true;
        this.effort.spend(RIVAL_COST * lists.length);
        const admitted = outlook.with(outlook.election, (prospect, [own]) =>
          own === list ? { ...prospect, certain: prospect.possible } : prospect,
        );
        return admitted.rangesIfAdmitted(group, { low: size, high: size })(list).low >= this.won(list);
      });
    };
    const enough = firstNear(high, LIMITS.seats + 1, covers);
    checkLimit("seats", enough);
    return { low, high: enough };
  }

  private shares(seats: Range, least: (list: number) => number = () => 0): Range[] {
    const { outlook, lists } = this;
    this.effort.spend(RIVAL_COST * lists.length ** 2);
    const amended = outlook.with(outlook.election, (prospect, own) => {
      const { certain, possible } = this.underMajority(prospect, own);
      const held = sumOf(own.map(least));
      const holding = (footing: Footing): Footing => ({
        ...footing,
        min: Math.max(footing.min, held),
        max: Math.max(footing.max, held),
      });
      return { certain: holding(certain), possible: holding(possible) };
    });
    const group = groupDistrict(outlook.election, this.district, lists);
    return lists.map(amended.rangesIn(group, seats));
  }

  private absorbing(): Range[] {
    const { outlook, lists } = this;
    const { method, rules, votes } = outlook.election;
    const { high: seats } = this.seats();
    // Under a divisor method, to leave with one's seats is to have them as a minimum.
    if (method.divisors) return this.shares({ low: seats, high: seats }, (list) => this.won(list));
    const spare = this.house - this.wonBy(() => true);
    const isPlain = method.quota === HARE && [rules.min, rules.max, rules.majority].every((rule) => !rule);
    if (!isPlain) return lists.map((list) => ({ low: 0, high: this.won(list) + spare }));

    // Those who leave hold more than their quota, so A's quota only rises, and never past the one that pays for all.
    this.effort.spend(RIVAL_COST * lists.length ** 2);
    const sure = lists.reduce((all, list) => all + (outlook.takesPart(list) ? votes.values[list] : 0), 0);
    return lists.map((list) => {
      const own = votes.values[list];
      const isTooMany = (quotas: number): boolean => {
        const price = (own / quotas) * (1 - OUTWARD);
        const claim = (other: number): number => Math.max(this.won(other), votes.values[other] / price);
        return lists.reduce((all, other) => all + claim(other), outlook.open / price) > seats;
      };
      const isSure = outlook.takesPart(list);
      const share = (own + outlook.open) / (sure + outlook.open + (isSure ? 0 : own));
      return {
        low: isSure ? firstWhere(this.won(list) + 1, seats + 1, isTooMany) - 1 : 0,
        high: Math.min(this.won(list) + spare, Math.ceil(seats * share * (1 + OUTWARD))),
      };
    });
  }

  /** Whether some lists have the majority of the clause, for certain and possibly. */
  private hasMajority(own: readonly number[]): [certainly: boolean, possibly: boolean] {
    const { outlook } = this;
    const ofAll = outlook.election.rules.majority === "within";
    const open = decimal(outlook.open);
    const isSure = (list: number): boolean => outlook.takesPart(list);
    const sure = this.votesOf(own.filter(isSure));
    const rivals = subtract(this.votesOf(ofAll ? this.all : this.lists), ofAll ? sure : this.votesOf(own));
    const sureRivals = (ofAll ? this.all : this.lists.filter(isSure)).filter((list) => !own.includes(list));
    return [
      compare(sure, add(rivals, open)) > 0,
      compare(add(this.votesOf(own), open), this.votesOf(sureRivals)) > 0,
    ];
  }

  private underMajority(prospect: Prospect, own: readonly number[]): Prospect {
    const { majority } = this.outlook.election.rules;
    if (!majority) return prospect;
    const [certain, possible] = this.hasMajority(own).map((has, end) => {
      const footing = end === 0 ? prospect.certain : prospect.possible;
      const [min, max] = boundsUnder(majority, this.house, has, footing.min, footing.max);
      return { ...footing, min, max };
    });
    return { certain, possible };
  }

  private withAddedMajority(list: number, seats: Range): Range {
    const { majority, max } = this.outlook.election.rules;
    if (majority !== "add" || this.house === 0) return seats;
    const [certainly, possibly] = this.hasMajority([list]);
    const most = valueFor(max, list) ?? Infinity;
    const { low, high } = seats;
    return {
      low: certainly ? Math.max(low, Math.min(most, Math.floor(this.house / 2) + 1)) : low,
      high: possibly ? Math.max(high, Math.min(most, this.house - low + 1)) : high,
    };
  }

  /** Over every list that may end strongest, and every bonus that it may get. */
  private withBonus(): Range[] {
    const { outlook, lists, house } = this;
    const { election } = outlook;
    const { votes, rules } = election;
    const open = decimal(outlook.open);
    const total = add(this.votesOf(this.all), open);
    const sure = lists.filter((list) => outlook.takesPart(list));
    const ranges = lists.map(() => ({ low: Infinity, high: 0 }));
    const include = (place: number, low: number, high: number): void => {
      ranges[place] = { low: Math.min(ranges[place].low, low), high: Math.max(ranges[place].high, high) };
    };

    for (const winner of lists) {
      const most = add(votes.exact(winner), open);
      if (sure.some((list) => compare(votes.exact(list), most) > 0)) continue;
      const [from, to] = [votes.exact(winner), most].map((own) =>
        bonusSeats(rules.bonus ?? 0, house, divide(own, total)),
      );
      // It may be the only list that is admitted.
      if (rules.bonusAs === "exact" && sure.every((list) => list === winner))
        lists.forEach((list, place) => (list === winner ? include(place, to, house) : include(place, 0, 0)));
      for (const bonus of indices(to - from + 1).map((step) => from + step)) {
        const rest = attempt(() => restAfterBonus(election, lists, winner, bonus));
        if (rest instanceof ApportionmentError) continue;
        this.effort.spend(RIVAL_COST * lists.length ** 2);
        const group = groupDistrict(rest.election, this.district, rest.lists);
        const rangeOf = outlook.with(rest.election).rangesIn(group, { low: rest.seats, high: rest.seats });
        lists.forEach((list, place) => {
          const own = list === winner ? rest.bonus : 0;
          const share = rest.lists.includes(list) ? rangeOf(list) : { low: 0, high: 0 };
          include(place, own + share.low, own + share.high);
        });
      }
    }
    return ranges.map(({ low, high }, place) => ({ low: outlook.takesPart(lists[place]) ? low : 0, high }));
  }
}
