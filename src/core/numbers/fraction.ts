/** An exact rational with a positive denominator, not necessarily in lowest terms. */
export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
}

export const ZERO: Fraction = { n: 0n, d: 1n };
export const HALF: Fraction = { n: 1n, d: 2n };
export const ONE: Fraction = { n: 1n, d: 1n };

const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): Fraction {
  const size = Math.abs(exponent);
  const power = (powersOfTen[size] ??= 10n ** BigInt(size));
  return exponent < 0 ? { n: 1n, d: power } : { n: power, d: 1n };
}

export function whole(value: number | bigint): Fraction {
  return { n: BigInt(value), d: 1n };
}

/** Exact values are needed most in ties, where the same one comes again and again. */
let latest = { value: 0, exact: ZERO };

/** A whole number up to 2⁵³−1 as it is; any other as the decimal of 15 digits that Excel shows. */
export function decimal(value: number): Fraction {
  if (Number.isSafeInteger(value)) return whole(value);
  if (value !== latest.value) latest = { value, exact: fifteenDigitFraction(value) };
  return latest.exact;
}

function fifteenDigitFraction(value: number): Fraction {
  // Most decimals are short, and finding that out by arithmetic is much quicker than printing them.
  for (let places = 1, scale = 10; places <= 6; places++, scale *= 10) {
    const digits = Math.round(value * scale);
    if (Math.abs(digits) < 1e15 && digits / scale === value)
      return { n: BigInt(digits), d: powerOfTen(places).n };
  }
  const [digits, exponent] = value.toExponential(14).split("e");
  return multiply(whole(Number(digits.replace(".", ""))), powerOfTen(Number(exponent) - 14));
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Over the least common denominator, so that long sums stay small. */
export function add(a: Fraction, b: Fraction): Fraction {
  if (a.d === b.d) return { n: a.n + b.n, d: a.d };
  const common = greatestCommonDivisor(a.d, b.d);
  const factor = b.d / common;
  return { n: a.n * factor + b.n * (a.d / common), d: a.d * factor };
}

/** Adds terms of one denominator first, since those additions are the cheap ones. */
export function sum(terms: Iterable<Fraction>): Fraction {
  const numerators = new Map<bigint, bigint>();
  for (const { n, d } of terms) numerators.set(d, (numerators.get(d) ?? 0n) + n);
  let total = ZERO;
  for (const [d, n] of numerators) total = add(total, { n, d });
  return total;
}

export function subtract(a: Fraction, b: Fraction): Fraction {
  return add(a, { n: -b.n, d: b.d });
}

export function multiply(a: Fraction, b: Fraction): Fraction {
  return { n: a.n * b.n, d: a.d * b.d };
}

export function divide(a: Fraction, b: Fraction): Fraction {
  return b.n < 0n ? { n: -a.n * b.d, d: -a.d * b.n } : { n: a.n * b.d, d: a.d * b.n };
}

export function absolute(a: Fraction): Fraction {
  return a.n < 0n ? { n: -a.n, d: a.d } : a;
}

export function compare(a: Fraction, b: Fraction): number {
  const left = a.d === b.d ? a.n : a.n * b.d;
  const right = a.d === b.d ? b.n : b.n * a.d;
  return left < right ? -1 : left > right ? 1 : 0;
}

export function floor({ n, d }: Fraction): bigint {
  return n < 0n ? (n - d + 1n) / d : n / d;
}

export function ceiling({ n, d }: Fraction): bigint {
  return -floor({ n: -n, d });
}

/** Halves go away from zero, as in Excel's ROUND. */
export function nearest({ n, d }: Fraction): bigint {
  return (2n * n + (n < 0n ? -d : d)) / (2n * d);
}

/** Right to a few units in the last place. */
export function toNumber({ n, d }: Fraction): number {
  const [top, bottom] = [Number(n), Number(d)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = 4 * (d.toString(16).length - n.toString(16).length) + 80;
  const quotient = shift >= 0 ? (n << BigInt(shift)) / d : n / (d << BigInt(-shift));
  // Two factors, since 2 ** shift alone may be out of range where the result is not.
  return Number(quotient) * 2 ** (-shift / 2) * 2 ** (-shift / 2);
}
