import type { Level } from "./outcome";

/** Where a problem arose. An alliance is known by one of its lists. */
export interface Place {
  /** The count of all seats, above the districts. */
  readonly nation?: true;
  readonly district?: number;
  readonly alliance?: number;
  readonly subAlliance?: number;
  /** In rounding, a group is known by its first value. */
  readonly group?: number;
}

export type LimitName =
  | "seats"
  | "table-cells"
  | "table-seats"
  | "table-side"
  | "analysis-size"
  | "analysis-work"
  | "magnitude"
  | "single-steps"
  | "far-apart"
  | "divisors"
  | "bounded-values"
  | "quotients"
  | "results";

/** Why there is no result, as data. Lists, parties and districts are indices from 0. */
export type Problem =
  | { readonly code: "invalid"; readonly argument: string; readonly index?: number }
  | { readonly code: "inapplicable"; readonly rule: string; readonly method: string }
  | { readonly code: "limit"; readonly name: LimitName; readonly limit: number }
  | { readonly code: "no-votes" | "district-without-votes" | "nobody-admitted" | "all-excluded" }
  | { readonly code: "divisors-not-rising" | "one-contest-only" | "not-biproportional" }
  | {
      readonly code:
        "zero-sum" | "no-seats" | "lots-twice" | "levelling-waits" | "no-seat-cost" | "quota-zero";
    }
  /** A rule may be followed by a colon and one of its values. */
  | { readonly code: "rules-conflict"; readonly rule: string; readonly other: string }
  | { readonly code: "rule-needs"; readonly rule: string; readonly needs: string[] }
  | {
      readonly code: "no-room-to-grow" | "not-foreseeable" | "no-divisor" | "no-quotients";
      readonly rule: string;
    }
  | { readonly code: "outside-bounds" | "party-differs"; readonly rule: string; readonly list: number }
  | { readonly code: "levelling-unplaced"; readonly parties: number[]; readonly seats: number }
  /** A tie with too many ways to follow, or with some that have no result. */
  | {
      readonly code: "open-tie";
      readonly lists: number[];
      readonly seats: number;
      readonly level: Level;
    }
  | {
      readonly code:
        | "too-few-seats"
        | "won-exceed"
        | "bonus-exceeds"
        | "party-seats-differ"
        | "minimums-exceed"
        | "maximums-short"
        | "total-too-low"
        | "total-too-high";
      readonly seats: number;
      readonly bound: number;
    }
  | {
      readonly code: "quota-overfills" | "quota-underfills";
      readonly quota: number;
      readonly filled: number;
      readonly seats: number;
    }
  | {
      readonly code:
        | "empty-range"
        | "sub-alliance-alone"
        | "party-twice"
        | "infinite-index"
        | "majority-impossible"
        | "bonus-alone"
        | "region-differs";
      readonly list: number;
    }
  | { readonly code: "not-convex"; readonly list: number; readonly units: number }
  | { readonly code: "tied-totals"; readonly parties: number[] }
  | {
      readonly code: "parties-without-room" | "districts-unfilled" | "winners-without-seats";
      readonly parties: number[];
      readonly districts: number[];
      readonly needed: number;
      readonly available: number;
    };

/** Thrown for bad input and impossible rules. A tie is one only where its outcomes cannot be told. */
export class ApportionmentError extends Error {
  override readonly name = "ApportionmentError";

  constructor(
    readonly problem: Problem,
    readonly place: Place = {},
  ) {
    const { code, ...details } = { ...problem, ...place };
    const facts = Object.entries(details).map(([key, value]) => `${key}: ${String(value)}`);
    super(facts.length > 0 ? `${code} (${facts.join(", ")})` : code);
  }
}

export function invalid(argument: string, index?: number): ApportionmentError {
  return new ApportionmentError({ code: "invalid", argument, ...(index === undefined ? {} : { index }) });
}

/** The result of `work`, or the reason why there is none. */
export function attempt<T>(work: () => T): T | ApportionmentError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ApportionmentError) return error;
    throw error;
  }
}
