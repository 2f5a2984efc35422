/** Keeps a divisor clear of the ends of its range, which floats know only roughly. */
const CLEARANCE = 1e-13;

export function fifteenDigits(value: number): number {
  return Number(value.toPrecision(15));
}

/** A whole number up to 2⁵³−1 as it is, and any other to 15 digits. */
export function asShown(value: number): number {
  return Number.isSafeInteger(value) ? value : fifteenDigits(value);
}

/** The decimal with the fewest digits strictly between two positive numbers, and of those the most central. */
export function shortestBetween(lowest: number, highest: number): number {
  if (lowest === 0 && highest === Infinity) return 1;
  const from = lowest === 0 ? highest / 10 : lowest * (1 + CLEARANCE);
  const to = highest === Infinity ? lowest * 10 : highest * (1 - CLEARANCE);
  const middle = from + (to - from) / 2;
  for (let digits = 1; digits < 15; digits++) {
    // Just past a power of ten, the middle may round to outside the range though the power lies inside.
    const candidates = [middle, from].map((value) => Number(value.toPrecision(digits)));
    const short = candidates.find((candidate) => candidate >= from && candidate <= to);
    if (short !== undefined) return short;
  }
  return fifteenDigits(middle);
}
