import { fifteenDigits, type ApportionmentError, type Problem } from "../../core";
import type { Call, Naming } from "../call";
import { CellError } from "../cell";
import { optionFor, type OptionName } from "../options/declarations";
import { shortened, type Position } from "../read/grid";
import { enumeration } from "./enumeration";
import { tieError } from "./ties";

/** These may end with further votes or with a lot, so they are not errors of the input. */
const PENDING: readonly Problem["code"][] = [
  "no-votes",
  "district-without-votes",
  "tied-totals",
  "levelling-waits",
  "open-tie",
];

/** The core's problem in words, with the user's names for its indices. */
export function errorOfProblem({ problem, place }: ApportionmentError, call: Call): CellError {
  const { text, naming } = call;
  const where = naming?.place(text, place).map(shortened) ?? [];
  const message = [...where, sentenceOf(problem, call)].join(": ");
  const blamed = blamedFor(problem, naming);
  return new CellError(
    PENDING.includes(problem.code) ? "#N/A" : "#VALUE!",
    message,
    blamed && { ...blamed, reword: (own) => `${own}: ${message}` },
  );
}

/** A rule of the core, with one of its values or without, as a formula has it. */
function asTyped(condition: string): string {
  const [rule, value] = condition.split(":");
  return `"${optionFor(rule) ?? rule}"${value ? ` = "${value}"` : ""}`;
}

function blamedFor(problem: Problem, naming: Naming | undefined): Position | undefined {
  switch (problem.code) {
    case "invalid": {
      const option = optionFor(problem.argument);
      return option && naming?.cellOf(option, problem.index ?? 0);
    }
    case "sub-alliance-alone":
      return naming?.cellOf("sub-alliances", problem.list);
    case "region-differs":
      return naming?.cellOf("regions", problem.list);
    case "outside-bounds":
    case "party-differs":
      return naming?.cellOf(optionFor(problem.rule) as OptionName, problem.list);
    case "party-twice":
      return naming?.cellOf("names", problem.list);
    case "not-convex":
      return { argument: "costs", row: problem.list, column: problem.units };
    default:
      return undefined;
  }
}

function sentenceOf(problem: Problem, call: Call): string {
  const { text, naming } = call;
  const { problems } = text;
  const list = (index: number): string => naming?.list(text, index) ?? text.list(index + 1);
  const several = (kind: "party" | "district", items: number[]): string =>
    enumeration(text, items, (item) => shortened(naming?.[kind](text, item) ?? ""));

  switch (problem.code) {
    case "invalid":
      return problems.invalid(optionFor(problem.argument) ?? problem.argument);
    case "inapplicable":
      return text.optionNotFor(optionFor(problem.rule) ?? problem.rule, problem.method);
    case "limit":
      return text.limits[problem.name](problem.limit);
    case "no-votes":
    case "district-without-votes":
    case "nobody-admitted":
    case "all-excluded":
    case "divisors-not-rising":
    case "one-contest-only":
    case "not-biproportional":
    case "zero-sum":
    case "no-seats":
    case "lots-twice":
    case "levelling-waits":
    case "no-seat-cost":
    case "quota-zero":
      return problems[problem.code];
    case "rules-conflict":
      return problems[problem.code](asTyped(problem.rule), asTyped(problem.other));
    case "rule-needs":
      return problems[problem.code](asTyped(problem.rule), problem.needs.map(asTyped));
    case "no-room-to-grow":
    case "not-foreseeable":
    case "no-divisor":
    case "no-quotients":
      return problems[problem.code](asTyped(problem.rule));
    case "outside-bounds":
    case "party-differs":
      return problems[problem.code](list(problem.list), asTyped(problem.rule));
    case "levelling-unplaced":
      return problems[problem.code](several("party", problem.parties), problem.seats);
    case "open-tie":
      return tieError(call, { ...problem, cause: problem }).message;
    case "won-exceed":
    case "bonus-exceeds":
    case "party-seats-differ":
    case "too-few-seats":
    case "minimums-exceed":
    case "maximums-short":
    case "total-too-low":
    case "total-too-high":
      return problems[problem.code](problem.seats, problem.bound);
    case "quota-overfills":
    case "quota-underfills":
      return problems[problem.code](fifteenDigits(problem.quota), problem.filled, problem.seats);
    case "empty-range":
    case "sub-alliance-alone":
    case "party-twice":
    case "infinite-index":
    case "majority-impossible":
    case "bonus-alone":
    case "region-differs":
      return problems[problem.code](list(problem.list));
    case "not-convex":
      return problems["not-convex"](list(problem.list), problem.units);
    case "tied-totals":
      return problems["tied-totals"](several("party", problem.parties));
    case "parties-without-room":
    case "districts-unfilled":
    case "winners-without-seats": {
      const { parties, districts, needed, available } = problem;
      return problems[problem.code](
        several("party", parties) || "–",
        several("district", districts) || "–",
        needed,
        available,
      );
    }
  }
}
