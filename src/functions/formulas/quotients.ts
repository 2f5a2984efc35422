import { asShown, quotients as quotientsOf } from "../../core";
import { messages } from "../../text/formulas";
import type { Call } from "../call";
import type { Result, ResultCell } from "../cell";
import { readContest } from "../input/read";
import { choiceOf } from "../read/names";
import { checkResultSize } from "../spill";

const shown = (value: number): ResultCell => (Number.isFinite(value) ? asShown(value) : "∞");

/** APPORTION_QUOTIENTS. */
export function quotients(call: Call): Result {
  const { counts, seats, method, rules, naming } = readContest(call, call.argument("seats"));
  const option = call.options.get("show");
  const show = option ? choiceOf(option, ["quotients", "ranks", "order", "divisors"]) : "quotients";
  const table = quotientsOf(counts, seats[0], method, rules);
  if (show === "divisors") return [table.divisors.map(shown)];
  if (show === "order") {
    checkResultSize(3 * table.winners.length);
    const text = messages[call.language];
    return table.winners.map(({ place, list, value }) => [place, naming.name(text, list), shown(value)]);
  }
  const grid = table.quotients.map((row) =>
    table.divisors.map((_, column): ResultCell => (row && show === "quotients" ? shown(row[column]) : "")),
  );
  if (show === "ranks") for (const { place, list, column } of table.winners) grid[list][column] = place;
  return grid;
}
