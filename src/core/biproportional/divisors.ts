import type { Election } from "../election/election";
import { incidenceOf } from "../flow/network";
import { indices, sumOf } from "../numbers/integers";
import { shortestBetween } from "../numbers/short-decimal";
import type { Distribution } from "./apportion";
import type { Table } from "./table";

/** A divisor to quote, and the range in which it may move while the others stay. */
export interface DivisorRange {
  readonly divisor: number;
  readonly lowest: number;
  /** `Infinity` where there is no end. */
  readonly highest: number;
}

export interface TableDivisors {
  /** Undefined for one that takes no part. */
  readonly parties: (DivisorRange | undefined)[];
  readonly districts: (DivisorRange | undefined)[];
}

const CENTRING_SWEEPS = 60;
const SHORTENING_SWEEPS = 3;

/** Short divisors such that votes ÷ (district divisor × party divisor) rounds to each cell's seats. */
export function tableDivisors({ votes }: Election, table: Table, distribution: Distribution): TableDivisors {
  const { nodes, parties, lists, tails, heads, lower } = table;
  const { fewest, most, prices } = distribution;
  const { start, arcs } = incidenceOf(table);
  const standing = indices(nodes).filter((node) => start[node] < start[node + 1]);
  const standingParties = standing.filter((node) => node < parties);
  const seatsOf = (node: number): number =>
    sumOf(arcs.slice(start[node], start[node + 1]).map((cell) => most[cell]));

  // Only products matter, so the strongest party's divisor is set to 1 and the others come out near it.
  const seats = standingParties.map(seatsOf);
  const origin = prices[standingParties[seats.indexOf(seats.reduce((a, b) => Math.max(a, b), 0))]];
  const divisors = Array.from(prices, (price, node) =>
    Math.exp(node < parties ? origin - price : price - origin),
  );

  const rangeOf = (node: number): [number, number] => {
    let lowest = 0;
    let highest = Infinity;
    for (let at = start[node]; at < start[node + 1]; at++) {
      const cell = arcs[at];
      const quotient = votes.values[lists[cell]] / divisors[tails[cell] + heads[cell] - node];
      lowest = Math.max(lowest, quotient / (fewest[cell] + 0.5));
      if (most[cell] > lower[cell]) highest = Math.min(highest, quotient / (most[cell] - 0.5));
    }
    return [lowest, highest];
  };

  // The prices lie on the edge of what works. Moving inward makes room to round them.
  for (let sweep = 0; sweep < CENTRING_SWEEPS; sweep++) {
    for (const node of standing) {
      const [lowest, highest] = rangeOf(node);
      divisors[node] = lowest * Math.sqrt(Math.min(highest / lowest, 4));
    }
  }
  const typical = standingParties.filter((_, party) => seats[party] > 0).map((node) => divisors[node]);
  const unit = typical.sort((a, b) => a - b)[typical.length >> 1] ?? 1;
  for (const node of standing) divisors[node] *= node < parties ? 1 / unit : unit;
  for (let sweep = 0; sweep < SHORTENING_SWEEPS; sweep++) {
    for (const node of standing) {
      const [lowest, highest] = rangeOf(node);
      const neutral = node < parties && lowest < 1 - 1e-9 && highest > 1 + 1e-9;
      divisors[node] = neutral ? 1 : shortestBetween(lowest, highest);
    }
  }

  const ranges = divisors.map((divisor, node) => {
    const [lowest, highest] = rangeOf(node);
    return start[node] < start[node + 1] ? { divisor, lowest, highest } : undefined;
  });
  return { parties: ranges.slice(0, parties), districts: ranges.slice(parties) };
}
