import {
  HEADING,
  SHEET_COLUMNS,
  SHEET_ROWS,
  blockAt,
  cellAt,
  cellsOf,
  clearing,
  endOf,
  filledUnder,
  formatAddress,
  intersect,
  isSameCell,
  type Area,
  type Block,
  type Book,
  type Entry,
  type Style,
  type Write,
} from "../../sheet";
import { textOf } from "../../text";
import { printCall, ruleOf } from "../call/call";
import { scopeOf } from "../call/placed";
import { awayFrom, referenceTo, sheetNameOf } from "../call/references";
import { argumentAreas } from "../call/resolve";
import { planUpdate } from "../setup/plan";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import type { Open } from "../state/state";
import type { Labels } from "./captions";
import { lackOf, sumsKept } from "./draft";
import { isRounded, numberFormatOf, outlineOf, type Rounded } from "./outcome";
import { newRoundingOf } from "./screen";

const spillOf = (cell: Area, { cells }: Rounded): Area => ({
  ...cell,
  rows: cells.length,
  columns: cells[0].length,
});
const sumOf = (area: Area): Entry => ({ formula: `=SUM(${formatAddress(area)})` });
const columnSums = (spill: Area): Entry[] =>
  cellsOf({ ...spill, rows: 1 }).map((top) => sumOf({ ...top, rows: spill.rows }));

/** A line's heading, and its sum if its table has one. */
function aroundLine(spill: Area, heading: string, sums: Style | undefined): Block[] {
  if (spill.rows === 1) return [blockAt(cellAt(spill, 0, -1), [[heading]], { bold: true })];
  const head = blockAt(cellAt(spill, -1), [[heading]], { ...HEADING, align: "right" });
  return sums ? [head, blockAt(cellAt(spill, spill.rows), [[sumOf(spill)]], sums)] : [head];
}

/** A table's labels as links, and those of its sums that mean something. */
function aroundTable(
  book: Book,
  spill: Area,
  { captions }: Rounded,
  total: string,
  sums: Style,
  groups?: string,
): Block[] {
  const links = ({ area, texts }: Labels): Entry[] =>
    cellsOf(area).map((cell, at) =>
      texts[at] ? { formula: `=${referenceTo(cell, spill.sheet, book.sheets)}` } : null,
    );
  const { hasRight, hasBelow } = sumsKept(groups);
  const wide = { ...spill, columns: spill.columns + Number(hasRight) };
  const { rows, columns } = captions;
  return [
    columns &&
      blockAt(cellAt(spill, -1), [[...links(columns), ...(hasRight ? [total] : [])]], {
        ...HEADING,
        align: "right",
      }),
    rows &&
      blockAt(
        cellAt(spill, 0, -1),
        links(rows).map((link) => [link]),
      ),
    rows && hasBelow && blockAt(cellAt(spill, spill.rows, -1), [[total]], { bold: true }),
    hasRight &&
      blockAt(
        cellAt(spill, 0, spill.columns),
        cellsOf({ ...spill, columns: 1 }).map((first) => [sumOf({ ...first, columns: spill.columns })]),
        sums,
      ),
    hasBelow && blockAt(cellAt(spill, spill.rows), [columnSums(wide)], sums),
  ].filter((block) => typeof block === "object");
}

/** Long figures would show as ####. Columns that hold something else keep their width. */
function widening(book: Book, spill: Area, { cells, places }: Rounded): Write[] {
  const largest = cells.flat().reduce<number>((sum, cell) => sum + Math.abs(Number(cell) || 0), 0);
  const length = largest.toLocaleString("en", {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  }).length;
  const used = book.used(spill.sheet);
  if (length < 9 || (used && spill.column < endOf(used, "column"))) return [];
  const columns = spill.columns + Number(spill.columns > 1);
  return [{ format: { ...spill, rows: 1, columns }, style: { columnWidth: 6.5 * length + 12 } }];
}

/** `named` is the cell that the button named. The sheet may have changed since, and then nothing is written. */
export function planRounding({ book, state, language }: Context, named: Area): Plan {
  const { pane, rounding: text } = textOf(language);
  const draft = state.rounding;
  const planned = draft && newRoundingOf(book, draft);
  if (!planned || !isSameCell(planned.cell, named) || lackOf(draft.task, planned.call))
    throw new Refusal(pane.problems.changed);
  const scope = { book, sheet: draft.at.sheet };
  const rounded = outlineOf(planned.call, scope, language);
  if (!isRounded(rounded)) throw rounded;

  const spill = spillOf(named, rounded);
  const fits = (area: Area): boolean =>
    area.row >= 0 &&
    area.column >= 0 &&
    endOf(area, "row") <= SHEET_ROWS &&
    endOf(area, "column") <= SHEET_COLUMNS;
  const { rows, columns } = rounded.captions;
  const needed = [...argumentAreas(planned.call, scope), ...[rows?.area ?? [], columns?.area ?? []].flat()];
  const isNeeded = (area: Area): boolean => needed.some((other) => intersect(other, area));
  if (!fits(spill) || book.tables().some((body) => intersect(body, spill))) throw new Refusal(text.noRoom);
  if (isNeeded(spill)) throw new Refusal(text.coversInput);

  const call =
    named.sheet === scope.sheet ? planned.call : awayFrom(sheetNameOf(scope, book.sheets), planned.call);
  const numberFormat = numberFormatOf(rounded);
  const result = { ...clearing(spill), style: { numberFormat } };
  result.entries[0][0] = { formula: printCall(call, book.prefix) };
  const sums = { numberFormat, bold: true };
  const trimmings =
    spill.rows > 1 && spill.columns > 1
      ? aroundTable(book, spill, rounded, text.sum, sums, ruleOf(call, "groups"))
      : aroundLine(
          spill,
          text.tasks[draft.task].heading,
          planned.figures?.hasTotal && !ruleOf(call, "groups") ? sums : undefined,
        );
  const blocks = [result, ...trimmings.filter(({ area }) => fits(area) && !isNeeded(area))];
  return {
    writes: [...blocks, ...widening(book, spill, rounded), { select: named }],
    replaces: filledUnder(book, blocks),
    next: (now) => ({ ...now, rounding: undefined }),
  };
}

/** Updates the formula. Where its decimals change, the number format follows, in the sums at its edges too. */
export function planChange(context: Context, placed: Open): Plan {
  const { book, state, language } = context;
  const plan = planUpdate(context, placed);
  const [before, after] = [placed.call, state.drafts.get(placed.id) ?? placed.call].map((call) =>
    outlineOf(call, scopeOf(book, placed), language),
  );
  const isBare = placed.call.before === "=" && placed.call.after === "";
  if (!isBare || !isRounded(after) || (isRounded(before) && numberFormatOf(before) === numberFormatOf(after)))
    return plan;

  const spill = spillOf(placed.cell, after);
  const edges = [
    { ...cellAt(spill, spill.rows), columns: spill.columns },
    { ...cellAt(spill, 0, spill.columns), rows: spill.rows },
    cellAt(spill, spill.rows, spill.columns),
  ].slice(0, spill.columns > 1 ? 3 : 1);
  const isSums = (area: Area): boolean =>
    book
      .read(area)
      .formulas.flat()
      .every((formula) => formula?.startsWith("=SUM("));
  const style = { numberFormat: numberFormatOf(after) };
  return {
    ...plan,
    writes: [...plan.writes, ...[spill, ...edges.filter(isSums)].map((format) => ({ format, style }))],
  };
}
