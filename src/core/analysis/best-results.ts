import { presentTotals } from "../biproportional/apportion";
import { divideGroup, possibleSeats, type Division } from "../election/division";
import { Election } from "../election/election";
import type { Rules } from "../election/rules";
import { checkLimit } from "../limits";
import { sumOf } from "../numbers/integers";
import type { Counts } from "../numbers/votes";
import { ApportionmentError } from "../problem";
import { pointsOf, tiedItems, type Knot } from "../solver/knot";
import { Admission } from "../stages/admission";
import { ListTally, divideDistrict } from "../stages/districts";
import { isStaged, waysOf } from "../stages/procedure";
import type { Ways } from "../stages/ways";

/** Equally good results, told by the lists in which they differ. */
export interface BestResults {
  readonly count: number;
  /** Those that favour the first lists come first. */
  at(index: number): number[];
}

/** The seats of some lists. */
type Choice = [list: number, seats: number][];

/**
 * Every equally good result of one contest, whatever the rule for ties. Takes no `lots`, and throws past 1,000.
 *
 * @example bestResults([300, 100], 3, "Z").at(1) // [2, 1]
 */
export function bestResults(votes: Counts, seats: number, method: string, rules: Rules = {}): BestResults {
  if (rules.districts) throw new ApportionmentError({ code: "one-contest-only" });
  if (rules.lots) throw new ApportionmentError({ code: "inapplicable", rule: "lots", method: "bestResults" });
  const election = new Election(votes, seats, method, { ...rules, ties: undefined });
  election.checkVotesExist();
  if (election.methodName === "biproportional") return pointsOfKnot(totalsByList(election), seats);
  if (isStaged(election)) return resultsOfWays(waysOf(election, () => true)[0]);
  const division = divideDistrict(election, new Admission(election), 0);
  const tally = new ListTally(election);
  if (division) tally.enter(division);
  // Spares the work where the lists in ties alone show that there are too many.
  checkLimit("results", tiedItems(tally).length / 2);
  return resultsOf(tally, division ? choicesOf(election, division, tally) : [[]]);
}

/** The same for the knot of any measure. */
export function pointsOfKnot(knot: Knot, total: number): BestResults {
  const tied = tiedItems(knot);
  return resultsOf(
    knot,
    tiedPoints(knot, total).map((point) => tied.map((item, place) => [item, point[place]])),
  );
}

/** In one district, a party's total is the seats of its one list with votes. */
function totalsByList(election: Election): Knot {
  const { result } = presentTotals(election);
  const byList = (totals: number[]): number[] =>
    election.votes.values.map((votes, list) => (votes > 0 ? totals[election.partyOf(list)] : 0));
  return { fewest: byList(result.fewest), most: byList(result.most) };
}

function resultsOfWays({ runs, lists }: Ways): BestResults {
  const points = [
    ...new Map(runs.map(({ seatsOf }) => [lists.map(seatsOf).join(), lists.map(seatsOf)])).values(),
  ];
  checkLimit("results", points.length);
  const choices = points.map((point): Choice => point.map((seats, list) => [list, seats]));
  return resultsOf({ fewest: points[0], most: points[0] }, choices);
}

function resultsOf({ fewest }: Knot, choices: Choice[]): BestResults {
  const sorted = choices.map((choice) => choice.sort(([a], [b]) => a - b));
  sorted.sort((a, b) => {
    const place = a.findIndex(([, seats], index) => seats !== b[index][1]);
    return place < 0 ? 0 : b[place][1] - a[place][1];
  });
  const at = (index: number): number[] => {
    const point = fewest.slice();
    for (const [list, seats] of sorted[index]) point[list] = seats;
    return point;
  };
  return { count: sorted.length, at };
}

/** A knot's points, cut down to its tied items. */
function tiedPoints(knot: Knot, total: number): number[][] {
  const tied = tiedItems(knot);
  checkLimit("results", tied.length);
  const [fewest, most] = [knot.fewest, knot.most].map((corner) => tied.map((item) => corner[item]));
  const settled = sumOf(knot.fewest.filter((units, item) => units === knot.most[item]));
  const points: number[][] = [];
  for (const point of pointsOf({ fewest, most }, total - settled)) checkLimit("results", points.push(point));
  return points;
}

function choicesOf(election: Election, division: Division, range: Knot): Choice[] {
  const { group, contest, knot } = division;
  const isOpen = (list: number): boolean => range.fewest[list] < range.most[list];
  const tied = tiedItems(knot);
  const open = group.members.flatMap((member, position) => {
    if (!(typeof member === "number" ? isOpen(member) : member.lists.some(isOpen))) return [];
    const choices = (seats: number): Choice[] =>
      typeof member === "number"
        ? [[[member, seats]]]
        : choicesOf(election, divideGroup(election, member, seats), range);
    const bySeats = new Map(possibleSeats([division], position).map((seats) => [seats, choices(seats)]));
    return [{ position, place: tied.indexOf(position), bySeats }];
  });

  const all: Choice[] = [];
  for (const point of tiedPoints(knot, contest.seats)) {
    const parts = open.map(
      ({ position, place, bySeats }) => bySeats.get(point[place] ?? knot.fewest[position]) as Choice[],
    );
    const count = parts.reduce((product, part) => product * part.length, 1);
    checkLimit("results", all.length + count);
    for (let index = 0; index < count; index++) all.push(combination(parts, index));
  }
  return all;
}

/** One choice from each part, with `index` read as a number of mixed base. */
function combination(parts: readonly Choice[][], index: number): Choice {
  return parts.flatMap((part) => {
    const choice = part[index % part.length];
    index = Math.floor(index / part.length);
    return choice;
  });
}
