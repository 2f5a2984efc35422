import { parseSeatsText } from "../../functions/read/number-text";
import { count, distinct, groupBy, largest, shareOf, sum } from "../arrays";
import { isFigure, textOf, type Spot } from "../grid";
import type { Kind, Strip } from "./strip";
import { says, saysOnly, wordingOf } from "../words/words";

/** More than any parliament has. */
const MOST_SEATS = 3000;

const numbersOf = (figures: Spot[]): number[] => figures.map((spot) => spot.number);
const wordsOf = (spot: Spot): string => (typeof spot.value === "number" ? "" : textOf(spot));
const whole = (numbers: number[]): boolean => numbers.every(Number.isInteger);

/** Tells the numbers of districts from the votes of a district that is called "Land". */
export const couldBeIds = (numbers: number[]): boolean =>
  largest(numbers) <= 100 ||
  (numbers.length > 3 && numbers.every((next, at) => at === 0 || next >= numbers[at - 1]));

/** "Alliance" and "No" are also what people vote for, so the numbers must look the part. */
function namesThings(title: string, numbers: number[], leading: boolean): boolean {
  if (numbers.length === 1 && !(leading && numbers[0] <= 1)) return false;
  if (saysOnly(title, "alliances", "sub-alliances", "exclude", "remark")) return couldBeIds(numbers);
  if (says(title, "id")) return leading || (couldBeIds(numbers) && title !== "No");
  return leading && saysOnly(title, "names", "districts", "places") && couldBeIds(numbers);
}

function kindByTitle(title: string, numbers: number[], leading: boolean): Kind | undefined {
  const size = largest(numbers.map(Math.abs));
  const { generic } = wordingOf(title);
  const ofVotes = says(title, "votes", "population");
  if (says(title, "change")) return "statistic";
  if (says(title, "share") && shareOf(numbers, (number) => number > 100) < 0.1) return "share";
  if (says(title, "statistic")) return "statistic";
  if (!ofVotes && whole(numbers) && (generic || size <= MOST_SEATS)) {
    if (says(title, "levelling") && (generic || says(title, "seats"))) return "levelling";
    if (says(title, "seats")) return "seats";
  }
  if (saysOnly(title, "total")) return "total";
  if (ofVotes || /\d/.test(title.replace(/\d\)/g, "")) || says(title, "others", "blank")) return undefined;
  return namesThings(title, numbers, leading) ? "id" : undefined;
}

/** Reads the headings of strips. `figuresOf` gives the figures that a strip has in the body of the table. */
export function classifyByWords(strips: Strip[], figuresOf: (strip: Strip) => Spot[]): void {
  let leading = true;
  for (const strip of strips.filter(({ kind }) => kind === "count")) {
    const figures = figuresOf(strip);
    const kinds = strip.titles.map((title) => kindByTitle(title, numbersOf(figures), leading));
    // "Total" over "Seats" is seats, and one label among several makes no numbering.
    const at = kinds.findIndex((kind, index) => kind && kind !== "total" && (kind !== "id" || index === 0));
    if (at >= 0) {
      strip.kind = kinds[at] ?? "count";
      const title = strip.titles[at];
      const mayBeName = says(title, "change")
        ? /\p{L}/u.test(title) && figures.every(({ number }) => number > 0)
        : !wordingOf(title).generic;
      if (strip.kind === "statistic" && mayBeName) strip.rival = "count";
    } else if (kinds.includes("total")) strip.kind = "total";
    else if (shareOf(figures, (spot) => wordsOf(spot).endsWith("%")) > 0.5) strip.kind = "share";
    else if (
      shareOf(figures, (spot) => /\p{L}/u.test(wordsOf(spot)) && parseSeatsText(textOf(spot)) !== undefined) >
      0.5
    ) {
      strip.kind = "seats";
    }
    leading &&= strip.kind !== "count" || (figures.length > 2 && distinct(numbersOf(figures)) === 1);
  }
}

function isNumbering(numbers: number[], beforeLabels: boolean): boolean {
  const steps = numbers.slice(1).map((next, at) => next - numbers[at]);
  if (!whole(numbers) || steps.length < (beforeLabels ? 1 : 2)) return false;
  const counts =
    shareOf(steps, (step) => step === 1) >= 0.6 && (beforeLabels || numbers[0] <= 1 || steps.length > 5);
  return counts || (beforeLabels && steps.every((step) => step >= 0));
}

/** Tells numberings, percentages, changes and seats from votes where no heading does. */
export function classifyByFigures(strips: Strip[], figuresOf: (strip: Strip) => Spot[]): void {
  const numbers = new Map(strips.map((strip) => [strip, numbersOf(figuresOf(strip))]));
  const of = (strip: Strip): number[] => numbers.get(strip) ?? [];
  const counts = (): Strip[] => strips.filter((strip) => strip.kind === "count" && of(strip).length > 0);
  const open = (strip: Strip): boolean =>
    !strip.titles.some((title) => says(title, "votes", "party", "others"));

  const [first, second] = counts();
  if (!second) return;
  const between = strips.slice(strips.indexOf(first), strips.indexOf(second));
  if (
    open(first) &&
    isNumbering(
      of(first),
      between.some(({ kind }) => kind === "label"),
    )
  ) {
    first.kind = "id";
    if (first.titles.length > 0 && of(first).length < 5) first.rival = "count";
  }

  const large = counts().filter((strip) => largest(of(strip)) > 100);
  const votesAreWhole = shareOf(large, (strip) => whole(of(strip))) > 0.5;
  for (const strip of counts().filter((one) => of(one).length > 1)) {
    const negatives = count(of(strip), (number) => number < 0);
    if (negatives > 1 && negatives >= of(strip).length / 5) strip.kind = "statistic";
    else if (votesAreWhole && !whole(of(strip)) && largest(of(strip)) <= 100) {
      strip.kind = "share";
      if (strip.titles.length > 0 && !open(strip)) strip.rival = "count";
    }
  }
  findQuotients(counts(), of);
  findSeats(counts(), of, open);
}

/** The votes divided by 2, 3 and so on, as a table of highest averages has them. */
function findQuotients([first, ...rest]: Strip[], of: (strip: Strip) => number[]): void {
  const isQuotient = (strip: Strip): boolean => {
    const divisor = Math.round(of(first)[0] / of(strip)[0]);
    return (
      of(strip).length > 1 &&
      divisor > 0 &&
      of(first).every((votes, at) => Math.abs(votes / divisor - of(strip)[at]) < 1)
    );
  };
  const quotients = rest.filter(isQuotient);
  if (quotients.length > 1 && quotients.some((strip) => !whole(of(strip))))
    quotients.forEach((strip) => (strip.kind = "statistic"));
}

/** Seats are far fewer than votes. So are a small list's votes, but that list has a name. */
function findSeats(counts: Strip[], of: (strip: Strip) => number[], open: (strip: Strip) => boolean): void {
  const nameOf = (strip: Strip): string => strip.titles[0] ?? "";
  const worded = shareOf(counts, (strip) => /\p{L}/u.test(nameOf(strip))) > 0.5;
  const unnamed = (strip: Strip): boolean => (worded ? !/\p{L}/u.test(nameOf(strip)) : nameOf(strip) === "");
  const most = largest(counts.map((strip) => sum(of(strip))));
  const small = (strip: Strip): boolean =>
    whole(of(strip)) && sum(of(strip)) * 10 < most && largest(of(strip)) <= MOST_SEATS;
  // A heading over the whole table may stand above one of them, so they need not all be called alike.
  const alternate =
    counts.length % 2 === 0 &&
    counts.every((strip, at) => small(strip) === (at % 2 === 1)) &&
    groupBy(counts.filter(small), nameOf).some((alike) => alike.length > counts.length / 4);
  const someNamed = !counts.every(unnamed);
  if (counts.every((strip) => of(strip).length < 2)) return;
  counts.forEach((strip, at) => {
    if (!small(strip) || !open(strip)) return;
    const percentages = Math.abs(sum(of(strip)) - 100) <= 1;
    const atEdge = at === 0 || at === counts.length - 1;
    if (alternate || (someNamed && unnamed(strip))) {
      strip.kind = "seats";
      if (percentages || (counts.length === 2 && !unnamed(strip))) strip.rival = "count";
    } else if (atEdge && sum(of(strip)) * 100 < most && !of(strip).includes(0)) strip.rival = "seats";
  });
  const seats = counts.filter(({ kind }) => kind === "seats").map(of);
  for (const strip of seats.length > 1 ? counts.filter(small) : []) {
    if (of(strip).every((total, at) => total === sum(seats.map((numbers) => numbers[at]))))
      strip.kind = "seats";
  }
}

export const figuresIn = (spots: Spot[], across: number[]): Spot[] =>
  across.map((at) => spots[at]).filter(isFigure);
