import { count, largest } from "../arrays";
import type { Corrections, Doubt, Topic } from "../reading";
import { type Counted } from "../sums/counted";
import type { Term } from "../words/vocabulary";
import { isTitled, yearIn } from "../words/words";

/** Alternatives that arithmetic cannot choose between, such as first and second votes, or two years. */

export interface Choice<T> {
  readonly chosen: T;
  readonly doubts: Doubt[];
}

/** The user's choice, or else the likelier one. It is a question wherever there is more than one. */
export function choose<T>(
  about: Topic,
  all: T[],
  likelier: T,
  labelOf: (one: T) => string,
  said: Corrections,
): Choice<T> {
  const labels = all.map(labelOf);
  const choices = labels.map((label, at) =>
    label && count(labels, (one) => one === label) === 1 ? label : `${label} (${at + 1})`.trim(),
  );
  const chosen = all[choices.indexOf(said[about] ?? "")] ?? likelier;
  return { chosen, doubts: all.length > 1 ? [{ about, choices, chosen: choices[all.indexOf(chosen)] }] : [] };
}

export const labelOf = ({ titles }: Pick<Counted, "titles">): string => [...titles].reverse().join(" · ");

/** What one word in a heading is worth in a rank. Years decide below that. */
export const STEP = 10_000;

/** Among figures of one sort, the current ones and those that share out the seats rank highest. */
export function rank({ titles }: Pick<Counted, "titles">): number {
  const has = (...terms: Term[]): number => Number(isTitled({ titles }, ...terms));
  const year = largest(titles.map((title) => yearIn(title) ?? 0)) || 3000;
  const day = Number(/\d{8}|\d{4}-\d\d-\d\d/.exec(titles.join())?.[0].replaceAll("-", "").slice(4) ?? 0);
  const isSecond = titles.some((title) => /(^|[_ ])2$/.test(title));
  return (
    STEP * (4 * has("decisive") + 3 * has("votes", "population") - has("sort") - 5 * has("former")) +
    2 * year +
    Number(isSecond) +
    day / 2000
  );
}
