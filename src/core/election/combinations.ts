import { checkLimit } from "../limits";
import type { Method, MethodName } from "../methods/catalogue";
import { seatsEveryone } from "../methods/contest";
import { ApportionmentError, invalid } from "../problem";
import { levellingSeatsOf, regularHouse, type Rules } from "./rules";

/** A rule, or after a colon one of its values. */
type Condition = keyof Rules | `${keyof Rules}:${string}`;

/** A rule that qualifies another would be ignored without it. */
const NEEDS: Partial<Record<keyof Rules, readonly (keyof Rules)[]>> = {
  overhang: ["won", "levellingSeats"],
  exempt: ["won", "levellingSeats"],
  placing: ["levellingSeats"],
  levellingThreshold: ["levellingSeats"],
  bonusAs: ["bonus"],
  quorumBase: ["nationalThreshold"],
};

/** No law that we know joins these, so any result would be a guess at what is meant. */
const CONFLICTS: readonly (readonly [Condition, ...Condition[]])[] = [
  ["alliances", "won", "majority:add", "levellingSeats"],
  ["bonus", "won", "majority", "levellingSeats"],
  ["majority", "overhang:add", "overhang:level"],
  ["levellingSeats", "min", "max"],
  ["partySeats", "threshold", "thresholdVotes", "nationalThreshold", "quorum", "weighting"],
];

const GROWING: readonly Condition[] = ["overhang:add", "overhang:level", "majority:add"];

/** A column of blanks sets no rule. */
export function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isSet) : Boolean(value) && value !== Infinity;
}

/** 0 is a value like any other for the most seats and for levelling seats, and sets none of the other rules. */
export function isInForce(rules: Rules, condition: Condition): boolean {
  const [rule, value] = condition.split(":") as [keyof Rules, string?];
  if (value) return rules[rule] === value;
  if (rule === "max") return [rules.max].flat().some(Number.isFinite);
  return rule === "levellingSeats" ? rules[rule] !== undefined : isSet(rules[rule]);
}

/** Whether the house may end with more seats than it is given. */
export function canGrow({ rules }: { readonly rules: Rules }): boolean {
  return GROWING.some((condition) => isInForce(rules, condition));
}

export function checkCombinations(rules: Rules, method: MethodName, districts: number): void {
  const holds = (condition: Condition): boolean => isInForce(rules, condition);
  const refuse = (rule: string, others: readonly Condition[]): void => {
    const other = others.find(holds);
    if (other) throw new ApportionmentError({ code: "rules-conflict", rule, other });
  };
  const need = (rule: string, needs: readonly (keyof Rules)[]): void => {
    if (needs.every((base) => rules[base] === undefined))
      throw new ApportionmentError({ code: "rule-needs", rule, needs: [...needs] });
  };

  for (const [rule, needs] of Object.entries(NEEDS)) {
    if (rules[rule as keyof Rules] !== undefined) need(rule, needs);
  }
  for (const [rule, ...others] of CONFLICTS) if (holds(rule)) refuse(rule, others);
  if (method === "folketing") for (const base of ["levellingSeats", "regions"] as const) need(method, [base]);
  if (rules.levellingSeats === undefined) {
    if (districts > 1) refuse("districts", ["bonus", "majority"]);
  } else if (typeof rules.levellingSeats === "object") {
    const rule = GROWING.find(holds);
    if (rule) throw new ApportionmentError({ code: "no-room-to-grow", rule });
  }
}

/** The levelling seats must go with the districts, the regions and the method. */
export function checkLevelling(
  rules: Rules,
  name: MethodName,
  seats: readonly number[],
  method: Method,
): void {
  const { levellingSeats, regions, districts } = rules;
  const all = levellingSeatsOf(rules);
  checkLimit("seats", regularHouse(seats, rules));
  // A first seat that costs nothing would go to every list of a party before any second.
  if (seatsEveryone(method))
    throw new ApportionmentError({ code: "inapplicable", rule: "levellingSeats", method: name });
  if (!regions) {
    if (typeof levellingSeats === "object" && all.length !== seats.length) throw invalid("levellingSeats");
    return;
  }
  const regionOf = new Map<number, number>();
  regions.forEach((region, list) => {
    if (region >= all.length) throw invalid("regions", list);
    const district = districts?.[list] ?? 0;
    if ((regionOf.get(district) ?? region) !== region)
      throw new ApportionmentError({ code: "region-differs", list });
    regionOf.set(district, region);
  });
}
