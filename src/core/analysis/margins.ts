import { canGrow, isSet } from "../election/combinations";
import { Election, type Seats } from "../election/election";
import { valueFor, type Rules } from "../election/rules";
import { LIMITS } from "../limits";
import { compare, decimal, floor, multiply, whole } from "../numbers/fraction";
import { filled, firstWhere } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { Admission } from "../stages/admission";
import { ListTally, divideDistrict } from "../stages/districts";
import { checkDistrict } from "../stages/procedure";
import { firstAlike } from "./alike";
import { Effort } from "./effort";
import { checkByLists, checkForeseeable } from "./foreseeable";
import { MOST_STEPS, Overtaking, goesByQuotients, type Confirm } from "./overtaking";
import type { Trial } from "./trial";
import { Trials } from "./trials";

/** In whole votes, or in steps of 0.01% where the votes are shares. Undefined where there is no such number. */
export interface Margin {
  /** The fewest extra votes that make one more seat certain. */
  readonly gain?: number;
  /** The most votes that the list can lose and be certain to keep its seats. */
  readonly spare?: number;
}

/**
 * How close each list is to winning or losing a seat, while the others' votes stay fixed. A list in an open tie
 * counts from the seats that it is certain of.
 *
 * @example margins([600, 300, 100], 10, "Z")[2] // { gain: 101, spare: 14 }
 */
export function margins(votes: Counts, seats: Seats, method: string, rules?: Rules): Margin[] {
  const election = new Election(votes, seats, method, rules);
  checkByLists(election);
  checkForeseeable(election);
  const { threshold, thresholdVotes, nationalThreshold } = election.rules;
  const hasThresholds = [threshold, thresholdVotes, nationalThreshold].some(isSet);
  const isQuick = goesByQuotients(election);
  const effort = new Effort(election, isQuick && !hasThresholds);
  election.checkVotesExist();
  const admission = new Admission(election);
  const trials = new Trials(election, admission, effort, stepsPerVote(election));
  const positions = filled(election.size, -1);
  const tally = new ListTally(election);
  const races = election.seats.map((house, district) => {
    if (!isQuick) return void checkDistrict(election, admission, district);
    const division = divideDistrict(election, admission, district);
    if (division && election.rules.alliances) tally.enter(division);
    return division && house > 0 ? new Overtaking(election, division, trials.scale, positions) : undefined;
  });

  const marginFor = (list: number): Margin => {
    if (admission.isExcluded(list)) return {};
    const race = races[election.districtOf(list)];
    const quick =
      race &&
      (election.rules.alliances || race.seatsAlone(list) !== undefined) &&
      byQuotients(election, trials, race, list, tally.fewest[list]);
    // A change of the total may let another list in, or put one out.
    const holds =
      quick &&
      (!hasThresholds ||
        [quick.gain ?? 0, -1 - (quick.spare ?? -1)].every((steps) => trials.admitsSame(list, steps)));
    const { gain, spare } = holds ? quick : bySearch(election, trials, list);
    return { gain: gain && gain / trials.scale, spare: spare && spare / trials.scale };
  };
  const known = new Array<Margin>(election.size);
  return firstAlike(election).map((first, list) =>
    first === list ? (known[list] = marginFor(list)) : { ...known[first] },
  );
}

/** In steps. Undefined where floats cannot tell. */
function byQuotients(
  election: Election,
  trials: Trials,
  race: Overtaking,
  list: number,
  allied: number,
): Margin | undefined {
  const alone = race.seatsAlone(list);
  const held = alone ?? allied;
  const confirm: Confirm = (steps, seats) => trials.run(list, steps).seats >= seats;
  const all = Math.ceil(election.votes.values[list] * trials.scale);
  const stepsFor = (seats: number): number | undefined => {
    if (alone !== undefined) return race.alone(list, seats, seats > held, confirm);
    trials.spendOn(list);
    const [from, to] = seats > held ? [1, MOST_STEPS] : [1 - all, 0];
    return race.allied(list, seats, from, to, confirm);
  };
  const gain =
    held < election.seats[election.districtOf(list)] ? (stepsFor(held + 1) ?? MOST_STEPS) : undefined;
  const kept = held > 0 ? (stepsFor(held) ?? MOST_STEPS) : undefined;
  if (gain === MOST_STEPS || kept === MOST_STEPS) return undefined;
  return {
    gain: gain === undefined ? gain : Math.max(1, gain),
    spare: kept === undefined ? kept : Math.max(0, 0 - kept),
  };
}

/** Percentages are counted in hundredths, and shares of 1 in ten-thousandths. Either may be a little over by rounding. */
export function stepsPerVote({ votes, listsByDistrict }: Election): number {
  if (votes.values.every(Number.isInteger)) return 1;
  const totals = votes.pool(listsByDistrict);
  const within = (limit: number): boolean =>
    listsByDistrict.every((_, district) => compare(totals.exact(district), decimal(limit)) <= 0);
  return within(1.01) ? 10_000 : within(101) ? 100 : 1;
}

function bySearch(election: Election, trials: Trials, list: number): Margin {
  const { scale } = trials;
  const district = election.districtOf(list);
  const held = trials.run(list, 0).seats;
  const house = canGrow(election) ? Infinity : election.seats[district];
  const ceiling = Math.min(house, valueFor(election.rules.max, list) ?? Infinity);
  const votes = Number(floor(multiply(election.votes.exact(list), whole(scale))));
  const districtVotes = trials.standing[district].reduce(
    (sum, other) => sum + election.votes.values[other],
    0,
  );
  const stride = Math.max(1, Math.ceil((scale * districtVotes) / Math.max(1, election.seats[district])));
  // Decimals have 15 digits.
  const most = scale > 1 ? LIMITS.magnitude : Number.MAX_SAFE_INTEGER;

  const gaining = new Search(
    (extra) => trials.run(list, extra),
    (trial) => trial.seats > held,
  );
  const losing = new Search(
    (lost) => trials.run(list, -lost),
    (trial) => trial.seats < held,
  );
  const gain = held < ceiling ? gaining.first(stride, most - votes) : undefined;
  const firstLoss = held > trials.seatsKept(list) ? losing.first(stride, votes) : undefined;
  const spare = held > 0 ? (firstLoss ?? votes + 1) - 1 : undefined;
  return { gain, spare };
}

/**
 * Finds the smallest change of a list's votes that has some effect. More votes never cost a list a seat while
 * the setting stays the same, but they can when it changes: an ally falls below the threshold, say. So the
 * search splits its range by setting before it bisects.
 */
class Search {
  constructor(
    private readonly run: (change: number) => Trial,
    private readonly hit: (trial: Trial) => boolean,
  ) {}

  first(stride: number, limit: number): number | undefined {
    for (
      let from = 1, to = Math.min(stride, limit);
      from <= limit;
      from = to + 1, to = Math.min(4 * to, limit)
    ) {
      const found = this.within(from, this.run(from), to, this.run(to));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private within(from: number, atFrom: Trial, to: number, atTo: Trial): number | undefined {
    if (this.hit(atFrom)) return from;
    if (to - from <= 1) return this.hit(atTo) ? to : undefined;
    if (atFrom.setting === atTo.setting) {
      const reached = (change: number): boolean => this.reached(from, change);
      return this.hit(atTo) || reached(to) ? firstWhere(from + 1, to, reached) : undefined;
    }
    const middle = from + Math.floor((to - from) / 2);
    const atMiddle = this.run(middle);
    return this.within(from, atFrom, middle, atMiddle) ?? this.within(middle, atMiddle, to, atTo);
  }

  /** A whole-numbered quota moves in jumps, and a jump can undo an effect, so the last change before it counts too. */
  private reached(from: number, change: number): boolean {
    const trial = this.run(change);
    return (
      this.hit(trial) ||
      trial.sinceJumps.some((since) => change - since > from && this.hit(this.run(change - since)))
    );
  }
}
