import { INDEX_NAMES, disproportionality as indexOf } from "../../core";
import { fifteenDigits } from "../../core/numbers/short-decimal";
import type { Call } from "../call";
import type { Result } from "../cell";
import { checkLine, isLine, sizeOf } from "../read/grid";
import { choiceOf } from "../read/names";
import { numbersOf, seatRules } from "../read/numbers";
import { Refusal } from "../refusal";

/** APPORTION_INDEX. */
export function disproportionality(call: Call): Result {
  const [votes, seats] = [call.argument("votes"), call.argument("seats_won")];
  checkLine(votes);
  if (!isLine(seats) || seats.cells.length !== votes.cells.length) {
    throw new Refusal((text) => text.unequalSize(seats.name, sizeOf(seats), votes.name, sizeOf(votes)));
  }
  const index = choiceOf(call.argument("index"), INDEX_NAMES);
  const { decimal } = call;
  return [
    [fifteenDigits(indexOf(numbersOf(votes, { decimal }), numbersOf(seats, seatRules(decimal)), index))],
  ];
}
