import { advanceRounds } from "../methods/advance-rounds";
import { methodOf } from "../methods/catalogue";
import type { Contest } from "../methods/contest";
import { measureOf } from "../methods/divide";
import type { DivisorMeasure } from "../methods/divisor-measure";
import { CANTONS, DROOP, HARE, type Quota } from "../methods/quotas";
import { RemainderMeasure } from "../methods/remainder-measure";
import { compare, divide, multiply, toNumber, whole, type Fraction } from "../numbers/fraction";
import { clamp, firstWhere, indices, sumOf } from "../numbers/integers";
import type { Knot } from "../solver/knot";
import { comparedWith } from "../solver/measure";
import { certificateOf, strengthOf, type Certificate, type SeatMeasure } from "./certificate";

/** How the first distribution comes about. `result` means that no short walk leads to it. */
export type Opening = "electoral-number" | "whole-parts" | "nearest" | "method-rounding" | "result";

/** One seat given (right step) or taken back (left step). */
export interface WorkingStep {
  readonly member: number;
  readonly direction: 1 | -1;
  readonly seatsAfter: number;
  readonly strength: number;
}

/** A member's claims at the end; missing where a bound rules them out. */
export interface Closing {
  readonly last?: number;
  readonly next?: number;
}

/** The calculation of one contest as it is done by hand. */
export interface Working {
  /** The rounds in which small cantons leave with one seat. */
  readonly advance: { votes: number; seats: number; quota: number; leaving: number[] }[];
  readonly opening: Opening;
  /** The formula behind `votesPerSeat`. */
  readonly basis: Quota["name"];
  /** What the votes are divided by for the first distribution. */
  readonly votesPerSeat: number;
  readonly first: number[];
  /** Under a quota method, what each member has left after the first distribution. */
  readonly remainders: number[];
  readonly steps: WorkingStep[];
  readonly closing: Closing[];
  readonly certificate: Certificate;
}

interface Start {
  readonly opening: Opening;
  readonly votesPerSeat: Fraction;
  readonly first: number[];
}

/** Beyond one for each member, so many steps are still worth printing. */
const SPARE_STEPS = 200;

/**
 * The steps are read off between the first distribution and the solver's knot, so they cannot end anywhere
 * else. In a tie they stop at the knot's nearer corner.
 */
export function workingOf(contest: Contest, knot: Knot, result: Knot): Working {
  const measure = measureOf(contest);
  const starts =
    measure instanceof RemainderMeasure ? [wholeParts(measure)] : divisorStarts(contest, measure);
  const isShort = ({ first }: Start): boolean =>
    Math.abs(sumOf(first) - contest.seats) <= measure.size + SPARE_STEPS;
  const start = starts.find(isShort) ?? {
    ...starts[starts.length - 1],
    opening: "result",
    first: knot.fewest,
  };

  const direction = sumOf(start.first) > contest.seats ? -1 : 1;
  const end = direction > 0 ? knot.fewest : knot.most;
  const moves = start.first.flatMap((seats, member) =>
    indices(Math.max(0, direction * (end[member] - seats))).map((step) => ({
      member,
      held: direction > 0 ? seats + step : seats - step - 1,
    })),
  );
  moves.sort((a, b) => direction * comparedWith(measure, b.member, b.held)(a.member, a.held));

  const { quota } = contest.method;
  const rounds = quota === CANTONS ? advanceRounds(contest.votes, contest.seats, measure).rounds : [];
  return {
    advance: rounds.map((round) => ({
      ...round,
      votes: toNumber(round.votes),
      quota: toNumber(round.quota),
    })),
    basis: quota?.name ?? (start.opening === "electoral-number" ? "droop" : "hare"),
    remainders: quota ? start.first.map((seats, member) => strengthOf(contest, measure, member, seats)) : [],
    opening: start.opening,
    votesPerSeat: toNumber(start.votesPerSeat),
    first: start.first,
    steps: moves.map(({ member, held }) => ({
      member,
      direction,
      seatsAfter: direction > 0 ? held + 1 : held,
      strength: strengthOf(contest, measure, member, held),
    })),
    closing: result.fewest.map((seats, member) => closingOf(contest, measure, member, seats)),
    certificate: certificateOf(contest, knot),
  };
}

function closingOf(contest: Contest, measure: SeatMeasure, member: number, seats: number): Closing {
  return {
    last: seats > measure.lower(member) ? strengthOf(contest, measure, member, seats - 1) : undefined,
    next: seats < measure.upper(member) ? strengthOf(contest, measure, member, seats) : undefined,
  };
}

function wholeParts(measure: RemainderMeasure): Start {
  const first = indices(measure.size).map((member) =>
    clamp(measure.wholePart(member), measure.lower(member), measure.upper(member)),
  );
  return { opening: "whole-parts", votesPerSeat: measure.quota(), first };
}

/** The customary openings of a divisor method, the preferred one first. */
function divisorStarts({ votes, seats }: Contest, measure: DivisorMeasure): Start[] {
  const { divisors } = measure;
  const startAt = (opening: Opening, votesPerSeat: Fraction): Start => ({
    opening,
    votesPerSeat,
    first: indices(measure.size).map((member) => {
      const quotient = divide(multiply(votes.exact(member), whole(divisors.scale)), votesPerSeat);
      const squared = multiply(quotient, quotient);
      return firstWhere(
        measure.lower(member),
        measure.upper(member),
        (k) => compare(divisors.squared(k), squared) > 0,
      );
    }),
  });
  const average = HARE.of(votes.exactTotal(), seats);
  if (divisors === methodOf("Z").divisors) {
    // The electoral number presumes whole votes.
    const electoral = votes.whole ? [startAt("electoral-number", DROOP.of(votes.exactTotal(), seats))] : [];
    return [...electoral, startAt("whole-parts", average)];
  }
  const halves = divisors.scale === 2 && divisors.irregular === 0;
  return [startAt(halves ? "nearest" : "method-rounding", average)];
}
