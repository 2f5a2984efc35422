import type { Messages } from "../../text/formulas";
import type { Call } from "../call";
import { CellError } from "../cell";
import { OPTIONS, type OptionName } from "../options/declarations";
import { isLine, isRow, positionOf, shortened } from "../read/grid";
import { labelText } from "../read/labels";
import { findName } from "../read/names";
import type { GridCell } from "../read/range";
import type { Refusal } from "./refusal";

/** Besides the options for lists, these have a cell, a row or a column for each. */
const BY_LIST = ["votes", "candidate_votes", "lists", "targets", "values", "costs", "ties"];

export function errorOfRefusal({ word, code, blamed }: Refusal, call: Call): CellError {
  const { text } = call;
  if (!blamed) return new CellError(code, word(text, ""));
  const list = shortened(listAt(call, blamed));
  const place = placeIn(text, blamed) + (list && ` (${list})`);
  return new CellError(code, word(text, place), { ...positionOf(blamed), reword: (own) => word(text, own) });
}

/** Counted within the argument, since a function does not learn its address. */
function placeIn(text: Messages, { grid: { name, rows, columns }, index }: GridCell): string {
  const row = rows > 1 ? [text.row(Math.floor(index / columns) + 1)] : [];
  const column = columns > 1 ? [text.column((index % columns) + 1)] : [];
  return rows * columns > 1 ? text.inRange(name, [...row, ...column].join(` ${text.and} `)) : name;
}

/** The name of the list that a cell belongs to. It goes by the shapes alone, since reading has broken off. */
function listAt(call: Call, { grid, index }: GridCell): string {
  const { name, rows, columns } = grid;
  const names = call.options.get("names");
  const isOfLists = BY_LIST.includes(name) || (OPTIONS[name as OptionName]?.perList && name !== "districts");
  if (!names || grid.byList || !isOfLists || name === "names") return "";

  const { length } = names.cells;
  const across = listsRunAcross(call, grid);
  if (across !== undefined && isLine(names) && length === (across ? columns : rows)) {
    return labelText(names.cells[across ? index % columns : Math.floor(index / columns)]);
  }
  return names.rows === rows && names.columns === columns ? labelText(names.cells[index]) : "";
}

/** Undefined for a table that has no seats to tell by. */
function listsRunAcross(call: Call, grid: GridCell["grid"]): boolean | undefined {
  const summed = findName(call.options.get("add up")?.cells[0], ["rows", "columns"]);
  if (summed && grid.name === "votes") return summed === "rows";
  if (grid.name === "costs") return false;
  if (isLine(grid)) return isRow(grid);
  if (grid.name === "values") return false;
  const seats = call.shapeOf("seats");
  return seats.rows * seats.columns > 1 ? !isRow(seats) : undefined;
}
