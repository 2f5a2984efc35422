import type { Divisors } from "../methods/divisors";
import { filled, indices } from "../numbers/integers";
import type { Race } from "./race";

/** A rival as it stands in a race: it holds `seats` without any further vote, and could hold `room` more. */
export interface Rival {
  readonly votes: number;
  readonly seats: number;
  readonly room: number;
}

/** The exact search over irregular divisors is made only up to so many trials. */
const MOST_TRIALS = 20_000;

/**
 * Whether the rivals can win `wanted` more seats between them with `budget` further votes. Never wrongly no.
 * A rival's first further seat may be cheap, being partly paid for. Later ones cost the race's price, or,
 * where the divisors do not rise evenly, somewhat more.
 */
export function canTakeOver(
  race: Race,
  all: readonly Rival[],
  wanted: number,
  budget: number,
  divisors?: Divisors,
): boolean {
  const rivals = all.filter((rival) => rival.room > 0);
  if (rivals.reduce((room, rival) => room + rival.room, 0) < wanted) return false;
  const cost = (rival: Rival, seats: number): number =>
    seats === 0 ? 0 : Math.max(0, race.votesFor(rival.seats + seats - 1) - rival.votes);
  if (costAtLeast(race, rivals, wanted, cost) > budget) return false;
  if (!divisors || gapsNeverShrink(divisors)) return true;
  if (divisors.irregular === 0 && rivals.every((rival) => rival.room >= wanted)) {
    return costWithDiscount(rivals, wanted, cost) <= budget;
  }
  return rivals.length * wanted ** 2 > MOST_TRIALS || exactCost(rivals, wanted, cost) <= budget;
}

/** The first gap is that from 0, which under Imperiali is twice the others. */
function gapsNeverShrink(divisors: Divisors): boolean {
  const gap = (k: number): number => divisors.at(k) - (k > 0 ? divisors.at(k - 1) : 0);
  return !divisors.curve && indices(divisors.irregular + 1).every((k) => gap(k) <= gap(k + 1));
}

type Cost = (rival: Rival, seats: number) => number;

/** Takes the cheapest seats, in any order. That is exact where no seat is cheaper than the one before it. */
function costAtLeast(race: Race, rivals: readonly Rival[], wanted: number, cost: Cost): number {
  const prices: number[] = [];
  let regular = 0;
  for (const rival of rivals) {
    const irregular = Math.min(rival.room, wanted, Math.max(1, race.regularFrom - rival.seats + 1));
    for (let seats = 1; seats <= irregular; seats++) prices.push(cost(rival, seats) - cost(rival, seats - 1));
    regular += rival.room - irregular;
  }
  let total = 0;
  for (const price of Float64Array.from(prices).sort()) {
    if (wanted === 0 || (price >= race.price && wanted <= regular)) break;
    total += price;
    wanted--;
  }
  return total + wanted * race.price;
}

/** Where later seats get no dearer, one rival takes the bulk and the others one seat at most. */
function costWithDiscount(rivals: readonly Rival[], wanted: number, cost: Cost): number {
  const firsts = rivals.map((rival) => ({ rival, price: cost(rival, 1) })).sort((a, b) => a.price - b.price);
  let least = Infinity;
  for (const bulk of rivals) {
    let [spent, left] = [0, wanted];
    least = Math.min(least, cost(bulk, left));
    for (const { rival, price } of firsts) {
      if (rival === bulk) continue;
      spent += price;
      if (--left < 0 || spent >= least) break;
      least = Math.min(least, spent + cost(bulk, left));
    }
  }
  return least;
}

/** The knapsack, by dynamic programming. */
function exactCost(rivals: readonly Rival[], wanted: number, cost: Cost): number {
  const least = [0, ...filled(wanted, Infinity)];
  for (const rival of rivals) {
    for (let total = wanted; total > 0; total--) {
      for (let seats = 1; seats <= Math.min(total, rival.room); seats++) {
        least[total] = Math.min(least[total], least[total - seats] + cost(rival, seats));
      }
    }
  }
  return least[wanted];
}
