import { count, distinct, groupBy, largest, most, shareOf, sum } from "../arrays";
import { figuresIn } from "../grid";
import { LIST_ROLES } from "../reading";
import type { Hint } from "../sums/counted";
import { isTitled } from "../words/words";
import { areWhole, figuresAt, MOST_SEATS, type Series } from "./hints";

/** More rows than this are places or records, which differ in size and in nothing else. */
const MOST_KINDS = 400;

export function isNumbering(numbers: number[], beforeLabels: boolean): boolean {
  const steps = numbers.slice(1).map((next, at) => next - numbers[at]);
  if (!areWhole(numbers) || steps.length < (beforeLabels ? 1 : 2)) return false;
  const counts = most(steps, (step) => step === 1) && (beforeLabels || numbers[0] <= 1 || steps.length > 5);
  return counts || (beforeLabels && steps.every((step) => step >= 0));
}

const rises = (numbers: number[]): boolean =>
  numbers.length > 11 && shareOf(numbers, (number, at) => number > numbers[at - 1]) > 0.8;

/** Codes of places are long, and have one length. */
function areCodes(numbers: number[]): boolean {
  const { length } = String(numbers[numbers.length >> 1]);
  return length > 3 && areWhole(numbers) && shareOf(numbers, (one) => String(one).length === length) > 0.8;
}

/** Seats follow the votes: hardly any list has more of them than one with more votes. */
function follows(seats: number[], votes: number[]): boolean {
  const inOrder = [...seats.keys()].sort((a, b) => votes[b] - votes[a]).map((at) => seats[at]);
  return distinct(seats) > 3 && 10 * count(inOrder, (number, at) => number > inOrder[at - 1]) < seats.length;
}

const isSteady = (numbers: number[]): boolean =>
  numbers.length > 11 && most(numbers, (number, at) => number > 0 && number === numbers[at - 1]);

/** Seats are far fewer than votes. So are a small list's votes, but that list has a name of its own. */
function seatsAmong(counts: Series[], of: (one: Series) => number[]): Series[] {
  if (counts.every((one) => of(one).length < 2)) return [];
  const nameOf = ({ titles }: Series): string => titles[0] ?? "";
  // A stray number may head the seats, but several are the numbers of lists.
  const numbered = count(counts, (one) => /^\d+$/.test(nameOf(one)));
  const lettered = numbered < 3 && most(counts, (one) => /\p{L}/u.test(nameOf(one)));
  const isUnnamed = (one: Series): boolean => (lettered ? !/\p{L}/u.test(nameOf(one)) : nameOf(one) === "");
  const top = largest(counts.map((one) => sum(of(one))));
  const small = counts.filter(
    (one) => areWhole(of(one)) && sum(of(one)) * 10 < top && sum(of(one)) <= MOST_SEATS,
  );
  // A heading over the whole table may stand above one of them, so they need not all be called alike.
  const seconds = counts.filter((_, at) => at % 2 === 1);
  const alternate =
    counts.length % 2 === 0 &&
    seconds.every((one, at) => small.includes(one) && sum(of(one)) * 10 <= sum(of(counts[2 * at]))) &&
    groupBy(seconds, nameOf).some((alike) => alike.length > seconds.length / 2);
  const seats = alternate ? seconds : counts.every(isUnnamed) ? [] : small.filter(isUnnamed);
  const isTheirSum = (one: Series): boolean =>
    seats.length > 1 && of(one).every((total, at) => total === sum(seats.map((each) => of(each)[at])));
  return [...seats, ...small.filter(isTheirSum)];
}

/** Tells numberings, shares, changes, quotients and seats from votes where no heading does. */
export function hintedByFigures(all: Series[], places: number[], areColumns = false): Series[] {
  const open = all.filter(({ hint }) => hint === "count");
  const some = places.slice(0, 2000);
  if (open.length > MOST_KINDS) return all;
  const numbers = new Map(open.map((one) => [one, figuresIn(figuresAt(one, some))]));
  const of = (one: Series): number[] => numbers.get(one) ?? [];
  const counts = open.filter((one) => of(one).length > 0);
  if (counts.length < 2) return all;
  const isCalledVotes = (one: Series): boolean => isTitled(one, "votes", "party", "others");
  const hints = new Map<Series, Hint>();
  const left = (): Series[] => counts.filter((one) => !hints.has(one));

  // Exports have their codes, and empty columns too, among their labels.
  const labels = all.filter(
    (one) => areColumns && one.hint === "label" && distinct(some.map((at) => one.cells[at].value)) > 1,
  );
  const standsEarly = ({ at }: Series, index: number): boolean =>
    !most(counts, (one) => one.at < at) ||
    (index === 0 && count(counts, (one) => one.at < at) < Math.min(6, counts.length));
  const border = labels.filter(standsEarly).at(-1)?.at ?? -1;
  for (const one of open.filter(({ at }) => at < border))
    if (!isCalledVotes(one) && !isTitled(one, ...LIST_ROLES))
      hints.set(one, of(one).length === 0 ? "empty" : areWhole(of(one)) ? "id" : "share");
  const steady = areColumns ? left().filter((one) => isSteady(of(one))) : [];
  if (steady.length < left().length) steady.forEach((one) => hints.set(one, "steady"));
  // Where several columns rise, the table is sorted by size.
  const rising = areColumns ? left().filter((one) => rises(of(one))) : [];
  if (rising.length === 1 && !isCalledVotes(rising[0]) && areCodes(of(rising[0]))) hints.set(rising[0], "id");
  const [first, second] = left();
  const beforeLabels = all.slice(first?.at, second?.at).some(({ hint }) => hint === "label");
  if (second && !isCalledVotes(first) && isNumbering(of(first), beforeLabels)) hints.set(first, "id");

  const large = left().filter((one) => largest(of(one)) > 100);
  const votesAreWhole = most(large, (one) => areWhole(of(one)));
  for (const one of left().filter((each) => of(each).length > 1)) {
    const negatives = of(one).filter((number) => number < 0);
    // One stray minus sign leaves them votes, and the formula points it out.
    const areChanges = distinct(negatives) > 1 || (negatives.length > 0 && largest(of(one)) < 100);
    if (areChanges && 5 * negatives.length >= of(one).length) hints.set(one, "statistic");
    else if (votesAreWhole && !areWhole(of(one)) && largest(of(one)) <= 100) hints.set(one, "share");
  }
  const [votes, ...rest] = left();
  const quotients = rest.filter((one) => {
    const divisor = Math.round(of(votes)[0] / of(one)[0]);
    const isQuotient = (number: number, at: number): boolean => Math.abs(number / divisor - of(one)[at]) < 1;
    return (
      of(one).length > 1 && of(one).length === of(votes).length && divisor > 0 && of(votes).every(isQuotient)
    );
  });
  if (quotients.length > 1 && quotients.some((one) => !areWhole(of(one))))
    quotients.forEach((one) => hints.set(one, "statistic"));
  const inPlaces = ({ cells }: Series): number[] => some.map((at) => cells[at].number);
  const won = rest.filter(
    (one) =>
      rest.length < 6 &&
      areWhole(of(one)) &&
      sum(of(one)) <= Math.min(MOST_SEATS, sum(of(votes)) / 500) &&
      follows(inPlaces(one), inPlaces(votes)),
  );
  for (const one of [...won, ...seatsAmong(left(), of)]) if (!isCalledVotes(one)) hints.set(one, "seats");
  return all.map((one) => (hints.has(one) ? { ...one, hint: hints.get(one) as Hint } : one));
}
