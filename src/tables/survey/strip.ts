import { isLabel, textOf, type Spot } from "../grid";

/** What a row or column holds, before it is known which way the lists run. */
export type Kind =
  | "count" // votes, or cells that wait for them
  | "total"
  | "share"
  | "seats"
  | "levelling"
  | "id" // numbers that name something
  | "statistic" // electorate, divisors, changes…
  | "label"
  | "result" // one of our own formulas
  | "empty";

/** A row or a column of a table. */
export interface Strip {
  readonly spots: Spot[];
  /** Its headings, the nearest first. */
  readonly titles: string[];
  kind: Kind;
  /** The kind that it may be instead, where the evidence is thin. */
  rival?: Kind;
}

export const titleOf = (strip: Strip): string => strip.titles[0] ?? "";

/** Its headings, or for want of any its first words. */
export function describe({ titles, spots, kind }: Strip): string {
  if (titles.length > 0) return titles.slice(0, 2).join(" ");
  return kind === "label" ? spots.filter(isLabel).slice(0, 3).map(textOf).join(", ") : "";
}
