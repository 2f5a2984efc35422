import { isInForce } from "../election/combinations";
import type { Division } from "../election/division";
import type { Election } from "../election/election";
import { positionOf, type Group } from "../election/group";
import type { Divisors } from "../methods/divisors";
import { firstNear, firstWhere } from "../numbers/integers";
import { isStaged } from "../stages/procedure";
import { certificateOf } from "./certificate";

/** Floats decide only where they differ by more than this share. */
const DOUBT = 1e-13;
/** Beyond so many steps, the doubt could span a whole one. */
export const MOST_STEPS = 1e12;

/** A rival's claim to one seat. */
interface Quotient {
  readonly votes: number;
  readonly divisor: number;
}

/** The votes of those who share one set of seats, and the position of the member that holds the list. */
interface Tier {
  readonly values: readonly number[];
  readonly position: number;
}

/** Whether a list is certain of so many seats with so many more steps of votes, found by apportioning. */
export type Confirm = (steps: number, seats: number) => boolean;

/** Under a divisor method without bounds or stages, a seat only ever passes from one quotient to a higher one. */
export function goesByQuotients(election: Election): boolean {
  const { method, rules, votes } = election;
  return (
    method.divisors !== undefined &&
    !votes.extreme &&
    !isInForce(rules, "min") &&
    !isInForce(rules, "max") &&
    !isStaged(election)
  );
}

/** The votes at which a list overtakes a rival's quotient, while the same lists take part. */
export class Overtaking {
  private readonly divisors: Divisors;
  private readonly hasTieRule: boolean;
  /** The weakest quotient that won, and the strongest that failed: of all members, and of all but its own. */
  private readonly won: Rivals;
  private readonly lost: Rivals;

  constructor(
    private readonly election: Election,
    private readonly division: Division,
    private readonly scale: number,
    /** Each list's position in its district, or −1. All districts fill in the same array. */
    private readonly positions: number[],
  ) {
    const { group, contest, knot } = division;
    const { ties = "flag", lots } = election.rules;
    this.divisors = contest.method.divisors as Divisors;
    this.hasTieRule = ties !== "flag" || lots !== undefined;
    group.members.forEach((member, position) => typeof member === "number" && (positions[member] = position));
    const quotientOf = (member: number | undefined, held: number[], offset: number): Quotient | undefined =>
      member === undefined
        ? undefined
        : { votes: group.votes.values[member], divisor: this.divisors.at(held[member] + offset) };
    const { weakestWon, strongestLost } = certificateOf(contest, knot);
    const [weakest, strongest] = [weakestWon?.members[0], strongestLost?.members[0]];
    const without = (held: number[], member: number | undefined, seats: number): number[] =>
      held.map((own, other) => (other === member ? seats : own));
    const second = certificateOf(contest, {
      most: without(knot.most, weakest, 0),
      fewest: without(knot.fewest, strongest, Infinity),
    });
    this.won = [
      weakest,
      quotientOf(weakest, knot.most, -1),
      quotientOf(second.weakestWon?.members[0], knot.most, -1),
    ];
    this.lost = [
      strongest,
      quotientOf(strongest, knot.fewest, 0),
      quotientOf(second.strongestLost?.members[0], knot.fewest, 0),
    ];
  }

  /** The seats of a list that stands alone and is in no tie. */
  seatsAlone(list: number): number | undefined {
    const position = this.positions[list];
    if (position < 0)
      return this.election.votes.values[list] === 0 && !this.election.rules.alliances?.[list] ? 0 : undefined;
    const { fewest, most } = this.division.knot;
    return fewest[position] === most[position] ? fewest[position] : undefined;
  }

  /** The fewest steps, which may be negative, with which a list that stands alone is certain of `seats`. */
  alone(list: number, seats: number, gains: boolean, confirm: Confirm): number | undefined {
    const [holder, first, second] = gains ? this.won : this.lost;
    const rival = (holder === this.positions[list] ? second : first) ?? {
      votes: gains ? Infinity : 0,
      divisor: 1,
    };
    const { votes } = this.election;
    const divisor = this.divisors.at(seats - 1);
    const needed = (rival.votes / rival.divisor) * divisor * this.scale;
    const own = votes.values[list] * this.scale;
    if (!(needed + own < MOST_STEPS)) return undefined;
    const level = Math.round(needed - own);
    if (Math.abs(needed - own - level) > DOUBT * (needed + own)) return Math.floor(needed - own) + 1;

    // The same divisor cancels, whole or not.
    const factors = divisor === rival.divisor ? [1, 1] : [rival.divisor, divisor];
    const products = [(own + level) * factors[0], rival.votes * factors[1]];
    const isExact = votes.whole && [...factors, ...products].every(Number.isSafeInteger);
    const isDecided = isExact && (products[0] !== products[1] || !this.hasTieRule);
    return (isDecided ? products[0] > products[1] : own + level > 0 && confirm(level, seats))
      ? level
      : level + 1;
  }

  /** The same for a list in an alliance, between two counts of steps. `to` where none is enough. */
  allied(list: number, seats: number, from: number, to: number, confirm: Confirm): number | undefined {
    if (this.divisors.at(0) === 0 || !this.division.group.lists.includes(list)) return undefined;
    const path: Tier[] = [];
    for (let group: Group | number = this.division.group; typeof group !== "number";) {
      const position = positionOf(group, list);
      path.unshift({ values: group.votes.values, position });
      group = group.members[position];
    }
    const own = this.election.votes.values[list];
    const isEnough = (steps: number): boolean => {
      const extra = steps / this.scale;
      if (own + extra <= DOUBT * own) return false;
      const most = this.houseFor(path, extra, seats, 1 + DOUBT);
      const { seats: house } = this.division.contest;
      return (
        most <= house || (this.houseFor(path, extra, seats, 1 - DOUBT) <= house && confirm(steps, seats))
      );
    };
    // The largest list's votes are mostly enough, and halving is quicker than doubling.
    const likely = Math.min(
      to,
      Math.max(from, Math.ceil(this.division.group.votes.largestWeight * this.scale)),
    );
    return likely === to || isEnough(likely)
      ? firstWhere(from, likely, isEnough)
      : firstNear(likely, to, isEnough);
  }

  /** The smallest house in which the list has `seats`: at each level, its own and its rivals' stronger claims. */
  private houseFor(path: readonly Tier[], extra: number, seats: number, lean: number): number {
    const { divisors } = this;
    for (const { values, position } of path) {
      const votes = values[position] + extra;
      // What is left of a list's votes after a great loss has fewer right digits.
      const perVote =
        (divisors.at(seats - 1) / votes) * (1 + ((lean - 1) * (values[position] + votes)) / votes);
      for (let rival = 0; rival < values.length; rival++) {
        if (rival !== position) seats += divisors.count(values[rival] * perVote);
      }
      if (seats > this.division.contest.seats) break;
    }
    return seats;
  }
}

type Rivals = readonly [
  holder: number | undefined,
  first: Quotient | undefined,
  second: Quotient | undefined,
];
