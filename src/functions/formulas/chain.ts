import { ApportionmentError, apportioner } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { readContest } from "../input/read";
import { gridOf } from "../read/grid";
import { numbersOf, seatRules } from "../read/numbers";
import { cellsOf, sideBySide } from "../spill";
import { checkSizes, seriesOf } from "./series";

/** APPORTION_CHAIN. */
export function chain(call: Call): Result {
  const { votes, counts, method, rules, display, layout } = readContest(call, gridOf("seats", 0));
  const sizes = call.argument("house_sizes");
  checkSizes(sizes, votes.length);
  const houses = numbersOf(sizes, seatRules(call.decimal));
  if (houses.some((seats) => seats > 0) && votes.every((count) => count === 0))
    throw new ApportionmentError({ code: "no-votes" });
  const apportionTo = apportioner(counts, method, rules);
  return sideBySide(
    seriesOf(call, houses, votes.length, (seats) => cellsOf(call, apportionTo(seats), display)),
    layout,
  );
}
