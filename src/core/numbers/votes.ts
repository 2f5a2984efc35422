import { invalid } from "../problem";
import { add, compare, decimal, divide, sum, toNumber, whole, type Fraction } from "./fraction";
import { asShown } from "./short-decimal";

/** Each list's votes, or each list's counts at several polling places, which are added up exactly. */
export type Counts = readonly number[] | readonly (readonly number[])[];

const SMALLEST = 1e-100;
const LARGEST = 1e100;
/** Stands in for a weight that would underflow. Costs that come from it count as unreliable. */
const FAINTEST = 1e-250;

/** Kahan's sum: its error does not grow with the number of terms. */
function carefulSum(values: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const term = values[i] - lost;
    const next = total + term;
    lost = next - total - term;
    total = next;
  }
  return total;
}

function sumAt(values: readonly number[], positions: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < positions.length; i++) total += values[positions[i]];
  return total;
}

/** Votes twice over: as floats to guess with, and exactly, worked out only when a guess is too close to call. */
export class Votes {
  /** All are whole and so is their sum, so that the floats are exact. */
  readonly whole: boolean;
  /** Too large or too small to divide by as they are. */
  readonly extreme: boolean;
  /** In proportion to the votes and safe to divide by: the values themselves, unless extreme. */
  readonly weights: readonly number[];
  readonly totalWeight: number;
  readonly largestWeight: number;
  /** How many have any votes. */
  readonly standing: number;
  /** A bound on the relative error of a quotient of weights. */
  readonly precision: number;
  private known: Fraction[] | undefined = undefined;
  private knownTotal: Fraction | undefined = undefined;

  /** Without `derive`, the values are the user's own and define the exact votes. */
  constructor(
    readonly values: readonly number[],
    private readonly derive?: (index: number) => Fraction,
  ) {
    let total = 0;
    let largest = 0;
    let zeros = 0;
    let allWhole = derive === undefined;
    let tiny = false;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== "number" || !(value >= 0) || (value === Infinity && !derive))
        throw invalid("votes", i);
      total += value;
      if (value > largest) largest = value;
      if (value === 0) zeros++;
      else if (Math.floor(value) !== value) {
        allWhole = false;
        if (value < SMALLEST) tiny = true;
      }
    }
    this.standing = values.length - zeros;
    this.whole = allWhole && total <= Number.MAX_SAFE_INTEGER;
    this.precision = this.whole ? 2 ** -49 : 2 ** -45;
    this.extreme = tiny || total > LARGEST;
    this.weights = this.extreme
      ? values.map((value, i) => value && Math.max(FAINTEST, this.relative(i, largest)))
      : values;
    this.largestWeight = this.extreme ? 1 : largest;
    this.totalWeight = this.whole ? total : carefulSum(this.weights);
  }

  static of(counts: Counts): Votes {
    if (!Array.isArray(counts[0])) return new Votes(counts as readonly number[]);
    const sums = counts.map((places, list) => {
      const isVote = (count: number): boolean => Number.isFinite(count) && count >= 0;
      if (!Array.isArray(places) || !places.every(isVote)) throw invalid("votes", list);
      return new Votes(places).exactTotal();
    });
    // A sum that a cell could hold is treated just as that cell would be.
    const shown = sums.map((total) => asShown(toNumber(total)));
    const fits = shown.every((value, list) => value < Infinity && compare(decimal(value), sums[list]) === 0);
    return fits ? new Votes(shown) : Votes.fromFractions(sums);
  }

  static fromFractions(fractions: readonly Fraction[]): Votes {
    const values = fractions.map((votes) => (votes.n > 0n ? Math.max(Number.MIN_VALUE, toNumber(votes)) : 0));
    return new Votes(values, (index) => fractions[index]);
  }

  exact(index: number): Fraction {
    this.known ??= new Array<Fraction>(this.values.length);
    return (this.known[index] ??= this.derive ? this.derive(index) : decimal(this.values[index]));
  }

  exactTotal(): Fraction {
    return (this.knownTotal ??= this.whole
      ? whole(this.totalWeight)
      : sum(this.values.map((_, i) => this.exact(i))));
  }

  exactSum(positions: readonly number[]): Fraction {
    return this.whole ? whole(sumAt(this.values, positions)) : sum(positions.map((at) => this.exact(at)));
  }

  /** An amount of votes on the scale of the weights. */
  weigh(amount: Fraction): number {
    if (!this.extreme) return toNumber(amount);
    return toNumber(divide(amount, this.derive ? this.exactTotal() : this.exact(this.weights.indexOf(1))));
  }

  /** A sum's float may have overflowed or lost its digits, so its weight comes from the exact votes. */
  private relative(index: number, largest: number): number {
    return this.derive ? this.weigh(this.exact(index)) : this.values[index] / largest;
  }

  compare(i: number, j: number): number {
    const difference = this.values[i] - this.values[j];
    if (this.whole || (difference === 0 && !this.derive)) return Math.sign(difference);
    return compare(this.exact(i), this.exact(j));
  }

  /** Those among some that have the most votes, several if they are level. */
  strongestOf(positions: readonly number[]): number[] {
    const strongest = positions.reduce((best, at) => (this.compare(at, best) > 0 ? at : best));
    return positions.filter((at) => this.compare(at, strongest) === 0);
  }

  /** One entry for each part: the votes at an index, or the sum over several. */
  pool(parts: readonly (number | readonly number[])[]): Votes {
    const values = parts.map((part) => {
      if (typeof part === "number") return this.values[part];
      if (this.whole) return sumAt(this.values, part);
      const total = carefulSum(part.map((index) => this.values[index]));
      return Number.isNaN(total) ? Infinity : total;
    });
    if (this.whole || (!this.derive && parts.every((part) => typeof part === "number")))
      return new Votes(values);
    return new Votes(values, (index) => {
      const part = parts[index];
      return typeof part === "number" ? this.exact(part) : this.exactSum(part);
    });
  }

  /** The same with more votes, or fewer, for one entry. */
  plus(index: number, extra: number): Votes {
    const values = this.values.slice();
    if (this.whole && Number.isInteger(extra) && this.totalWeight + extra <= Number.MAX_SAFE_INTEGER) {
      values[index] += extra;
      return new Votes(values);
    }
    const changed = add(this.exact(index), decimal(extra));
    values[index] = toNumber(changed);
    return new Votes(values, (other) => (other === index ? changed : this.exact(other)));
  }
}
