import {
  HALF,
  ONE,
  absolute,
  add,
  compare,
  divide,
  floor,
  subtract,
  toNumber,
  whole,
  type Fraction,
} from "../numbers/fraction";
import { clamp } from "../numbers/integers";
import { HUGE, relativeError, type Chain, type Measure } from "../solver/measure";

export const MEASURE_NAMES = ["U", "V", "Y", "Z"] as const;

export type MeasureName = (typeof MEASURE_NAMES)[number];

const MINUS_HALF: Fraction = { n: -1n, d: 2n };

/** Targets under one of the paper's measures. Units count from each target's floor, which keeps them small. */
export class Targets {
  readonly floors: bigint[];
  /** Half the cost of the step up from the floor, before Y and Z divide it by the target's size. */
  readonly exactOffsets: Fraction[];
  readonly offsets: number[];
  readonly sizes: number[];
  readonly relative: boolean;

  constructor(
    readonly values: readonly Fraction[],
    readonly measure: MeasureName,
  ) {
    this.relative = measure === "Y" || measure === "Z";
    this.floors = values.map(floor);
    this.exactOffsets = values.map(({ n, d }, item) =>
      subtract(measure === "Z" ? ONE : HALF, { n: n - this.floors[item] * d, d }),
    );
    this.offsets = this.exactOffsets.map(toNumber);
    this.sizes = values.map((value) => (this.relative ? Math.abs(toNumber(value)) : 1));
  }
}

/** The measure of those targets within finite bounds. */
export class Deviation implements Measure, Chain {
  readonly chain: Chain = this;
  readonly size: number;
  private readonly straight: boolean;

  constructor(
    private readonly targets: Targets,
    private readonly low: readonly number[],
    private readonly high: readonly number[],
  ) {
    this.size = low.length;
    this.straight = targets.measure === "U";
  }

  lower(item: number): number {
    return this.low[item];
  }

  upper(item: number): number {
    return this.high[item];
  }

  estimate(item: number, units: number): number {
    const cost = (units + this.targets.offsets[item]) / this.targets.sizes[item];
    return this.straight ? clamp(cost, -0.5, 0.5) : clamp(cost, -HUGE, HUGE);
  }

  error(estimate: number): number {
    return relativeError(estimate, 2 ** -48);
  }

  compare(item: number, units: number, other: number, otherUnits: number): number {
    return compare(this.cost(item, units), this.cost(other, otherUnits));
  }

  private cost(item: number, units: number): Fraction {
    if (this.straight && units !== 0) return units > 0 ? HALF : MINUS_HALF;
    const { exactOffsets, values, relative } = this.targets;
    const cost = units === 0 ? exactOffsets[item] : add(whole(units), exactOffsets[item]);
    return relative ? divide(cost, absolute(values[item])) : cost;
  }

  /** U shares V's chain: whatever is minimal for V is minimal for U. */
  levelFor(total: number): number {
    const { offsets, sizes } = this.targets;
    let lacking = total;
    let weight = 0;
    for (let item = 0; item < this.size; item++) {
      lacking -= this.low[item] < this.high[item] ? 0.5 - offsets[item] : this.low[item];
      weight += this.low[item] < this.high[item] ? sizes[item] : 0;
    }
    return weight > 0 ? lacking / weight : 0;
  }

  pointAt(level: number, point: number[]): number {
    const { offsets, sizes } = this.targets;
    let sum = 0;
    for (let item = 0; item < this.size; item++) {
      point[item] = clamp(
        Math.floor(level * sizes[item] - offsets[item]) + 1,
        this.low[item],
        this.high[item],
      );
      sum += point[item];
    }
    return sum;
  }
}
