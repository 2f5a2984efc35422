import { findMethod, type MethodName, type PresetName } from "../../core";
import {
  FUNCTION_NAMES,
  SIGNATURES,
  findOption,
  type FunctionName,
  type OptionName,
  type ParameterName,
} from "../../functions";
import { quote, unquote } from "./literals";
import { argumentsAt, tokenize } from "./tokens";

/** An option with its value; without `option`, one argument that is not known by name, such as a range of rules. */
export interface Rule {
  readonly option?: OptionName;
  /** The option's name as the formula spells it. */
  readonly spelling?: string;
  readonly value: string;
}

/** One of our formulas. Every argument is its text as written, so that printing loses nothing. */
export interface Call {
  /** What surrounds the call, such as `=IFERROR(` and `, "")`. */
  readonly before: string;
  readonly after: string;
  readonly name: FunctionName;
  /** One for each parameter of the signature; `""` where it is left out. */
  readonly parameters: readonly string[];
  readonly rules: readonly Rule[];
  /** The electoral system that the user chose. It is no part of the formula. */
  readonly system?: PresetName;
}

/** The options that describe the user's table, and not the law. */
export const OF_THE_TABLE: readonly OptionName[] = [
  "add up",
  "by",
  "names",
  "districts",
  "alliances",
  "sub-alliances",
  "exclude",
];

/** The rules that stay when the table is read anew. */
export const rulesOfLaw = ({ rules }: Call): Rule[] =>
  rules.filter(({ option }) => !option || !OF_THE_TABLE.includes(option));

export function newCall(
  name: FunctionName,
  parameters: readonly string[],
  rules: readonly Rule[] = [],
): Call {
  return { before: "=", after: "", name, parameters, rules };
}

function readRules(args: string[]): Rule[] {
  const rules: Rule[] = [];
  for (let at = 0; at < args.length; at++) {
    const name = unquote(args[at]);
    const option = name !== undefined && at + 1 < args.length ? findOption(name) : undefined;
    rules.push(option ? { option, spelling: args[at], value: args[++at] } : { value: args[at] });
  }
  return rules;
}

/** The first call of one of our functions in a formula. `prefix` is the workbook's namespace. */
export function parseCall(formula: string, prefix = ""): Call | undefined {
  for (const { text, start } of tokenize(formula)) {
    const open = start + text.length;
    if (formula[open] !== "(") continue;
    const name = FUNCTION_NAMES.find((known) => (prefix + known).toUpperCase() === text.toUpperCase());
    const found = name && argumentsAt(formula, open);
    if (!found) continue;
    const { parameters, lastOptional } = SIGNATURES[name];
    // The functions let the options follow at once where the last parameter is left out.
    const skips = lastOptional && findOption(unquote(found.args[parameters.length - 1] ?? ""));
    const given = found.args.slice(0, parameters.length - (skips ? 1 : 0));
    return {
      before: formula.slice(0, start),
      after: formula.slice(found.end),
      name,
      parameters: parameters.map((_, index) => given[index] ?? ""),
      rules: readRules(found.args.slice(given.length)),
    };
  }
  return undefined;
}

/** The arguments after the parameters. An option that has no value yet is left out. */
export function ruleArguments(call: Call): string[] {
  return call.rules.flatMap(({ option, spelling, value }) => {
    if (!option) return [value];
    return value === "" ? [] : [spelling ?? quote(option), value];
  });
}

export function printCall(call: Call, prefix = ""): string {
  const args = [...call.parameters, ...ruleArguments(call)];
  while (args.at(-1) === "") args.pop();
  return `${call.before}${prefix}${call.name}(${args.join(", ")})${call.after}`;
}

/** Whether the call spills seats in the shape of its votes. */
export function givesSeats(call: Call): boolean {
  return call.name === "APPORTION" || SIGNATURES[call.name].method !== undefined;
}

export function parameterOf(call: Call, parameter: ParameterName): string | undefined {
  const { parameters, method } = SIGNATURES[call.name];
  return parameter === "method" && method ? quote(method) : call.parameters[parameters.indexOf(parameter)];
}

/** Undefined where the method comes from a cell, or the function takes none. */
export function methodOf(call: Call): MethodName | undefined {
  const text = unquote(parameterOf(call, "method") ?? "");
  return text === undefined ? undefined : findMethod(text);
}

export function withParameter(call: Call, parameter: ParameterName, value: string): Call {
  const { parameters } = SIGNATURES[call.name];
  return {
    ...call,
    parameters: call.parameters.map((old, index) => (parameters[index] === parameter ? value : old)),
  };
}

/** A, R and Z have functions of their own, so a change of method may change the function. */
export function withMethod(call: Call, method: MethodName): Call {
  if (methodOf(call) === method) return call;
  if (!givesSeats(call)) return withParameter(call, "method", quote(method));
  const own = FUNCTION_NAMES.find((name) => SIGNATURES[name].method === method);
  const [votes, seats] = call.parameters;
  return {
    ...call,
    name: own ?? "APPORTION",
    parameters: own ? [votes, seats] : [votes, seats, quote(method)],
  };
}

export function ruleOf(call: Call, option: OptionName): string | undefined {
  return call.rules.find((rule) => rule.option === option)?.value;
}

/** Sets an option where it stands, adds it at the end, or without a value removes it. */
export function withRule(call: Call, option: OptionName, value: string | undefined): Call {
  if (value === undefined) return { ...call, rules: call.rules.filter((rule) => rule.option !== option) };
  if (ruleOf(call, option) === undefined) return { ...call, rules: [...call.rules, { option, value }] };
  return { ...call, rules: call.rules.map((rule) => (rule.option === option ? { ...rule, value } : rule)) };
}

/** Carries the changes from `base` to `draft` over to `latest`, which is `base` after the sheet has changed it. */
export function carryOver(base: Call, draft: Call, latest: Call): Call {
  const method = methodOf(draft);
  let merged = method && method !== methodOf(base) ? withMethod(latest, method) : latest;
  for (const parameter of SIGNATURES[draft.name].parameters) {
    const value = parameterOf(draft, parameter) ?? "";
    if (value !== parameterOf(base, parameter)) merged = withParameter(merged, parameter, value);
  }
  for (const { option } of [...base.rules, ...draft.rules]) {
    if (option && ruleOf(draft, option) !== ruleOf(base, option)) {
      merged = withRule(merged, option, ruleOf(draft, option));
    }
  }
  return "system" in draft ? { ...merged, system: draft.system } : merged;
}
