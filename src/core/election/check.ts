import { familyOf, type Family, type MethodName } from "../methods/catalogue";
import { ApportionmentError, invalid } from "../problem";
import { BONUSES, MAJORITIES, OVERHANGS, PLACINGS, type Rules, type TieRules } from "./rules";

interface Requirement {
  readonly accepts: (value: unknown) => boolean;
  /** `each`: an array with a value for each list. `either`: that, or one value. `several`: any array. */
  readonly form?: "each" | "either" | "several";
  readonly families?: readonly Family[];
}

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
export const isVotes = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;
const isLabel = (value: unknown): boolean =>
  value == null || typeof value === "string" || typeof value === "number";
const isShare = (value: unknown): boolean => typeof value === "number" && value >= 0 && value < 1;
export const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isDivisor = (value: unknown): boolean => typeof value === "number" && value >= 1e-15 && value <= 1e15;
const isOneOf =
  (...choices: unknown[]) =>
  (value: unknown): boolean =>
    choices.includes(value);

const POOLING: Family[] = ["divisor", "quota"];
const BY_DISTRICT: Family[] = [...POOLING, "swiss-cantons"];
const LEVELLING: Family[] = ["divisor", "folketing"];

const REQUIREMENTS: Record<keyof Rules, Requirement> = {
  districts: { accepts: isCount, form: "each" },
  parties: { accepts: isCount, form: "each" },
  alliances: { accepts: isLabel, form: "each", families: POOLING },
  subAlliances: { accepts: isLabel, form: "each", families: POOLING },
  threshold: { accepts: isShare, form: "either" },
  nationalThreshold: { accepts: isShare, form: "either" },
  thresholdVotes: { accepts: isVotes, form: "either" },
  exclude: { accepts: isBoolean, form: "either" },
  min: { accepts: isCount, form: "either", families: BY_DISTRICT },
  max: {
    accepts: (value) => value === Infinity || isCount(value),
    form: "either",
    families: [...BY_DISTRICT, "dutch-council"],
  },
  firstDivisor: { accepts: isDivisor, families: ["divisor"] },
  divisors: { accepts: (value) => value === 0 || isDivisor(value), form: "several", families: ["divisor"] },
  quota: { accepts: (value) => Number.isFinite(value) && (value as number) > 0, families: ["quota"] },
  ties: { accepts: () => true },
  lots: { accepts: () => true },
  quorum: { accepts: isOneOf("either", "both") },
  won: { accepts: isCount, form: "either", families: POOLING },
  exempt: { accepts: (value) => isCount(value) && value !== 0, families: POOLING },
  overhang: { accepts: isOneOf(...OVERHANGS), families: POOLING },
  levellingSeats: { accepts: (value) => [value].flat().every(isCount), families: LEVELLING },
  levellingThreshold: { accepts: isShare, form: "either", families: LEVELLING },
  placing: { accepts: isOneOf(...PLACINGS), families: ["divisor"] },
  regions: { accepts: isCount, form: "each", families: ["folketing"] },
  bonus: { accepts: (value) => isCount(value) || isOneOf(...BONUSES)(value), families: POOLING },
  bonusAs: { accepts: isOneOf("extra", "exact"), families: POOLING },
  majority: { accepts: isOneOf(...MAJORITIES), families: POOLING },
  quorumBase: { accepts: isOneOf("votes", "voters"), families: ["biproportional"] },
  partySeats: { accepts: isCount, form: "several", families: ["biproportional"] },
  weighting: { accepts: isOneOf("exact", "rounded", "none"), families: ["biproportional"] },
  districtWinner: { accepts: isOneOf(true, false, "where possible"), families: ["biproportional"] },
};

export function ruleApplies(rule: keyof Rules, method: MethodName): boolean {
  return REQUIREMENTS[rule].families?.includes(familyOf(method)) ?? true;
}

/** Programs may be written without types, and a misspelt rule must not pass for no rule. */
export function checkKeys(argument: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== "object" || given === null) throw invalid(argument);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw invalid(unknown);
}

export function checkEach(
  argument: string,
  values: unknown,
  accepts: (value: unknown) => boolean,
  length?: number,
): void {
  if (!Array.isArray(values) || (length !== undefined && values.length !== length)) throw invalid(argument);
  const index = values.findIndex((value) => !accepts(value));
  if (index >= 0) throw invalid(argument, index);
}

export function checkPerList(
  argument: string,
  values: unknown,
  accepts: (value: unknown) => boolean,
  lists: number,
): void {
  if (Array.isArray(values)) checkEach(argument, values, accepts, lists);
  else if (values !== undefined && !accepts(values)) throw invalid(argument);
}

export function checkTieRules({ ties, lots }: TieRules, lists: number, named: readonly string[]): void {
  const isLot = (lot: unknown): boolean => lot === undefined || Number.isFinite(lot);
  if (Array.isArray(ties)) checkEach("ties", ties, isLot, lists);
  else if (ties !== undefined && !named.includes(ties as string)) throw invalid("ties");
  if (lots === undefined) return;
  checkEach("lots", lots, isLot, lists);
  if (Array.isArray(ties)) throw new ApportionmentError({ code: "lots-twice" });
}

export function checkRules(rules: Rules, method: MethodName, lists: number): void {
  checkKeys("rules", rules, Object.keys(REQUIREMENTS));
  for (const rule of Object.keys(rules) as (keyof Rules)[]) {
    const value = rules[rule];
    if (value === undefined) continue;
    if (!ruleApplies(rule, method)) throw new ApportionmentError({ code: "inapplicable", rule, method });
    const { accepts, form } = REQUIREMENTS[rule];
    if (form === "either") checkPerList(rule, value, accepts, lists);
    else if (form) checkEach(rule, value, accepts, form === "each" ? lists : undefined);
    else if (!accepts(value)) throw invalid(rule);
  }
  checkTieRules(rules, lists, ["flag", "order", "votes", "swiss"]);
  if (rules.ties === "swiss" && method !== "Z")
    throw new ApportionmentError({ code: "inapplicable", rule: "swiss", method });
}
