import { margins as marginsOf } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readElection } from "../election/read";
import { sideBySide } from "../spill";

/** APPORTION_MARGINS. */
export function margins(call: Call): Result {
  const { votes, seats, method, rules, layout } = readElection(call);
  const all = marginsOf(votes, seats, method, rules);
  return sideBySide([all.map(({ gain }) => gain ?? ""), all.map(({ spare }) => spare ?? "")], layout);
}
