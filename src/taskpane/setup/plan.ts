import type { Cell } from "../../functions/cell";
import { appliesTo, type OptionName } from "../../functions/options/declarations";
import { SHEET_COLUMNS, SHEET_ROWS, intersect } from "../../sheet/address";
import type { Area, Entry, Sheet } from "../../sheet/workbook";
import type { Block, Input, Source } from "../../tables/source";
import type { PaneText } from "../../text/pane";
import { methodOf, printCall, ruleArguments, ruleOf, type Call } from "../formula/call";
import { awayFrom, referenceTo } from "../formula/references";
import { Unreadable, areaOf, attempt, cellAt, type Scope } from "../formula/resolve";
import { sheetNameOf } from "../sheet/formulas";
import { HEADING, blockAt } from "../sheet/write";
import { Refusal } from "../ui/Notice";

export interface Draft {
  readonly call: Call;
  /** The table's values by reference, since its scaffold is not in the sheet yet. */
  readonly planned: Map<string, Cell[][]>;
  /** Columns of the table that the method has no use for. */
  readonly leftOut: OptionName[];
}

/** The user's choices together with the table's ranges, written from the sheet of the table's target. */
export function draftOf(choices: Call, source: Source, sheets: readonly Sheet[]): Draft {
  const reference = ({ area }: Input): string => referenceTo(area, source.target.sheet, sheets);
  const method = methodOf(choices);
  const offered = (Object.entries(source.options) as [OptionName, Input | undefined][]).flatMap(
    ([option, input]) =>
      input && ruleOf(choices, option) === undefined ? [{ option, value: reference(input) }] : [],
  );
  const used = offered.filter(({ option }) => !method || appliesTo(option, method));
  const inputs = [source.votes, source.seats, ...Object.values(source.options)].flatMap(
    (input) => input ?? [],
  );
  const isScaffold = ({ area }: Input): boolean =>
    source.scaffold.some((block) => intersect(block.area, area));
  return {
    call: {
      ...choices,
      parameters: [reference(source.votes), ...choices.parameters.slice(1)],
      rules: [...used, ...choices.rules],
    },
    planned: new Map(inputs.filter(isScaffold).map((input) => [reference(input), input.values])),
    leftOut: offered.filter((rule) => !used.includes(rule)).map(({ option }) => option),
  };
}

/** Over a table of seats, its columns' labels, unless they stand above it already. Otherwise the word. */
function headingOf(spill: Area, source: Source, scope: Scope, word: string): Entry[] {
  const labels = [source.options.names, source.options.districts].find(
    (input) => input?.area.rows === 1 && input.area.columns === spill.columns,
  )?.area;
  if (!labels || spill.columns === 1 || (labels.sheet === spill.sheet && labels.column === spill.column))
    return [word];
  return Array.from({ length: spill.columns }, (_, column) => ({
    formula: `=${referenceTo(cellAt(labels, 0, column), spill.sheet, scope.sheets)}`,
  }));
}

/** All that Insert writes. The last block is the formula with the cells that it spills into, which it clears. */
export async function planInsert(
  call: Call,
  source: Source,
  place: string,
  scope: Scope,
  text: PaneText,
): Promise<Block[]> {
  const { rows, columns } = source.target;
  const spill = { ...(await areaOf(place, scope)), rows, columns };
  if (spill.row + rows > SHEET_ROWS || spill.column + columns > SHEET_COLUMNS)
    throw new Refusal(text.setup.noRoom);

  const inputs = await Promise.all(
    [...call.parameters, ...ruleArguments(call)].map((value) => attempt(areaOf(value, scope))),
  );
  const needed = [...inputs, ...source.scaffold.map(({ area }) => area)];
  const isNeeded = (area: Area): boolean =>
    needed.some((other) => !(other instanceof Unreadable) && intersect(other, area));
  if (isNeeded(spill)) throw new Refusal(text.setup.coversInput);

  const home = sheetNameOf({ cell: source.target, sheets: scope.sheets });
  const formula = printCall(spill.sheet === scope.sheet ? call : awayFrom(home, call), scope.workbook.prefix);
  const entries = Array.from({ length: rows }, () => Array<Entry>(columns).fill(""));
  entries[0][0] = { formula };

  const above = { ...spill, row: spill.row - 1 };
  const heading = blockAt(above, [headingOf(spill, source, scope, text.parameters.seats)], {
    ...HEADING,
    align: "right",
  });
  const hasHeading = above.row >= 0 && !isNeeded(heading.area);
  return [...source.scaffold, ...(hasHeading ? [heading] : []), blockAt(spill, entries)];
}
