import type { Chain } from "./measure";

const MOST_TRIALS = 150;

/**
 * Writes a point whose sum is within a short walk of `total`, and returns what it lacks; undefined if the
 * floats find none. The first level is nearly always good enough. Bounds can make a search necessary.
 */
export function startNear(chain: Chain, total: number, point: number[]): number | undefined {
  const near = 2 * point.length + 8;
  let level = chain.levelFor(total);
  let below = -Infinity;
  let above = Infinity;
  let stride = Math.abs(level) || 1;
  for (let trial = 0; trial < MOST_TRIALS && Number.isFinite(level); trial++) {
    const lacking = total - chain.pointAt(level, point);
    if (Math.abs(lacking) <= near) return lacking;
    if (lacking > 0) below = level;
    else above = level;
    if (Number.isFinite(above - below)) {
      level = between(below, above);
    } else {
      level += Math.sign(lacking) * stride;
      stride *= 2 ** (trial + 1);
    }
  }
  return undefined;
}

/** Halves the orders of magnitude first, and then the distance. */
function between(below: number, above: number): number {
  const ratio = above / below;
  const wide = Number.isFinite(ratio) && ratio > 0 && (ratio > 4 || ratio < 1 / 4);
  return wide ? below * Math.sqrt(ratio) : below + (above - below) / 2;
}
