import type { Fraction } from "./fraction";
import { asShown } from "./short-decimal";

/**
 * The share of itself by which a value can have moved when it was cut to 15 digits. That is nothing for a number
 * as one types it, and something for the result of a formula such as `=100/3`.
 */
export function noiseOf(value: number): number {
  return asShown(value) === value ? 0 : 6e-15;
}

const LARGEST_DENOMINATOR = 1000;

/** The plain fraction, such as 1 or ⅓, that lies within `tolerance` of a value; found by continued fractions. */
export function plainFractionNear(value: number, tolerance: number): Fraction | undefined {
  // Within a wider tolerance there would be such a fraction by mere chance.
  if (!(tolerance < 1e-9)) return undefined;
  let [n, d, earlierN, earlierD] = [Math.floor(value), 1, 1, 0];
  for (let rest = value - n; d <= LARGEST_DENOMINATOR;) {
    if (Math.abs(n / d - value) <= tolerance) return { n: BigInt(n), d: BigInt(d) };
    const term = Math.floor(1 / rest);
    [n, d, earlierN, earlierD, rest] = [term * n + earlierN, term * d + earlierD, n, d, 1 / rest - term];
  }
  return undefined;
}
