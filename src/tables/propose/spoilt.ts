import { count, runsOf } from "../arrays";
import type { Counted } from "../sums/counted";
import { isTitled, saysOnly } from "../words/words";
import { hinted } from "./series";

export const isSpoilt = ({ hint, titles }: Counted): boolean =>
  hint === "spoilt" || (hint === "statistic" && titles.some((title) => saysOnly(title, "statistic")));

/**
 * Blank or invalid votes in words that we lack: one or two small parts that stand apart before all others, or the
 * first part of a total that seems to count the voters, since only the electorate is larger.
 */
export function unknownSpoilt(total: Counted, given: Counted[], all: Counted[]): Counted[] {
  const parts = given.filter(({ size }) => size > 0);
  const step = Math.min(...parts.slice(2).map(({ at }, before) => at - parts[before + 1].at));
  const [head, next = []] = runsOf(parts, (a, b) => b.at - a.at <= step);
  const larger = hinted(all, "count", "statistic", "total", "spoilt").filter(
    ({ at, size, numbers }) =>
      at < total.at &&
      size > total.size &&
      (size > 1.01 * total.size || numbers.every((number, place) => number >= total.numbers[place])),
  );
  const countsVoters =
    !isTitled(total, "total") &&
    total.at < given[0].at &&
    larger.length > 0 &&
    larger.every(({ size }) => size > 1.1 * total.size);
  // A single list without votes leaves a gap too.
  const isApart =
    next.length > 2 &&
    head.length <= 2 &&
    count(given, ({ at }) => at > head[0].at && at < next[0].at) !== head.length;
  const first = isApart ? head : countsVoters && parts.length > 3 && !parts.some(isSpoilt) ? [parts[0]] : [];
  const areSmall = first.every(
    (one) => 20 * one.size < total.size && one.hint === "count" && !isTitled(one, "party"),
  );
  return areSmall && first.length > 0 ? given.filter(({ at }) => at < parts[first.length].at) : [];
}
