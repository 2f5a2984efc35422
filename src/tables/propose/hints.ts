import { parseSeatsText } from "../../functions";
import { parseAddress } from "../../sheet";
import { count, distinct, largest, most, sample, shareOf } from "../arrays";
import { figuresIn, isFigure, textOf, type GridCell } from "../grid";
import { LIST_ROLES } from "../reading";
import type { Hint, Counted } from "../sums/counted";
import { isTitled, says, saysOnly, wordingOf } from "../words/words";
import { couldBeIds } from "./frame";

/** A row or a column of a table. */
export interface Series extends Pick<Counted, "at" | "titles" | "hint"> {
  readonly cells: GridCell[];
}

/** More than any parliament has. */
export const MOST_SEATS = 3000;

export const figuresAt = ({ cells }: Series, places: readonly number[]): GridCell[] =>
  places.map((at) => cells[at]).filter(isFigure);
export const areWhole = (numbers: number[]): boolean => numbers.every(Number.isInteger);

const couldBeShares = (numbers: number[]): boolean =>
  4 * count(numbers, (one) => one > 100 && Number.isInteger(one)) <= numbers.length;

export const areYears = (numbers: number[]): boolean =>
  numbers.length > 2 &&
  numbers.every((year) => year >= 1850 && year < 2100 && Number.isInteger(year)) &&
  most(numbers, (year, at) => Math.abs(year - numbers[at - 1]) < 12);

/** `leads` says that no votes stand before it. "Alliance" and "No" are also what people vote for. */
export function hintByTitle(title: string, numbers: number[], leads = false): Hint | undefined {
  const { generic, terms } = wordingOf(title);
  if (terms.size === 0) return undefined;
  const isOfVotes = says(title, "votes", "population");
  if (says(title, "change")) return "statistic";
  // "99%" is also a party, and "100%" a heading.
  if (says(title, "share") && !/^\d\d?\s?%/.test(title) && couldBeShares(numbers)) return "share";
  if (says(title, "invalid", "blank")) return "spoilt";
  if (says(title, "statistic")) return "statistic";
  if (
    !isOfVotes &&
    areWhole(numbers) &&
    ((generic && numbers.length < 6) || largest(numbers) <= MOST_SEATS)
  ) {
    if (says(title, "levelling") && (generic || says(title, "seats"))) return "levelling";
    if (says(title, "seats")) return "seats";
  }
  if (saysOnly(title, "total")) return "total";
  if (isOfVotes || /\d/.test(title.replace(/^([^(]*)\d\)/, "$1")) || says(title, "others")) return undefined;
  if (numbers.length === 1 && !(leads && numbers[0] <= 1)) return undefined;
  const isId = saysOnly(title, ...LIST_ROLES, "remark")
    ? couldBeIds(numbers)
    : says(title, "id")
      ? leads || /[_ ](id|code)$/i.test(title) || (couldBeIds(numbers) && title !== "No")
      : leads && saysOnly(title, "names", "districts", "places") && couldBeIds(numbers);
  return isId ? "id" : undefined;
}

/** A formula that adds up its neighbours marks a total even before there are any votes. */
function addsUp({ formula, row, column }: GridCell, other: GridCell | undefined): boolean {
  const range = formula && /^=(?:SUM\(|SUBTOTAL\(\d+,)([^,()!]+)[,)]/i.exec(formula);
  const area = range ? parseAddress(range[1]) : undefined;
  if (!area || !other) return false;
  return column === other.column
    ? area.column === column && area.columns === 1 && area.rows > 1
    : area.row === row && area.rows === 1 && area.columns > 1;
}

/** Reads the headings, and the units that figures are typed with. `places` are where the figures stand. */
export function hintedByWords(all: Series[], places: number[]): Series[] {
  let leads = true;
  const some = sample(places, 2000);
  // "Votes and %" may stand over the votes of large lists and small.
  const overVotes = new Set(
    all
      .filter((one) => isTitled(one, "share") && !couldBeShares(figuresIn(figuresAt(one, some))))
      .flatMap(({ titles }) => titles.slice(1).filter((title) => says(title, "share"))),
  );
  // "Deputies" on every row names the election.
  const open = sample(
    all.filter(({ hint }) => hint === "count"),
    100,
  );
  const isEverywhere = (title: string): boolean =>
    open.length > 3 &&
    !wordingOf(title).generic &&
    shareOf(open, ({ titles }) => titles.includes(title)) > 0.8;
  return all.map((one) => {
    if (one.hint !== "count") return one;
    const figures = figuresAt(one, some);
    const numbers = figures.map(({ number }) => number);
    const typed = (test: (text: string) => boolean): boolean =>
      most(figures, (cell) => typeof cell.value === "string" && test(textOf(cell)));
    const hints = one.titles.map((title, level) =>
      (wordingOf(title).terms.size > 0 && isEverywhere(title)) ||
      (level > 0 && (saysOnly(title, "part") || overVotes.has(title)))
        ? undefined
        : hintByTitle(title, numbers, leads),
    );
    const neighbour = all[one.at === 0 ? 1 : 0];
    // "Total" over "Seats" is seats, and one label among several makes no numbering.
    let hint = hints.find((each, at) => each && each !== "total" && (each !== "id" || at === 0));
    if (!hint && (hints.includes("total") || some.some((at) => addsUp(one.cells[at], neighbour?.cells[at]))))
      hint = "total";
    if (!hint && typed((text) => text.endsWith("%"))) hint = "share";
    if (!hint && typed((text) => /\p{L}/u.test(text) && parseSeatsText(text) !== undefined)) hint = "seats";
    if (!hint && leads && areYears(numbers) && all.slice(one.at + 1).some((next) => next.hint === "count"))
      hint = "id";
    leads &&= hint !== undefined || numbers.length === 0 || (numbers.length > 2 && distinct(numbers) === 1);
    return hint ? { ...one, hint } : one;
  });
}
