import { valueFor } from "../election/rules";
import type { Divisors } from "../methods/divisors";
import { HARE } from "../methods/quotas";
import {
  add,
  compare,
  divide,
  floor,
  multiply,
  subtract,
  toNumber,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { sumOf } from "../numbers/integers";
import { ranks } from "../solver/knot";
import { admittedIn } from "./districts";
import type { Proceedings } from "./proceedings";
import { Quotients } from "./quotients";
import type { Entry, Scope } from "./steps";

/** From this size on, a council's remaining seats go by averages alone. */
const LARGE_COUNCIL = 19;
const THREE_QUARTERS: Fraction = { n: 3n, d: 4n };

type Round = "largest-remainders" | "averages-once" | "averages";

/** Chapter P of the Kieswet. */
export function apportionDutchCouncil(proceedings: Proceedings, district: number): void {
  const { election, admission } = proceedings;
  const lists = admittedIn(election, admission, district);
  if (lists.length === 0 || election.seats[district] === 0) return;
  const council = new Council(proceedings, district, lists);
  council.giveWholeQuotas();
  council.giveRemainingSeats(() => true);
  council.grantAbsoluteMajority();
  council.passOnExhaustedSeats();
}

class Council {
  private readonly scope: Scope;
  private readonly house: number;
  /** The list with more than half of the votes. */
  private readonly majority: number | undefined;
  private readonly quota: Fraction;
  private readonly averages: Quotients;
  private readonly remainders = new Map<number, Fraction>();
  /** Who has had the one seat that a round allows. */
  private readonly served = { "largest-remainders": new Set<number>(), "averages-once": new Set<number>() };
  private latest: { round: Round; lists: number[] } | undefined = undefined;

  constructor(
    private readonly proceedings: Proceedings,
    district: number,
    private readonly lists: readonly number[],
  ) {
    const { election, seatsOf } = proceedings;
    this.scope = { place: election.placeOf(district), level: "list" };
    this.house = election.seats[district];
    const votes = election.votes.exactSum(election.listsByDistrict[district]);
    this.quota = HARE.of(votes, this.house);
    this.majority = lists.find((list) => compare(add(this.votesOf(list), this.votesOf(list)), votes) > 0);
    this.averages = new Quotients(election.votes, election.method.divisors as Divisors, seatsOf);
  }

  giveWholeQuotas(): void {
    const { proceedings, quota } = this;
    const entries = this.lists.map((list) => {
      const share = divide(this.votesOf(list), quota);
      const seats = floor(share);
      proceedings.give(list, "quota", Number(seats));
      if (compare(share, THREE_QUARTERS) >= 0)
        this.remainders.set(list, subtract(this.votesOf(list), multiply(whole(seats), quota)));
      return this.entry(list, undefined, toNumber(share));
    });
    proceedings.trace.push([...this.remainders.keys()]);
    proceedings.record(this.scope, "whole-quotas", entries, toNumber(quota));
  }

  giveRemainingSeats(canTake: (list: number) => boolean): void {
    const { proceedings, scope } = this;
    const { election, seatsOf } = proceedings;
    const candidates = sumOf(this.lists.map((list) => this.candidatesOf(list)));
    let left = this.house - proceedings.seatsOfAll(this.lists);
    proceedings.allowSteps(Math.min(left, candidates + this.lists.length), this.lists.length);
    for (let open = this.lists.filter(canTake); left > 0 && open.length > 0; open = open.filter(canTake)) {
      const [round, tied] = this.nextInLine(open);
      const isPivotal =
        election.rules.max === undefined && this.majority === undefined ? (): boolean => false : undefined;
      const lists = proceedings.draw(election, { ...scope, lists: tied, seats: left, isPivotal });
      for (const list of lists) {
        const figure =
          round === "largest-remainders"
            ? toNumber(this.remainders.get(list) as Fraction)
            : this.averages.of(list);
        proceedings.give(list, "remainder", 1);
        proceedings.record(scope, round, [this.entry(list, seatsOf(list) - 1, figure)]);
        if (round !== "averages") this.served[round].add(list);
      }
      left -= lists.length;
      this.latest = { round, lists };
    }
    if (left > 0) proceedings.record(scope, "empty", [], left);
  }

  grantAbsoluteMajority(): void {
    const { proceedings, scope, latest, majority: winner } = this;
    const { election, seatsOf } = proceedings;
    if (winner === undefined || 2 * seatsOf(winner) > this.house || !latest) return;
    const { round, lists } = latest;
    const keepers = proceedings.draw(election, { ...scope, lists, seats: lists.length - 1 });
    const loser = lists.find((list) => !keepers.includes(list)) as number;
    proceedings.give(winner, "majority", 1);
    proceedings.give(loser, "majority", -1);
    if (round !== "averages") this.served[round].delete(loser);
    const entries = [this.entry(winner, seatsOf(winner) - 1), this.entry(loser, seatsOf(loser) + 1)];
    proceedings.record(scope, "absolute-majority", entries);
  }

  passOnExhaustedSeats(): void {
    const { proceedings } = this;
    const { seatsOf } = proceedings;
    const exhausted = this.lists.filter((list) => seatsOf(list) > this.candidatesOf(list));
    if (exhausted.length === 0) return;
    const entries = exhausted.map((list) => {
      const before = seatsOf(list);
      proceedings.give(list, "exhausted", this.candidatesOf(list) - before);
      return this.entry(list, before);
    });
    proceedings.record(this.scope, "exhausted", entries);
    this.giveRemainingSeats((list) => seatsOf(list) < this.candidatesOf(list));
  }

  private nextInLine(open: readonly number[]): [Round, number[]] {
    if (this.house < LARGE_COUNCIL) {
      const { remainders, served } = this;
      const byRemainder = open.filter(
        (list) => remainders.has(list) && !served["largest-remainders"].has(list),
      );
      const larger = (list: number, other: number): number =>
        compare(remainders.get(other) as Fraction, remainders.get(list) as Fraction);
      if (byRemainder.length > 0) return ["largest-remainders", ranks(byRemainder, larger)[0]];
      const once = open.filter((list) => !served["averages-once"].has(list));
      if (once.length > 0) return ["averages-once", this.averages.highest(once)];
    }
    return ["averages", this.averages.highest(open)];
  }

  private votesOf(list: number): Fraction {
    return this.proceedings.election.votes.exact(list);
  }

  private candidatesOf(list: number): number {
    return valueFor(this.proceedings.election.rules.max, list) ?? Infinity;
  }

  private entry(list: number, before: number | undefined, figure?: number): Entry {
    const { election, seatsOf } = this.proceedings;
    return { list, votes: election.votes.values[list], figure, before, seats: seatsOf(list) };
  }
}
