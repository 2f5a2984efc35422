import { apportion } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readElection } from "../election/read";
import { cellsOf, inShape } from "../spill";

/** APPORTION, and APPORTION_A, _R and _Z. */
export function seats(call: Call): Result {
  const { votes, seats, method, rules, display, layout } = readElection(call);
  return inShape(cellsOf(call, apportion(votes, seats, method, rules), display), layout);
}
