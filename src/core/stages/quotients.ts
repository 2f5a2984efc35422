import type { Divisors } from "../methods/divisors";
import { ONE, compare, divide, multiply, toNumber, type Fraction } from "../numbers/fraction";
import type { Votes } from "../numbers/votes";

/** Floats decide only where they differ by more than this share. */
const DOUBT = 1e-11;

/** The claims of lists to seats that are given one at a time: votes × a weight ÷ the divisor of the next seat. */
export class Quotients {
  private readonly known = new Map<number, { held: number; squared: Fraction }>();

  constructor(
    private readonly votes: Votes,
    private readonly divisors: Divisors,
    private readonly held: (list: number) => number,
    private readonly weightOf?: (list: number) => Fraction,
  ) {}

  of(list: number): number {
    const weight = this.weightOf ? toNumber(this.weightOf(list)) : 1;
    return (this.votes.values[list] * weight) / this.divisors.at(this.held(list));
  }

  /** All that are level at the top, or for a `direction` of −1 at the bottom. */
  highest(lists: readonly number[], direction = 1): number[] {
    let best: number[] = [];
    let figure = 0;
    for (const list of lists) {
      const own = this.of(list);
      const apart = Math.abs(own - figure) > DOUBT * own;
      const order =
        best.length === 0
          ? direction
          : apart
            ? own - figure
            : compare(this.squared(list), this.squared(best[0]));
      if (order === 0) best.push(list);
      else if (order * direction > 0) [best, figure] = [[list], own];
    }
    return best;
  }

  private squared(list: number): Fraction {
    const [held, known] = [this.held(list), this.known.get(list)];
    if (known?.held === held) return known.squared;
    const votes = multiply(this.votes.exact(list), this.weightOf?.(list) ?? ONE);
    const squared = divide(multiply(votes, votes), this.divisors.squared(held));
    this.known.set(list, { held, squared });
    return squared;
  }
}

/** Below every quotient. */
const CLOSED = -1;

/** Claimants with their quotients as floats, so that giving a seat works out only the one that changes. */
export class Line {
  private readonly figures: number[];

  /** `lists` are in the order of the rows. One that is no longer open never is again. */
  constructor(
    private readonly lists: readonly number[],
    private readonly quotients: Quotients,
    private readonly isOpen: (list: number) => boolean,
  ) {
    this.figures = lists.map((list) => quotients.of(list));
  }

  /** A few that are open, among them all that floats cannot tell from the highest. */
  first(): number[] {
    const { lists, figures, isOpen } = this;
    let first: number[] = [];
    let highest = 0;
    let least = 0;
    for (let place = 0; place < figures.length; place++) {
      const figure = figures[place];
      if (figure < least) continue;
      if (!isOpen(lists[place])) {
        figures[place] = CLOSED;
        continue;
      }
      if (figure * (1 - 2 * DOUBT) > highest) first = [lists[place]];
      else first.push(lists[place]);
      highest = Math.max(highest, figure);
      least = highest * (1 - 2 * DOUBT);
    }
    return first;
  }

  all(): number[] {
    return this.lists.filter(this.isOpen);
  }

  /** After it has had a seat. */
  moveBack(list: number): void {
    this.figures[this.lists.indexOf(list)] = this.quotients.of(list);
  }
}
