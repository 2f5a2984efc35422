import { checkLimit } from "../limits";
import {
  add,
  compare,
  decimal,
  multiply,
  subtract,
  toNumber,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { firstWhere, indices } from "../numbers/integers";
import { ApportionmentError } from "../problem";

/** Divisors that lie between k and k + 1 and approach k + ½, with ever smaller differences. */
export interface Curve {
  at(seats: number): number;
  squared(seats: bigint): Fraction;
}

/** The rising divisors of a method. Divisor k is that of the seat after the k-th. */
export class Divisors {
  private readonly head: number[];
  private readonly first: number;
  /** The difference that the divisors keep, or approach. */
  readonly step: number;
  /** The first gap is that from 0, which under Imperiali is twice the others. */
  readonly gapsNeverShrink: boolean;

  /** `exactHead` comes first; from there on they follow the curve, or rise evenly from `exactFirst`. */
  private constructor(
    private readonly exactHead: readonly Fraction[],
    private readonly exactFirst: Fraction,
    private readonly exactStep: Fraction,
    readonly curve: Curve | undefined,
    /** What turns a quotient into votes for one seat: 2 for the divisors 1, 3, 5…, which round at halves. */
    readonly scale: number,
  ) {
    this.head = exactHead.map(toNumber);
    this.first = toNumber(exactFirst);
    this.step = toNumber(exactStep);
    const gap = (k: number): number => this.at(k) - (k > 0 ? this.at(k - 1) : 0);
    this.gapsNeverShrink = !curve && indices(this.head.length + 1).every((k) => gap(k) <= gap(k + 1));
  }

  static even(first: number, step: number): Divisors {
    return new Divisors([], whole(first), whole(step), undefined, step);
  }

  static curved(curve: Curve): Divisors {
    return new Divisors([], whole(0), whole(1), curve, 1);
  }

  /** The user's own, continued by their last difference. */
  static listed(values: readonly number[]): Divisors {
    checkLimit("divisors", values.length);
    const head = values.map(decimal);
    const rising = head.every((divisor, k) => k === 0 || compare(head[k - 1], divisor) < 0);
    if (head.length < 2 || !rising) throw new ApportionmentError({ code: "divisors-not-rising" });
    const last = head.pop() as Fraction;
    return new Divisors(head, last, subtract(last, head[head.length - 1]), undefined, 1);
  }

  withFirst(value: number): Divisors {
    const first = decimal(value);
    if (compare(multiply(first, first), this.squared(1)) >= 0) {
      throw new ApportionmentError({ code: "divisors-not-rising" });
    }
    const evenFrom = this.head.length > 0 ? this.exactFirst : add(this.exactFirst, this.exactStep);
    return new Divisors(
      [first, ...this.exactHead.slice(1)],
      evenFrom,
      this.exactStep,
      this.curve,
      this.scale,
    );
  }

  /** How many divisors come before the regular ones. */
  get irregular(): number {
    return this.head.length;
  }

  at(k: number): number {
    const from = this.head.length;
    if (k < from) return this.head[k];
    return this.curve ? this.curve.at(k) : this.first + (k - from) * this.step;
  }

  /** Squares, because Huntington-Hill's divisors are roots. */
  squared(k: number): Fraction {
    const from = this.head.length;
    if (k >= from && this.curve) return this.curve.squared(BigInt(k));
    const divisor =
      k < from ? this.exactHead[k] : add(this.exactFirst, multiply(whole(k - from), this.exactStep));
    return multiply(divisor, divisor);
  }

  /** How many divisors are at most `quotient`, up to rounding errors. */
  count(quotient: number): number {
    const from = this.head.length;
    if (from > 0 && quotient < this.at(from)) return this.countInHead(quotient);
    if (!this.curve) return Math.max(0, from + Math.floor((quotient - this.first) / this.step) + 1);
    const below = Math.max(0, Math.floor(quotient));
    return quotient >= this.curve.at(below) ? below + 1 : below;
  }

  private countInHead(quotient: number): number {
    return firstWhere(0, this.head.length, (k) => this.head[k] > quotient);
  }

  /** The quotients that give `seats` in all to so many lists add up to about this. */
  quotientSum(seats: number, lists: number): number {
    const offset = this.curve ? 0.5 : this.first / this.step - this.head.length;
    return this.step * Math.max(seats + lists * (offset - 0.5), seats / 2);
  }
}
