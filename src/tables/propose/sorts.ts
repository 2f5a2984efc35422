import { best, count, distinct, groupBy, largest, most, sample, sum } from "../arrays";
import type { Corrections, Topic } from "../reading";
import { same, sizeOf, type Counted } from "../sums/counted";
import { dateIn, isTitled, says, saysOnly, yearIn } from "../words/words";
import { choose, labelOf, rank, type Choice } from "./choices";

/** Figures that count the same lists more than once: by year, by ballot, or by the way that they were cast. */

/** The name in "SP 2019" or "SP Zweitstimmen", and the rest. */
function split(title: string): [stem: string, variant: string] {
  const words = title.split(/[ _]+/);
  const isVariant = (word: string, at: number): boolean =>
    Boolean(yearIn(word)) ||
    saysOnly(word, "votes", "sort", "former") ||
    (at > 0 && title.endsWith(`_${word}`));
  return [words.filter((word, at) => !isVariant(word, at)).join(" "), words.filter(isVariant).join(" ")];
}

/** The rows or columns of one year, or of one sort of vote. */
export interface Sort<Member> {
  readonly titles: string[];
  readonly members: Member[];
  readonly size: number;
}

const isWorded = (sort: Sort<unknown>): boolean =>
  sort.titles.some(yearIn) || isTitled(sort, "votes", "sort", "former", "decisive", "total");

/** Where each party or district has the same few rows or columns, such as 2019 and 2023: those of each sort. */
export function variantsOf(all: Counted[]): Sort<Counted>[] {
  const levels = Array.from({ length: largest(all.map(({ titles }) => titles.length)) }, (_, level) => level);
  const stemsAt = (level: number): string[] =>
    sample(all, 500).map(({ titles }) => split(titles[level] ?? "")[0]);
  const named = best(levels, (level) => distinct(stemsAt(level)) + level / 10) ?? 0;
  const stemOf = ({ titles }: Counted): string => split(titles[named] ?? "")[0];
  const stems = groupBy(sample(all, 5000).filter(stemOf), stemOf);
  const repeated = stems.filter((group) => group.length > 1);
  if (repeated.length < 2 || 2 * repeated.length < stems.length) return [];
  const varying = levels.filter((level) =>
    most(repeated, (group) => distinct(group.map(({ titles }) => titles[level])) > 1),
  );
  const variantOf = ({ titles }: Counted): string[] =>
    varying.map((level) => (level === named ? split(titles[level])[1] : titles[level])).filter(Boolean);
  const families = groupBy(all, (one) => variantOf(one).join()).filter(
    (members) => members.length > 1 && 2 * members.length > repeated.length,
  );
  const sorts = families.map((members) => ({
    titles: variantOf(members[0]),
    members,
    size: sizeOf(members),
  }));
  // Places are numbered or lettered within each town, but then their towns differ in how many they have.
  const isComplete =
    sorts.length < 5 &&
    sorts.every(({ members }) => 10 * Math.abs(members.length * sorts.length - all.length) <= all.length) &&
    most(repeated, ({ length }) => length === sorts.length);
  return sorts.length > 1 && (isComplete || most(sorts, isWorded)) ? sorts : [];
}

/** Where nearly all are headed by a date, and the dates are no run of numbers: those of each election. */
export function electionsOf(all: Counted[]): Sort<Counted>[] | undefined {
  const dateOf = ({ titles }: Counted): string => titles.map(dateIn).find(Boolean) ?? "";
  const elections = groupBy(all.filter(dateOf), dateOf);
  const years = elections.map(([one]) => yearIn(dateOf(one)) ?? 0);
  // Places have numbers like years, in a run or before their names.
  const names = distinct(all.map((one) => labelOf(one).replace(dateOf(one), "")));
  const areNumbers =
    (years.length > 2 && most(years, (year, at) => year === years[at - 1] + 1)) ||
    (years.length > 4 && 2 * names > all.length && 2 * years.length > all.length);
  if (distinct(years) < 2 || areNumbers || 5 * count(all, (one) => one.size > 0 && !dateOf(one)) > all.length)
    return undefined;
  return elections.map((members) => ({ titles: [dateOf(members[0])], members, size: sizeOf(members) }));
}

export function oneVariantOf(about: Topic, all: Counted[], said: Corrections): Choice<Counted[]> {
  const variants = variantsOf(all);
  const likelier = best(variants, rank) ?? { titles: [], members: all, size: 0 };
  const { chosen, doubts } = choose(about, variants, likelier, labelOf, said);
  return { chosen: chosen.members, doubts };
}

/** One year, or one of two votes. Postal and other votes are added up, unless their sum is given. */
export function oneSortOf<Member>(sorts: Sort<Member>[], all: Member[], said: Corrections): Choice<Member[]> {
  const [first, second] = [...sorts].sort((a, b) => b.size - a.size);
  const size = sum(sorts.map((sort) => sort.size));
  if (sorts.length > 2 && first.members.length > 1 && same(2 * first.size, size))
    return { chosen: first.members, doubts: [] };
  const isRival = (sort: Sort<Member>): boolean =>
    sort.titles.some((title) => yearIn(title) || /^\d$/.test(title)) ||
    isTitled(sort, "decisive", "former", "total");
  const areAlike = second?.size > 0.9 * first?.size && !sorts.some((sort) => isTitled(sort, "sort"));
  const areRivals = areAlike || sorts.some(isRival);
  const together = { titles: [sorts.map(labelOf).join(" + ")], members: all, size };
  const likelier = (areRivals && best(sorts, rank)) || together;
  const { chosen, doubts } = choose("sort", [...sorts, together], likelier, labelOf, said);
  return { chosen: chosen.members, doubts };
}

/** Whether these count the same lists in different ways, as "Postal" and "Total" do, and are no districts. */
export function areAlternatives(all: Counted[]): boolean {
  const own = all.map(({ titles }) =>
    titles.filter((title) => !saysOnly(title, "votes", "filler", "names") || yearIn(title)),
  );
  const years = own.map((titles) => (titles.length === 1 ? yearIn(titles[0]) : undefined));
  if (years.every(Boolean) && distinct(own.map(([title]) => split(title)[0])) === 1)
    return distinct(years) > Math.max(1, years.length / 2);
  const isSort = (title: string): boolean =>
    saysOnly(title, "sort", "population", "votes") ||
    (says(title, "sort", "population") && !split(title)[0].match(/\p{Lu}/u));
  const plain = all.filter(({ titles }, at) => titles.length > 0 && own[at].every(isSort));
  const rest = sizeOf(all) - sizeOf(plain);
  // A lesson's table has its quotas or remainders after the votes; a table of places has its parties, which add up to them.
  const headsWorkings =
    plain.length > 0 &&
    plain[0] === all[0] &&
    Math.abs(rest - all[0].size) > all[0].size / 5 &&
    !all.some(({ titles }) => says(titles[0] ?? "", "party"));
  return (
    headsWorkings ||
    (2 * plain.length >= all.length && !(all.length > 2 && own.every((titles) => titles.length === 0)))
  );
}
