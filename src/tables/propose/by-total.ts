import { best, count, groupBy, largest, most } from "../arrays";
import { doubtfulOf, isCalledTotal, same, sizeOf, type Counted, type Sum } from "../sums/counted";
import { areNumberedParts, MOST_LISTS, totalsAmong } from "../sums/totals";
import { isTitled } from "../words/words";
import { choose, labelOf, rank } from "./choices";
import type { Context, Lists } from "./draft";
import { hinted } from "./series";
import { isSpoilt, unknownSpoilt } from "./spoilt";

/** The most columns that a list has for its votes, shares, seats and comparisons. */
const MOST_STRIDE = 8;
/** Up to so many series, one or two strays may stand amid the lists. */
const STRAYS = { one: 100, two: 24 };
const MOST_SERIES = 1500;

const weight = ({ parts }: Sum): number => count(parts, (one) => one.size > 0 && !isSpoilt(one));

const isGrand = (total: Counted): boolean => total.hint === "total" || isTitled(total, "valid");

/** The orders in which lists may stand: all in a row, every so many, or under like headings. */
function sequencesOf(all: Counted[], subtotals: Sum[]): Counted[][] {
  const counts = hinted(all, "count", "spoilt");
  const summed = new Set(subtotals.map(({ total }) => total));
  const plain = [
    counts,
    counts.filter((one) => !summed.has(one)),
    all.filter(({ hint }) => hint !== "share"),
    ...groupBy(all, ({ titles }) => titles[0]?.replace(/\d+$/, "#")).filter((family) => family.length > 1),
  ];
  // One figure for each list is too little to tell other patterns from chance.
  if (all[0].numbers.length < 2) return plain;
  // Columns in no order have the electorate and the other large figures among the lists.
  const large = counts.map(({ size }) => size).sort((a, b) => b - a);
  const below = large.slice(1, 5).map((bound) => counts.filter(({ size }) => size < bound));
  const strides = Array.from({ length: MOST_STRIDE - 1 }, (_, step) =>
    groupBy(all, ({ at }) => at % (step + 2)),
  );
  const patterns = [counts.filter((one) => summed.has(one)), ...below, ...strides.flat()];
  return [...plain, ...patterns.filter((sequence) => sequence.length > 1 && sequence.length <= MOST_LISTS)];
}

/** All in a row but for one or two strays. */
function withStrays(all: Counted[]): Counted[][] {
  const counts = hinted(all, "count", "spoilt");
  const but = (some: Counted[], from = 0): Counted[][] =>
    some.slice(from).map((stray) => some.filter((one) => one !== stray));
  const lessOne = all[0].numbers.length > 2 && counts.length <= STRAYS.one ? but(counts) : [];
  return [...lessOne, ...(counts.length <= STRAYS.two ? lessOne.flatMap((some, at) => but(some, at)) : [])];
}

/** "Voters" may be the lists with invalid votes and abstentions, and then the valid votes within it are the better total. */
function isOuter(outer: Sum, sums: Sum[]): boolean {
  return sums.some(({ total, parts }) => {
    const more = outer.parts.filter((one) => !parts.includes(one));
    if (more.length === 0 || more.length + parts.length !== outer.parts.length) return false;
    const areBeside = more.every(
      ({ size }) => 10 * size < total.size || (parts.length > 9 && size < 2 * total.size),
    );
    // "Total Left" before further lists is a subtotal.
    const isOfAll =
      isGrand(total) ||
      outer.total.hint === "statistic" ||
      (areBeside && (!isCalledTotal(total) || more.every(({ at }) => at < parts[0].at)));
    return more.every(isSpoilt) || (more.length <= 3 && outer.total.hint !== "total" && isOfAll);
  });
}

/** The sums that may be those of all lists: that with most parts, and its like for another vote or year. */
function rivalsAmong(sums: Sum[]): Sum[] {
  // The total of one list's candidates is not that of the lists.
  const isOfList = ({ total }: Sum): boolean =>
    sums.some((other) => areNumberedParts(other) && other.parts.includes(total));
  const countsTwice = ({ parts }: Sum): boolean =>
    sums.some(
      (inner) =>
        isCalledTotal(inner.total) && [inner.total, ...inner.parts].every((one) => parts.includes(one)),
    );
  const ranked = sums
    .filter((sum) => !isOuter(sum, sums) && !isOfList(sum) && !countsTwice(sum))
    .filter((sum) => weight(sum) > 1 && most(sum.parts, ({ hint }) => hint !== "seats"))
    .sort((a, b) => weight(b) - weight(a) || a.total.at - b.total.at);
  const [first] = ranked;
  const stemsOf = ({ titles }: Counted): string[] => titles.map((title) => title.slice(0, 3));
  const stems = new Set(first?.parts.flatMap(stemsOf));
  return ranked.filter((sum, at) => {
    const taken = new Set(ranked.slice(0, at).flatMap(({ parts }) => parts));
    const isApart = !sum.parts.some((one) => one === first.total || (one.size > 0 && taken.has(one)));
    const isAlike = 3 * weight(sum) > weight(first) && 20 * sum.total.size > first.total.size;
    // Lists have names of their own, which the sums of ballots lack.
    const sharesNames = most(sum.parts, (one) => stemsOf(one).some((stem) => stems.has(stem)));
    return at === 0 || (isApart && isAlike && (sharesNames || weight(sum) > 4));
  });
}

/** The rivals that are no subtotals, each with the series that it leaves unexplained. */
function candidatesOf(all: Counted[], sums: Sum[]): (Sum & { unexplained: Counted[] })[] {
  const explained = new Set(sums.flatMap(({ total, parts }) => [total, ...parts]));
  const loose = hinted(all, "count").filter((one) => !explained.has(one) && one.size > 0);
  const rivals = rivalsAmong(sums);
  return rivals.flatMap((sum) => {
    const { total, parts } = sum;
    const [start, end] = [Math.min(total.at, parts[0].at), Math.max(total.at, parts[parts.length - 1].at)];
    const followsElectorate = all.some(({ at, size }) => at < start && size > total.size);
    // The last list's own further columns, and the figures that follow the electorate, need no explaining.
    const last = end + Number(parts[1].at > parts[0].at + 1);
    const unexplained = loose.filter(
      ({ at, size }) =>
        size < total.size && (at > last || (at < start && !followsElectorate && 20 * size > total.size)),
    );
    const goesOn = unexplained.some(({ at }) => isCalledTotal(total) || (total.at === end && at > end));
    // Blocs stand side by side, each with its own sum.
    const own = new Set([total, ...parts]);
    const isSibling = (other: Sum): boolean =>
      !rivals.includes(other) &&
      other.total.at < other.parts[0].at === total.at < parts[0].at &&
      [other.total, ...other.parts].every((one) => one.hint === "count" && !own.has(one));
    const isSubtotal = !isGrand(total) && !followsElectorate && (goesOn || sums.some(isSibling));
    return isSubtotal || unexplained.length >= weight(sum) ? [] : { ...sum, unexplained };
  });
}

/** The lists are the parts of the total that has most of them. */
export function byTotal(all: Counted[], subtotals: Sum[], { said, block }: Context): Lists | undefined {
  // Shares add up too, but matter only where there are no votes.
  const hasVotes = count(all, ({ hint, size }) => hint === "count" && size > 0) > 2;
  const whole = all.filter(
    ({ hint, numbers }) => !(hasVotes && hint === "share") && numbers.every((number) => number >= 0),
  );
  if (whole.length === 0 || whole.length > MOST_SERIES) return undefined;
  const sequences = sequencesOf(whole, subtotals);
  const plain = candidatesOf(all, totalsAmong(whole, sequences));
  const isClear = plain.some(({ parts, unexplained }) => parts.length > 2 && unexplained.length === 0);
  const strays = isClear ? [] : withStrays(whole);
  const found = strays.length > 0 ? candidatesOf(all, totalsAmong(whole, [...sequences, ...strays])) : plain;
  // Postal votes, other votes and their sum leave nothing to choose.
  const together = sizeOf(found.map(({ total }) => total));
  const joint = found.filter(({ total }) => found.length > 2 && same(2 * total.size, together));
  const open = (joint.length > 0 ? joint : found).sort((a, b) => a.total.at - b.total.at);
  // More lists stand for the second vote than for the first.
  const isWide = (sum: Sum): number => Number(4 * weight(sum) > 3 * largest(open.map(weight)));
  const likelier = best(
    open,
    (sum) => rank({ titles: [...sum.total.titles, ...sum.parts[0].titles] }) + isWide(sum) / 2,
  );
  if (!likelier) return undefined;
  const { chosen, doubts } = choose("votes", open, likelier, (sum) => labelOf(sum.total), said);
  const { total, parts, unexplained } = chosen;
  const apart = block ? [] : unknownSpoilt(total, parts, all);
  // A list without a vote may yet get one, unless it stands in another ballot only, or beyond the total.
  const mayWait = ({ at }: Counted): boolean => open.length === 1 && at < total.at === parts[1].at < total.at;
  const lists = parts.filter(
    (one) => !isSpoilt(one) && !apart.includes(one) && (one.size > 0 || mayWait(one)),
  );
  const isWithin = (sum: Sum): boolean =>
    !lists.includes(sum.total) &&
    sum.total.size < total.size &&
    sum.parts.every((one) => lists.includes(one));
  const isElectorate = (one: Counted): boolean =>
    one.size > total.size && one.size < 5 * total.size && !subtotals.some((sum) => sum.total === one);
  return {
    lists,
    total: chosen,
    subtotals: subtotals.filter(isWithin),
    doubtful: { total: doubtfulOf([chosen]), other: [...apart, ...unexplained] },
    doubts,
    hasElectorate: hinted(all, "count", "statistic").some((one) => one.at < lists[0].at && isElectorate(one)),
  };
}
