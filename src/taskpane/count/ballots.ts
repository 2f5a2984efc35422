import { best, count, says, saysOnly } from "../../tables";
import { MOST_PERCENT } from "./fractions";
import { type Neighbour, totalOf, type Strip } from "./table";
import { isPlainTotal, isSpoilt } from "./titles";

/** Strips of the table against which the counts are checked: ballots × votes on each = counts + spoilt. */
export interface Ballots {
  readonly strip: Strip;
  readonly spoilt: readonly Strip[];
  readonly votesEach: number;
}

const MOST_SPOILT = 4;
/** One place that differs from its ballots has a slip. This many, and no other, tell something about the ballots. */
const TELLING = 2;
/** More votes than this for each ballot, in place after place, are no slips. */
const SEVERAL_VOTES = 1.5;

export function expectedAt({ strip, spoilt, votesEach }: Ballots, at: number): number | undefined {
  const ballots = strip.cells[at].number;
  return ballots === undefined
    ? undefined
    : ballots * votesEach - totalOf(spoilt.map(({ cells }) => cells[at]));
}

const agreeing = (reading: Ballots, sums: readonly number[]): number =>
  count(sums, (sum, at) => sum > 0 && sum === expectedAt(reading, at));

/** The ways to take spoilt ballots off, the likeliest first. A list that is left out adds up too, so it takes a word. */
function spoiltIn(beside: readonly Neighbour[], ballots: Strip): Strip[][] {
  const subsets = (strips: readonly Strip[]): Strip[][] =>
    strips.reduce<Strip[][]>((all, strip) => all.flatMap((some) => [[...some, strip], some]), [[]]);
  const others = beside.filter(({ at, title }) => at !== ballots.at && !says(title, "share"));
  const named = others.filter(({ title }) => isSpoilt(title)).slice(0, MOST_SPOILT);
  const aside = others.filter(({ role, title }) => role === "aside" && !isSpoilt(title));
  // Until the figures tell, ballots include the spoilt ones and a total of valid votes does not.
  const usual = says(ballots.title, "total") ? subsets(named).reverse() : subsets(named);
  return subsets(aside.slice(0, MOST_SPOILT))
    .reverse()
    .flatMap((more) => usual.map((some) => [...some, ...more]));
}

/** Figures that are the counts and the spoilt ballots together are the ballots, whatever they are called. */
export function withBallotsExplained(beside: readonly Neighbour[], sums: readonly number[]): Neighbour[] {
  const isOpen = ({ role }: Neighbour): boolean => role === "uncounted" || role === "unproven";
  if (!beside.some(isOpen)) return [...beside];
  const begun = count(sums, (sum) => sum > 0);
  const proven = beside
    .filter((strip) => isOpen(strip) || strip.role === "total")
    .flatMap((strip) => {
      const readings = spoiltIn(beside, strip).map((spoilt) => ({ strip, spoilt, votesEach: 1 }));
      const reading = best(readings, (each) => agreeing(each, sums));
      const isSupported = reading?.spoilt.some(({ cells }) => totalOf(cells) > 0);
      return reading && isSupported && 2 * agreeing(reading, sums) > begun ? reading : [];
    });
  return beside.map((each): Neighbour => {
    if (!isOpen(each)) return each;
    if (proven.some(({ strip }) => strip.at === each.at)) return { ...each, role: "total" };
    const isTakenOff = proven.some(({ spoilt }) => spoilt.some(({ at }) => at === each.at));
    return isTakenOff ? { ...each, role: "other" } : each;
  });
}

/**
 * Each of the table's totals, read in the way that most places agree with. All of them are checked, so that one
 * cannot hide a slip that another shows. `unchecked` are those that plainly count something else than the votes.
 */
export function ballotsOf(
  places: readonly Strip[],
  beside: readonly Neighbour[],
  seats: number,
): { checked: Ballots[]; unchecked: Strip[] } {
  const sums = places.map(({ cells }) => totalOf(cells));
  const known = beside.filter(({ role }) => role === "other" || role === "aside");
  const readings = beside
    .filter(({ role }) => role === "total")
    .flatMap((strip) => {
      const ways = [...new Set([1, seats])].flatMap((votesEach) =>
        spoiltIn(known, strip).map((spoilt) => ({ strip, spoilt, votesEach })),
      );
      return best(ways, (way) => agreeing(way, sums)) ?? [];
    });
  const isAnyAgreed = readings.some((reading) => agreeing(reading, sums) > 0);
  const countsOther = (reading: Ballots): boolean => {
    const { title, cells } = reading.strip;
    const given = sums.flatMap((sum, at) =>
      sum > 0 && cells[at].number ? sum / (cells[at].number ?? 1) : [],
    );
    if (given.length < TELLING || agreeing(reading, sums) > 0) return false;
    const several = count(given, (votesEach) => votesEach > SEVERAL_VOTES);
    return isAnyAgreed || (!saysOnly(title, "total") && several >= TELLING && 2 * several > given.length);
  };
  return {
    checked: readings.filter((reading) => !countsOther(reading)),
    unchecked: readings.filter(countsOther).map(({ strip }) => strip),
  };
}

/**
 * The typed totals beside a single line of counts, unless one of them agrees. Ballots that are not called a total may
 * hold any number of votes, and shares need not add up.
 */
export function missedTotals(line: Strip, readings: readonly Ballots[]): Strip[] {
  const sum = totalOf(line.cells);
  if (sum === 0 || line.cells.some(({ number = 0 }) => !Number.isInteger(number))) return [];
  if (readings.some((reading) => expectedAt(reading, 0) === sum)) return [];
  return readings
    .map(({ strip }) => strip)
    .filter(({ title, cells }) => isPlainTotal(title) && totalOf(cells) > MOST_PERCENT);
}
