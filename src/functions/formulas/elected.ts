import { elected as electedOf, indices, type CandidateRules } from "../../core";
import { messages, protocolText, type Messages } from "../../text/formulas";
import type { Call } from "../call";
import type { Result, ResultCell } from "../cell";
import { Refusal } from "../errors/refusal";
import { tieError } from "../errors/ties";
import { spreadOver } from "../input/layout";
import { OptionValues } from "../options/values";
import { badCell, checkLine, sizeOf } from "../read/grid";
import { labelKey, labelText } from "../read/labels";
import { choiceOf } from "../read/names";
import { numbersOf, seatRules } from "../read/numbers";
import type { Grid } from "../read/range";
import { checkResultSize, sideBySide } from "../spill";

/** APPORTION_ELECTED. */
export function elected(call: Call): Result {
  const grid = call.argument("candidate_votes");
  checkLine(grid);
  const votes = numbersOf(grid, { decimal: call.decimal });
  const spread = spreadOver({ kind: "contest", rows: grid.rows, columns: grid.columns }, grid.name);
  const values = new OptionValues(call.options, votes.length, spread);
  const [labels, districts, names] = [
    call.argument("lists"),
    call.options.get("districts"),
    call.options.get("names"),
  ];
  const [listKeys, districtKeys] = [labels, districts].map((own) => own && values.labelKeys(own));
  const nameAt = names && spread(names);
  const table = listSeatsOf(call, call.argument("list_seats"), districts ? 3 : 2);

  const numbers = new Map([...table.keys()].map((key, list) => [key, list]));
  const isGap = votes.map((count, row) => count === 0 && listKeys?.[row] === "");
  const lists = votes.map((_, row) => {
    const list = isGap[row] ? table.size : numbers.get(keyOf(districtKeys?.[row], listKeys?.[row]));
    if (list !== undefined) return list;
    const unlabelled = [labels, districts].find(
      (own, at) => own && [listKeys, districtKeys][at]?.[row] === "",
    );
    const blamed = unlabelled ?? labels;
    throw badCell(blamed, spread(blamed)(row), (text) =>
      unlabelled ? text.labelMissing : text.listWithoutSeats,
    );
  });

  const { ties, lots } = values.ties(["flag", "order"]);
  const rules = {
    ties,
    lots,
    exclude: values.rule("exclude"),
    preferenceThreshold: values.rule("preference threshold"),
  };
  const result = electedOf(votes, lists, [...table.values(), 0], rules as CandidateRules);
  const name = (text: Messages, row: number): string =>
    (nameAt && labelText(names.cells[nameAt(row)])) || text.candidate(row + 1);
  const cells: ResultCell[] = result.elected.map((each, row) => (isGap[row] ? "" : (each ?? "")));
  for (const tie of result.ties) {
    const error = tieError({ text: call.text, naming: { list: name, claimant: name } }, tie);
    for (const row of tie.lists) cells[row] = error;
  }
  const show = call.options.get("show");
  if (!show || choiceOf(show, ["ranks", "order"]) === "ranks")
    return sideBySide([cells, result.ranks.map((rank, row) => (isGap[row] ? "" : (rank ?? "")))], grid);

  const words = protocolText[call.language];
  const seats = [...table.values()];
  const rankOf = (row: number): number => result.ranks[row] ?? 0;
  const inLine = indices(votes.length)
    .filter((row) => !isGap[row] && rankOf(row) > 0)
    .sort((row, other) => lists[row] - lists[other] || rankOf(row) - rankOf(other));
  const statusOf = (row: number): ResultCell => {
    if (cells[row] !== false) return cells[row] === true ? words.elected : cells[row];
    // A list without a seat has none to pass on.
    return seats[lists[row]] > 0 ? words.substitute(String(rankOf(row) - seats[lists[row]])) : "";
  };
  const labelled = [districts, labels].flatMap((own) => (own ? [[own, spread(own)] as const] : []));
  const { heads, levels } = words;
  checkResultSize(6 * inLine.length);
  return [
    [
      ...(districts ? [levels.district] : []),
      heads.list,
      heads.rank,
      heads.candidate,
      heads.votes,
      words.result,
    ],
    ...inLine.map((row) => [
      ...labelled.map(([own, cellFor]) => labelText(own.cells[cellFor(row)])),
      rankOf(row),
      name(messages[call.language], row),
      votes[row],
      statusOf(row),
    ]),
  ];
}

function keyOf(district: string | undefined, list: string | undefined): string {
  return JSON.stringify([district ?? "", list]);
}

/** A row for each list: its district if there are any, its label, and its seats. */
function listSeatsOf(call: Call, grid: Grid, width: number): Map<string, number> {
  const { rows, columns, cells } = grid;
  if (columns !== width && rows !== width) throw new Refusal((text) => text.listSeats(sizeOf(grid)));
  const at = (line: number, field: number): number =>
    columns === width ? line * width + field : field * columns + line;
  const lines = indices(cells.length / width);
  const counts = new Set(lines.map((line) => at(line, width - 1)));
  const figures = { ...grid, cells: cells.map((cell, index) => (counts.has(index) ? cell : null)) };
  const seats = numbersOf(figures, seatRules(call.decimal));

  const table = new Map<string, number>();
  for (const line of lines) {
    const label = at(line, width - 2);
    const key = keyOf(width === 3 ? labelKey(cells[at(line, 0)]) : "", labelKey(cells[label]));
    if (labelKey(cells[label]) === "") continue;
    if (table.has(key)) throw badCell(grid, label, (text) => text.listTwice);
    table.set(key, seats[at(line, width - 1)]);
  }
  return table;
}
