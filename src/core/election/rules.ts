import { sumOf } from "../numbers/integers";

/** One value for all lists, or one for each. */
export type PerList<T> = T | readonly T[];

/** An alliance's label. Nothing, 0 and `""` mean that the list stands alone. */
export type Label = string | number | null | undefined;

/** The number drawn for each list: the lower one wins, and a missing one leaves the tie open. */
export type Lots = readonly (number | undefined)[];

/** A rule for ties, or the drawn lots. */
export type TieRule = "flag" | "order" | "votes" | "swiss" | Lots;

export const OVERHANGS = ["absorb", "add", "level", "return"] as const;
export const PLACINGS = ["votes", "seat cost", "share"] as const;
export const MAJORITIES = ["within", "add", "cap"] as const;
/** The bonuses that follow from the size of the house, or in Greece from the winner's share. */
export const BONUSES = ["half", "quarter", "two thirds", "greek"] as const;

export type Overhang = (typeof OVERHANGS)[number];
export type Majority = (typeof MAJORITIES)[number];
export type Bonus = number | (typeof BONUSES)[number];

export interface TieRules {
  readonly ties?: TieRule;
  /** For what the rule in `ties` leaves open. */
  readonly lots?: Lots;
}

export interface Rules extends TieRules {
  /** Each list's district, as an index into the seats. */
  readonly districts?: readonly number[];
  /** Each list's party, numbered from 0. Without it every list is a party of its own. */
  readonly parties?: readonly number[];
  /** Local to the district. */
  readonly alliances?: readonly Label[];
  /** Local to the alliance. */
  readonly subAlliances?: readonly Label[];
  /** The least share of the district's votes. */
  readonly threshold?: PerList<number>;
  /** The least number of votes in the district. */
  readonly thresholdVotes?: PerList<number>;
  /** The party's least share of the votes of all districts. */
  readonly nationalThreshold?: PerList<number>;
  /** Counts in the totals for thresholds, and wins nothing. */
  readonly exclude?: PerList<boolean>;
  readonly min?: PerList<number>;
  /** `Infinity` for no limit. */
  readonly max?: PerList<number>;
  readonly firstDivisor?: number;
  /** Rising, and continued by their last difference. */
  readonly divisors?: readonly number[];
  readonly quota?: number;
  /** Which of the two thresholds must be reached: `both`, and under the biproportional method `either`, by default. */
  readonly quorum?: "either" | "both";
  /** Seats that a list holds already. They are part of the seats and of the result. */
  readonly won?: PerList<number>;
  /** A party that holds so many seats is free of thresholds. */
  readonly exempt?: number;
  /** What becomes of seats held beyond a share. */
  readonly overhang?: Overhang;
  /** In all, or for each district. Under `folketing`, for each region. */
  readonly levellingSeats?: number | readonly number[];
  /** The party's least share of all votes for the count of all seats. */
  readonly levellingThreshold?: PerList<number>;
  /** Which of a party's lists gets a levelling seat. */
  readonly placing?: (typeof PLACINGS)[number];
  /** For `folketing`: each list's region, as an index into the levelling seats. */
  readonly regions?: readonly number[];
  /** Seats that go to the strongest list first. */
  readonly bonus?: Bonus;
  /** `exact`: the strongest list gets nothing but its bonus. */
  readonly bonusAs?: "extra" | "exact";
  /** How more than half of the votes relates to more than half of the seats. */
  readonly majority?: Majority;
  /** Biproportional: what the national threshold is a share of. */
  readonly quorumBase?: "votes" | "voters";
  /** Biproportional: each party's total, in place of the upper apportionment. */
  readonly partySeats?: readonly number[];
  /** Biproportional: how votes are divided by the district's seats before a party's are added up. */
  readonly weighting?: "exact" | "rounded" | "none";
  /** Biproportional: the strongest list of each district gets a seat there, or only if its party has one. */
  readonly districtWinner?: boolean | "where possible";
}

export function valueFor<T extends number | boolean>(
  values: PerList<T> | undefined,
  list: number,
): T | undefined {
  return typeof values === "object" ? values[list] : values;
}

/** The levelling seats of each district or region, or as one entry those of the whole election. */
export function levellingSeatsOf({ levellingSeats = 0 }: Rules): readonly number[] {
  return typeof levellingSeats === "number" ? [levellingSeats] : levellingSeats;
}

/** The districts' seats and the levelling seats: the house before any rule makes it grow. */
export function regularHouse(seats: readonly number[], rules: Rules): number {
  return sumOf(seats) + sumOf(levellingSeatsOf(rules));
}

export function districtOf(rules: Rules, list: number): number {
  return rules.districts?.[list] ?? 0;
}

export function partyOf(rules: Rules, list: number): number {
  return rules.parties?.[list] ?? list;
}
