import { INDEX_NAMES, disproportionality as indexOf, fifteenDigits } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { Refusal } from "../errors/refusal";
import { readVotes } from "../input/votes";
import { checkLine, isLine, sizeOf } from "../read/grid";
import { choiceOf } from "../read/names";
import { numbersOf, seatRules } from "../read/numbers";

/** APPORTION_INDEX. */
export function disproportionality(call: Call): Result {
  const [votes, seats] = [readVotes(call), call.argument("seats_won")];
  checkLine({ ...votes, name: "votes" });
  if (!isLine(seats) || seats.cells.length !== votes.counts.length) {
    throw new Refusal((text) => text.unequalSize(seats.name, sizeOf(seats), "votes", sizeOf(votes)));
  }
  const index = choiceOf(call.argument("index"), INDEX_NAMES);
  return [[fifteenDigits(indexOf(votes.counts, numbersOf(seats, seatRules(call.decimal)), index))]];
}
