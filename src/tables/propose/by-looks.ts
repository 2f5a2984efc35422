import { best, count, most, runsOf, sample } from "../arrays";
import { addedAt, doubtfulOf, sizeOf, type Counted, type Sum } from "../sums/counted";
import { isTitled, says, wordingOf } from "../words/words";
import { choose, labelOf, type Choice } from "./choices";
import { oneVariantOf } from "./sorts";
import type { Context, Lists } from "./draft";
import { hinted } from "./series";

const placesWith = (counts: Counted[]): number[] =>
  sample([...(counts[0]?.numbers.keys() ?? [])], 200).filter((place) => addedAt(counts, place) > 0);

/** Whether these count the same voters: nearly as many, and in the same ratio in all places. Lists differ far more. */
function keepPace(some: Counted[], others: Counted[], fewest: number): boolean {
  const ratios = placesWith(others)
    .map((place) => addedAt(some, place) / addedAt(others, place))
    .sort((a, b) => a - b);
  const [low, high] = [
    ratios[Math.floor(ratios.length / 6)],
    ratios.at(-1 - Math.floor(ratios.length / 6)) ?? 0,
  ];
  return (
    ratios.length >= fewest && low > 0.8 && high < 1.2 && high - low < Math.min(0.1, ratios.length / 120)
  );
}

/** The run of lists that nearly makes up some larger figure, such as the voters, or a total with many slips. */
function nearParts(counts: Counted[], all: Counted[]): Counted[] | undefined {
  const wholes = hinted(all, "count", "total", "statistic").sort((a, b) => b.size - a.size);
  const found = wholes
    .slice(0, 10)
    .reverse()
    .map((whole) => {
      const smaller = counts.filter(({ size }) => size < 0.9 * whole.size);
      const runs = runsOf(smaller, (a, b) => counts.indexOf(b) === counts.indexOf(a) + 1);
      const run = best(runs, ({ length }) => length) ?? [];
      const ends = run.flatMap((_, at) => (at < 6 ? [run.slice(at), run.slice(0, run.length - at)] : []));
      const parts = ends.find((some) => sizeOf(some) < 1.02 * whole.size) ?? [];
      return parts.length > 2 &&
        (2 * parts.length > smaller.length || sizeOf(parts) > 0.9 * sizeOf(smaller)) &&
        keepPace(parts, [whole], 4)
        ? parts
        : [];
    });
  return best(
    found.filter(({ length }) => length > 0),
    ({ length }) => length,
  );
}

/** Two ballots side by side, as for lists and for their candidates. More lists stand in the one that counts. */
function oneBallotOf(counts: Counted[], { said }: Context): Choice<Counted[]> {
  const halves = counts
    .map((_, at) => [counts.slice(0, at), counts.slice(at)])
    .filter(([a, b]) => a.length > 1 && b.length > 1 && Math.abs(sizeOf(a) / sizeOf(b) - 1) < 0.2)
    .filter(([a, b]) => keepPace(a, b, 12));
  const ballots = best(halves, ([, [first]]) => first.size) ?? [counts];
  const likelier = best(ballots, ({ length }) => length) ?? counts;
  return choose("votes", ballots, likelier, ([first]) => `${first ? labelOf(first) : ""}…`, said);
}

/** The electorate in words that we lack: it comes first, and in every place it is more than all that follows. */
function isElectorate([first, ...rest]: Counted[]): boolean {
  const places = placesWith(rest);
  const fails = count(places, (place) => addedAt(rest, place) > first.numbers[place]);
  return rest.length > 2 && places.length > 4 && 10 * fails < places.length && !isTitled(first, "party");
}

/** Very few before all lists, and in every place: the seats, in words that we lack. */
function leadingSeats(counts: Counted[]): Counted[] {
  const all = sizeOf(counts);
  const isFew = (one: Counted): boolean =>
    one.numbers.length > 2 &&
    !one.numbers.includes(0) &&
    500 * one.size < all &&
    (one.titles[0] ?? "").length < 15 &&
    !isTitled(one, "party");
  const end = counts.findIndex((one) => !isFew(one));
  return counts.slice(0, end <= 3 ? Math.max(0, end) : 0);
}

/** A last figure that is the largest, and nearly or by chance the sum of the others. */
function edgeTotal(counts: Counted[]): { total: Counted; isTotal: boolean } | undefined {
  const filled = counts.filter(({ size }) => size > 0);
  for (const total of filled.length > 2 ? [filled[filled.length - 1], filled[0]] : []) {
    const parts = filled.filter((one) => one !== total);
    const off = Math.abs(total.size - sizeOf(parts));
    if (off === 0 || (total !== filled[0] && 50 * off < total.size))
      return { total, isTotal: off > 0 && parts.length > 2 };
  }
  return undefined;
}

/** More than a heading, as in "Party of Invalids". */
const mayBeName = ({ hint, titles, size }: Counted): boolean =>
  (hint === "statistic" || hint === "spoilt") &&
  size > 0 &&
  titles.some((title) => says(title, "statistic", "invalid") && !wordingOf(title).generic);

/** Where no total adds up, the headings and sizes must do. */
export function byLooks(all: Counted[], found: Sum[], context: Context): Lists {
  const { said, block, areRecords } = context;
  const summed = new Set(found.map(({ total }) => total));
  // Every place has its electorate and its invalid votes, but not every list.
  const isLocal = (one: Counted): boolean => mayBeName(one) && most(one.numbers, (number) => number === 0);
  const counts = all.filter((one) => (one.hint === "count" || isLocal(one)) && !summed.has(one));
  const variant = oneVariantOf("votes", counts, said);
  const mayGuess = !block && counts.length < 400;
  const near = mayGuess ? nearParts(variant.chosen, all) : undefined;
  const electorate =
    mayGuess && !near && !areRecords && isElectorate(variant.chosen) ? variant.chosen.slice(0, 1) : [];
  const following = near ?? variant.chosen.slice(electorate.length);
  const ballot = mayGuess && variant.doubts.length === 0 ? oneBallotOf(following, context) : undefined;
  const seats = block || areRecords ? [] : leadingSeats(following);
  const members = (ballot?.chosen ?? following).filter((one) => !seats.includes(one));
  const called = hinted(all, "total").filter(({ size }) => size > 0);
  const named = best(called, ({ size }) => -Math.abs(size - sizeOf(members)));
  const edge = named || found.length > 0 ? undefined : edgeTotal(members);
  // The few figures that follow the grand total are comparisons or workings.
  const after = members.filter((one) => named && one.at > named.at && !isTitled(one, "others"));
  const areWorkings =
    3 * after.length <= members.length && found.every((sum) => sum.total.at <= (named?.at ?? 0));
  const voters = members.filter(({ size }) => named && members.length > 3 && size > named.size);
  const workings = [...(areWorkings ? after : []), ...(voters.length < 3 ? voters : [])];
  const grand =
    named && (!summed.has(named) || found.length === 1) ? named : edge?.isTotal ? edge.total : undefined;
  const lists = members.filter((one) => !workings.includes(one) && one !== grand);
  const mayBeNames = all.filter((one) => mayBeName(one) && one.size < sizeOf(lists));
  return {
    lists,
    total: grand && { total: grand, parts: lists, isDoubtful: grand !== named },
    subtotals: found.filter((sum) => sum.total !== grand),
    doubtful: {
      total: [...doubtfulOf(found), ...(edge ? [edge.total] : [])],
      other: [...workings, ...mayBeNames, ...electorate],
      seats,
    },
    doubts: [...variant.doubts, ...(ballot?.doubts ?? [])],
    hasElectorate: seats.length > 0 || near !== undefined,
  };
}
