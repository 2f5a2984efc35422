/**
 * How a table is read, as plain data. Its rows and columns are called lines and fields, whichever way it runs:
 * a line is one list (in the long layout, one list in one district), and a field crosses all lines.
 */

/** Whether the lists follow each other down the rows or across the columns. */
export type Direction = "down" | "across";

export const LINE_ROLES = ["list", "exclude", "districts", "places", "seats", "ignore"] as const;

/**
 * `exclude` counts towards thresholds and wins nothing. `districts` and `places` label the fields of votes; where
 * there is only one such field, each `districts` line heads the lists that follow it.
 */
export type LineRole = (typeof LINE_ROLES)[number];

export const FIELD_ROLES = [
  "names",
  "votes",
  "districts",
  "places",
  "seats",
  "won",
  "levelling",
  "alliances",
  "sub-alliances",
  "exclude",
  "ignore",
] as const;

/** `seats` are those to be filled; `won` are each list's, which add up to them once `levelling` is taken off. */
export type FieldRole = (typeof FIELD_ROLES)[number];

/** What the parts of the votes are: contests of their own, counts to add up, or alternatives of which one counts. */
export type Parts = "districts" | "places" | "one";

/** A question to the user. The reading holds the likelier answer. */
export type Doubt =
  | { readonly about: "direction" }
  | { readonly about: "merge" }
  | { readonly about: "parts"; readonly choices: Parts[]; readonly examples: string[] }
  | { readonly about: "votes" | "names"; readonly fields: number[] }
  | {
      readonly about: "lines";
      readonly why: Question;
      readonly lines: number[];
      readonly choices: LineRole[];
    }
  | {
      readonly about: "field";
      readonly why: Question;
      readonly field: number;
      readonly choices: FieldRole[];
    };

export type Question = "total" | "blank" | "seats" | "levelling" | "districts" | "other";

export interface Reading {
  readonly direction: Direction;
  readonly lines: LineRole[];
  readonly fields: FieldRole[];
  /** Missing where there is one figure for each list, and so nothing to decide. */
  readonly parts?: Parts;
  /** Lines with the same name in the same district are added up. */
  readonly merge: boolean;
  readonly doubts: Doubt[];
  /** What the table itself calls each line and field. */
  readonly titles: { readonly lines: string[]; readonly fields: string[] };
}

/** What the user has said; it overrules the guess. Lines and fields go by their index. */
export interface Corrections {
  readonly direction?: Direction;
  readonly parts?: Parts;
  readonly merge?: boolean;
  /** Which of several alternatives holds the votes. */
  readonly votes?: number;
  readonly lines?: Readonly<Record<number, LineRole>>;
  readonly fields?: Readonly<Record<number, FieldRole>>;
}

export const isList = (role: LineRole): boolean => role === "list" || role === "exclude";
