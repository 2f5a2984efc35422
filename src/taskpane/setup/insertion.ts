import { appliesTo, type OptionName } from "../../functions";
import {
  HEADING,
  SHEET_COLUMNS,
  SHEET_ROWS,
  blockAt,
  cellAt,
  clearing,
  intersect,
  type Area,
  type Entry,
  type Sheet,
} from "../../sheet";
import type { Input, Source } from "../../tables";
import type { PaneText } from "../../text";
import type { Change } from "../count/count";
import { methodOf, printCall, ruleOf, type Call, type Rule } from "../call/call";
import { quote } from "../call/literals";
import { awayFrom, referenceTo, sheetNameOf } from "../call/references";
import { argumentAreas, type Scope } from "../call/resolve";
import { Refusal } from "../state/refusal";

export interface TableCall {
  readonly call: Call;
  /** The options that the table gives. */
  readonly fromTable: OptionName[];
  /** Columns of the table that the method has no use for. */
  readonly leftOut: OptionName[];
}

/** The user's choices together with the table's ranges, written from the sheet of the table's target. */
export function tableCallOf(choices: Call, source: Source, sheets: readonly Sheet[]): TableCall {
  const reference = ({ area }: Input): string => referenceTo(area, source.target.sheet, sheets);
  const method = methodOf(choices);
  const ranges = (Object.entries(source.options) as [OptionName, Input | undefined][]).flatMap(
    ([option, input]) => (input ? [{ option, value: reference(input) }] : []),
  );
  const given: Required<Pick<Rule, "option" | "value">>[] = source.addUp
    ? [{ option: "add up", value: quote(source.addUp) }, ...ranges, { option: "by", value: quote("party") }]
    : ranges;
  const offered = given.filter(({ option }) => ruleOf(choices, option) === undefined);
  const used = offered.filter(({ option }) => !method || appliesTo(option, method));
  return {
    call: {
      ...choices,
      parameters: [reference(source.votes), ...choices.parameters.slice(1)],
      rules: [...used, ...choices.rules],
    },
    fromTable: given.map(({ option }) => option),
    leftOut: offered.filter((rule) => !used.includes(rule)).map(({ option }) => option),
  };
}

/** Over a table of seats, its columns' labels, unless they stand above it already. Otherwise the word. */
function headingOf(spill: Area, source: Source, { book }: Scope, word: string): Entry[] {
  const labels = [source.options.names, source.options.districts].find(
    (input) => input?.area.rows === 1 && input.area.columns === spill.columns,
  )?.area;
  if (!labels || spill.columns === 1 || (labels.sheet === spill.sheet && labels.column === spill.column))
    return [word];
  return Array.from({ length: spill.columns }, (_, column) => ({
    formula: `=${referenceTo(cellAt(labels, 0, column), spill.sheet, book.sheets)}`,
  }));
}

/** A source's helper cells, a heading, and the formula with the cells that it spills into, which it clears. */
export function insertion(draft: Call, source: Source, place: Area, scope: Scope, text: PaneText): Change {
  const { book } = scope;
  const { rows, columns } = source.target;
  const spill = { ...place, rows, columns };
  if (spill.row + rows > SHEET_ROWS || spill.column + columns > SHEET_COLUMNS)
    throw new Refusal(text.setup.noRoom);
  const needed = [...argumentAreas(draft, scope), ...source.scaffold.map(({ area }) => area)];
  const isNeeded = (area: Area): boolean => needed.some((other) => intersect(other, area));
  if (isNeeded(spill)) throw new Refusal(text.setup.coversInput);

  const call = spill.sheet === scope.sheet ? draft : awayFrom(sheetNameOf(scope, book.sheets), draft);
  const result = clearing(spill);
  result.entries[0][0] = { formula: printCall(call, book.prefix) };
  const above = { ...spill, row: spill.row - 1 };
  const right = { ...HEADING, align: "right" } as const;
  const heading = source.addUp
    ? [blockAt(above, [[text.list]], HEADING), blockAt(cellAt(above, 0, 1), [[text.parameters.seats]], right)]
    : [blockAt(above, [headingOf(spill, source, scope, text.parameters.seats)], right)];
  const headings = above.row >= 0 && !heading.some(({ area }) => isNeeded(area)) ? heading : [];
  return { cell: cellAt(spill), call, blocks: [...source.scaffold, ...headings, result] };
}
