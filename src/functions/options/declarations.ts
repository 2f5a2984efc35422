import {
  BONUSES,
  MAJORITIES,
  METHOD_NAMES,
  OVERHANGS,
  PLACINGS,
  ruleApplies,
  type MethodName,
  type Rules,
} from "../../core";
import { LANGUAGES } from "../../text/languages";

/** What an option's value is. The reader, the pane's control and the reference all follow from it. */
export type OptionKind =
  | "labels" // a label for each list
  | "share" // from 0 to under 1
  | "votes" // a number of votes
  | "mark" // TRUE, 1 or x
  | "bound" // a whole number
  | "count" // a whole number of seats
  | "table" // a number for each district, region or party
  | "bonus" // a number of seats, or a choice
  | "number" // one number
  | "sequence" // rising numbers
  | "choice"
  | "ties" // a choice, or a range of lots
  | "lots" // a drawn number for each list
  | "switch"; // TRUE, FALSE or a choice

export interface OptionDeclaration {
  readonly kind: OptionKind;
  /** Takes one value for all or one for each list. */
  readonly perList?: boolean;
  readonly choices?: readonly string[];
  /** The core's rule that takes its value. Options without one shape the reading or the result. */
  readonly rule?: keyof Rules;
  /** The methods that it applies to: missing for all, and empty for an option of particular functions. */
  readonly methods?: readonly MethodName[];
}

const DECLARATIONS = {
  names: { kind: "labels", perList: true },
  districts: { kind: "labels", perList: true },
  "add up": { kind: "choice", choices: ["rows", "columns"] },
  by: { kind: "choice", choices: ["party"] },
  alliances: { kind: "labels", perList: true, rule: "alliances" },
  "sub-alliances": { kind: "labels", perList: true, rule: "subAlliances" },
  threshold: { kind: "share", perList: true, rule: "threshold" },
  "threshold votes": { kind: "votes", perList: true, rule: "thresholdVotes" },
  "national threshold": { kind: "share", perList: true, rule: "nationalThreshold" },
  exclude: { kind: "mark", perList: true, rule: "exclude" },
  min: { kind: "bound", perList: true, rule: "min" },
  max: { kind: "bound", perList: true, rule: "max" },
  won: { kind: "count", perList: true, rule: "won" },
  exempt: { kind: "count", rule: "exempt" },
  overhang: { kind: "choice", choices: OVERHANGS, rule: "overhang" },
  "levelling seats": { kind: "table", choices: ["one each"], rule: "levellingSeats" },
  "levelling threshold": { kind: "share", perList: true, rule: "levellingThreshold" },
  placing: { kind: "choice", choices: PLACINGS, rule: "placing" },
  regions: { kind: "labels", perList: true, rule: "regions" },
  bonus: { kind: "bonus", choices: BONUSES, rule: "bonus" },
  "bonus as": { kind: "choice", choices: ["extra", "exact"], rule: "bonusAs" },
  majority: { kind: "choice", choices: MAJORITIES, rule: "majority" },
  "first divisor": { kind: "number", rule: "firstDivisor" },
  divisors: { kind: "sequence", rule: "divisors" },
  quota: { kind: "number", rule: "quota" },
  ties: { kind: "ties", choices: ["flag", "fewest", "most", "order", "votes", "swiss"], rule: "ties" },
  lots: { kind: "lots", perList: true, rule: "lots" },
  decimal: { kind: "choice", choices: [".", ","] },
  language: { kind: "choice", choices: LANGUAGES },
  quorum: { kind: "choice", choices: ["either", "both"], rule: "quorum" },
  "quorum base": { kind: "choice", choices: ["votes", "voters"], rule: "quorumBase" },
  weighting: { kind: "choice", choices: ["exact", "rounded", "none"], rule: "weighting" },
  "district winner": { kind: "switch", choices: ["where possible"], rule: "districtWinner" },
  "party seats": { kind: "table", rule: "partySeats" },
  "preference threshold": { kind: "votes", perList: true, methods: [] },
  show: { kind: "choice", choices: ["quotients", "ranks", "order", "divisors"], methods: [] },
  total: { kind: "number", methods: [] },
  step: { kind: "number", methods: [] },
  groups: { kind: "labels", perList: true, choices: ["rows", "columns"], methods: [] },
} as const satisfies Record<string, OptionDeclaration>;

export type OptionName = keyof typeof DECLARATIONS;

/** The core says which methods a rule applies to. `methods` stays missing where that is all of them. */
function withMethods(declaration: OptionDeclaration): OptionDeclaration {
  const { rule } = declaration;
  const methods = METHOD_NAMES.filter((method) => !rule || ruleApplies(rule, method));
  return methods.length < METHOD_NAMES.length ? { ...declaration, methods } : declaration;
}

export const OPTION_NAMES = Object.keys(DECLARATIONS) as OptionName[];
export const OPTIONS = Object.fromEntries(
  OPTION_NAMES.map((name) => [name, withMethods(DECLARATIONS[name])]),
) as Record<OptionName, OptionDeclaration>;

export function appliesTo(option: OptionName, method: MethodName): boolean {
  return OPTIONS[option].methods?.includes(method) ?? true;
}

/** Whether its values may come as a table of names. */
export function takesNames(option: OptionName): boolean {
  const { kind, perList, rule } = OPTIONS[option];
  return (
    option === "regions" || Boolean(perList && rule && ["share", "votes", "bound", "count"].includes(kind))
  );
}

export function optionFor(rule: string): OptionName | undefined {
  return OPTION_NAMES.find((name) => OPTIONS[name].rule === rule);
}
