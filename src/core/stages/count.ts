import { divideGroup, type Division } from "../election/division";
import type { Election } from "../election/election";
import { groupDistrict, listsOf, type Group } from "../election/group";
import { sumOf } from "../numbers/integers";
import { ApportionmentError, attempt, type Place } from "../problem";
import { isDecided } from "../solver/knot";
import type { MajorityClause } from "./majority";
import type { Proceedings } from "./proceedings";
import type { DivisionStep, Entry, Scope, Stage } from "./steps";

/** Seats by list. */
export type Shares = Map<number, number>;

export interface Terms extends Scope {
  /** Has the votes, method and bounds of those who share: the election itself, or one of its parties. */
  readonly election: Election;
  readonly district: number;
  readonly lists: readonly number[];
  readonly seats: number;
  readonly clause?: MajorityClause;
  /** The seats that a list holds already. */
  held(list: number): number;
}

/** The seats of a district or of the nation, shared in as many rounds as the law takes. */
export class Count {
  /** What a majority clause has changed. */
  byMajority: Shares = new Map();
  private round: DivisionStep[] = [];

  constructor(
    readonly proceedings: Proceedings,
    readonly terms: Terms,
  ) {}

  /** One round, by the method and under the majority clause. */
  share(lists = this.terms.lists, seats = this.terms.seats): Shares {
    this.byMajority.clear();
    if (lists.length === 0) return new Map();
    const { clause } = this.terms;
    const group = this.group(lists);
    const plain = this.divide(group, seats);
    const bounded = clause?.bounded(group);
    const culprit = bounded && outOfBounds(bounded, plain);
    if (!clause || !bounded || !culprit) return plain;

    const at = this.proceedings.steps.length;
    const shares = attempt(() => this.divide(bounded, seats));
    if (shares instanceof ApportionmentError) {
      const isBound = ["minimums-exceed", "maximums-short"].includes(shares.problem.code);
      if (!isBound) throw shares;
      throw new ApportionmentError({ code: "majority-impossible", list: culprit[0] }, this.terms.place);
    }
    const moved = lists.filter((list) => shares.get(list) !== plain.get(list));
    this.byMajority = new Map(moved.map((list) => [list, seatsIn(shares, list) - seatsIn(plain, list)]));
    const entries = moved.map((list) => this.entry(list, seatsIn(plain, list), seatsIn(shares, list)));
    const { place, level } = this.terms;
    const step = { stage: `majority-${clause.kind}`, place, level, entries, amount: clause.house } as const;
    this.proceedings.steps.splice(at, 0, step);
    return shares;
  }

  group(lists: readonly number[]): Group {
    return groupDistrict(this.terms.election, this.terms.district, lists);
  }

  entry(list: number, before: number | undefined, seats: number, figure?: number): Entry {
    return { list, votes: this.terms.election.votes.values[list], before, seats, figure };
  }

  record(stage: Stage, entries: readonly Entry[], amount?: number): void {
    this.proceedings.record(this.terms, stage, entries, amount);
  }

  private divide(group: Group, seats: number): Shares {
    for (const step of this.round) step.superseded = true;
    this.round = [];
    const shares: Shares = new Map();
    this.divideDown(group, seats, shares);
    return shares;
  }

  private divideDown(group: Group, seats: number, shares: Shares): void {
    const { proceedings, terms } = this;
    const { election, level } = terms;
    const division = divideGroup(election, group, seats);
    const { fewest, most } = division.result;
    const place = group.place.alliance === undefined ? terms.place : group.place;
    const step = { stage: "division", place, level, division, superseded: false } as const;
    proceedings.steps.push(step);
    proceedings.trace.push(group.lists, fewest, most);
    proceedings.work += group.members.length;
    this.round.push(step);

    const point = isDecided(division.result) ? fewest : this.settle(division, place);
    group.members.forEach((member, position) =>
      typeof member === "number"
        ? shares.set(member, point[position])
        : this.divideDown(member, point[position], shares),
    );
  }

  /** Follows one way out of a tie that the rule and the lots have left open. */
  private settle({ group, contest, result }: Division, place: Place): number[] {
    const { proceedings } = this;
    const { level, clause, held } = this.terms;
    const lists = group.members.map((member) => listsOf(member)[0]);
    const isPivotal = (position: number): boolean =>
      held(lists[position]) > result.fewest[position] ||
      (clause !== undefined && 2 * result.most[position] > clause.house);
    const isLast = proceedings.election.rules.levellingSeats === undefined;
    const tie = { place, level, lists, isPivotal: isLast ? isPivotal : undefined };
    return proceedings.settle(result, contest.seats, tie);
  }
}

export function seatsIn(shares: Shares, list: number): number {
  return shares.get(list) ?? 0;
}

export function addSeat(shares: Shares, list: number): void {
  shares.set(list, seatsIn(shares, list) + 1);
}

/** The lists of a member whose seats break its bounds. */
function outOfBounds({ members, min, max }: Group, shares: Shares): readonly number[] | undefined {
  for (const [position, member] of members.entries()) {
    const seats = sumOf(listsOf(member).map((list) => seatsIn(shares, list)));
    if (seats < (min?.[position] ?? 0) || seats > (max?.[position] ?? Infinity)) return listsOf(member);
    const inner = typeof member === "number" ? undefined : outOfBounds(member, shares);
    if (inner) return inner;
  }
  return undefined;
}
