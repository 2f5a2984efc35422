import type { Area } from "../../sheet";
import { newCall, parameterOf, ruleOf, withParameter, withRule, type Call } from "../call/call";

export const TASKS = ["split", "percent", "table"] as const;
export type Task = (typeof TASKS)[number];

/** A task of rounding that has no formula yet. */
export interface RoundingDraft {
  readonly task: Task;
  /** Where to look for the figures. */
  readonly at: Area;
  /** The selection that it has last answered. */
  readonly seen: Area;
  readonly choices: Call;
  /** What the user has given in place of what was found. */
  readonly own: { readonly values?: string; readonly groups?: string; readonly place?: string };
}

const FIRST: Record<Task, Call> = {
  split: newCall("APPORTION_ROUND", ["", "2"], [{ option: "total", value: "" }]),
  percent: newCall("APPORTION_ROUND", ["", "3"], [{ option: "total", value: "100%" }]),
  table: newCall("APPORTION_ROUND", ["", "0"]),
};

export function newRounding(task: Task, at: Area, seen = at): RoundingDraft {
  return { task, at, seen, choices: FIRST[task], own: {} };
}

/** What the figures suggest for a draft's fields. */
export type Suggested = Required<RoundingDraft["own"]>;

export function callOf({ choices, own }: RoundingDraft, suggested: Suggested): Call {
  const { values, groups } = { ...suggested, ...own };
  return withRule(withParameter(choices, "values", values), "groups", groups || undefined);
}

/** Keeps only what differs from the suggestion, so that the rest goes on following the table. */
export function withCall(draft: RoundingDraft, call: Call, suggested: Suggested): RoundingDraft {
  const [values, groups] = [parameterOf(call, "values") ?? "", ruleOf(call, "groups") ?? ""];
  const { place } = draft.own;
  return {
    ...draft,
    choices: call,
    own: {
      ...(place !== undefined && { place }),
      ...(values !== suggested.values && { values }),
      ...(groups !== suggested.groups && { groups }),
    },
  };
}

export const isPercent = (call: Call): boolean => ruleOf(call, "total")?.endsWith("%") ?? false;

/** The task that a formula in the sheet does. */
export function taskOf(call: Call): Task {
  return isPercent(call) ? "percent" : ruleOf(call, "total") === undefined ? "table" : "split";
}

/** What the user has yet to give, by the key of its wording. A split without its amount would be a mere rounding. */
export function lackOf(task: Task, call: Call): "needsValues" | "needsAmount" | undefined {
  if (!parameterOf(call, "values")) return "needsValues";
  return task === "split" && !ruleOf(call, "total") ? "needsAmount" : undefined;
}

/** The sums that a table keeps under these groups: those of its rows, at the right, and of its columns, below. */
export function sumsKept(groups = ""): { hasRight: boolean; hasBelow: boolean } {
  return { hasRight: !/"columns"/.test(groups), hasBelow: !/"rows"/.test(groups) };
}
