import type { Divisors } from "../methods/divisors";
import { filled } from "../numbers/integers";
import type { Race } from "./race";

/** A rival as it stands in a race: it holds `seats` without any further vote, and could hold `room` more. */
export interface Rival {
  readonly votes: number;
  readonly seats: number;
  readonly room: number;
}

/** The exact search over uneven divisors is made only up to so many trials. */
const MOST_TRIALS = 10_000;

/**
 * The votes that the rivals need to win `wanted` more seats between them; never too many. A rival's first
 * further seat may be cheap, being partly paid for, and later ones cost the race's price. Under divisors whose
 * gaps shrink that is only a lower bound: pass them as `uneven` for the exact cost.
 */
export function takeoverCost(race: Race, all: readonly Rival[], wanted: number, uneven?: Divisors): number {
  if (wanted <= 0) return 0;
  const rivals = all.filter((rival) => rival.room > 0);
  if (rivals.reduce((room, rival) => room + rival.room, 0) < wanted) return Infinity;
  const cost = (rival: Rival, seats: number): number =>
    seats === 0 ? 0 : Math.max(0, race.votesFor(rival.seats + seats - 1) - rival.votes);

  const discounted = uneven?.irregular === 0 && rivals.every((rival) => rival.room >= wanted);
  if (discounted && rivals.length * Math.min(wanted, rivals.length) <= MOST_TRIALS) {
    return costWithDiscount(rivals, wanted, cost);
  }
  if (uneven && rivals.length * wanted ** 2 <= MOST_TRIALS) return exactCost(rivals, wanted, cost);
  return costAtLeast(race, rivals, wanted, cost);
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
  for (const price of new Float64Array(prices).sort()) {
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
