import type { CellError } from "../../functions";
import { cellAt, contains, endOf, intersect, isSameArea, sizeOf, type Area, type Book } from "../../sheet";
import type { Call } from "../call/call";
import { quote } from "../call/literals";
import { scopeOf } from "../call/placed";
import { cellsBehind, refer, type Unreadable } from "../call/resolve";
import { formulaIn, type State } from "../state/state";
import { looksLikeAmounts } from "./amounts";
import { callOf, lackOf, type RoundingDraft, type Suggested } from "./draft";
import { figuresAt, type Figures } from "./figures";
import { roundedBy, type Rounded } from "./outcome";

/** What Insert would write. */
export interface NewRounding {
  readonly suggested: Suggested;
  readonly call: Call;
  readonly figures?: Figures;
  /** Missing where what the user has typed is no cell. */
  readonly cell?: Area;
}

export interface RoundingScreen {
  /** The table in Set up is not to be offered seats unasked. */
  readonly isAmounts?: boolean;
  readonly planned?: NewRounding;
  /** The selection has gone to other figures. */
  readonly isElsewhere?: boolean;
  readonly outcome?: Rounded | CellError | Unreadable;
}

/** An amount is split by one column: the selected one, or else the first. Several that were selected stay. */
function valuesFor({ task, at }: RoundingDraft, { area }: Figures): Area {
  if (task !== "split" || sizeOf(at) > 1 || area.rows === 1) return area;
  const isAmong = at.column >= area.column && at.column < endOf(area, "column");
  return { ...area, column: isAmong ? at.column : area.column, columns: 1 };
}

/** Percentages go down the columns, unless each row is a whole already. */
function groupsFor(book: Book, { task }: RoundingDraft, values: Area | undefined): string {
  if (task !== "percent" || !values || values.rows === 1 || values.columns === 1) return "";
  const sums = book
    .read(values)
    .values.map((row) => row.reduce<number>((sum, cell) => sum + (Number(cell) || 0), 0));
  return quote(
    [1, 100].some((whole) => sums.every((sum) => Math.abs(sum / whole - 1) < 0.03)) ? "rows" : "columns",
  );
}

/** A column goes right beside its table, and a row under it. A table gets a gap, and room for its labels. */
function placeFor(book: Book, values: Area, region: Area): Area {
  // An Excel table would grow over the formula, which then could not spill.
  const gap = book.tables().some((body) => intersect(body, region)) ? 1 : 0;
  if (values.rows === 1) return { ...cellAt(values), row: endOf(region, "row") + gap };
  return { ...cellAt(values), column: endOf(region, "column") + (values.columns > 1 ? 2 : gap) };
}

export function newRoundingOf(book: Book, draft: RoundingDraft): NewRounding {
  const scope = { book, sheet: draft.at.sheet };
  const found = figuresAt(book, draft.at);
  const proposed = found && valuesFor(draft, found);
  const values = draft.own.values === undefined ? proposed : cellsBehind(draft.own.values, scope);
  const near = values && (draft.own.values === undefined ? found : figuresAt(book, values));
  const suggested = {
    values: proposed ? refer(proposed, scope) : "",
    groups: groupsFor(book, draft, near && values),
    place: values ? refer(placeFor(book, values, near?.region ?? values), scope) : "",
  };
  const cells = cellsBehind(draft.own.place ?? suggested.place, scope);
  return { suggested, call: callOf(draft, suggested), figures: near, cell: cells && cellAt(cells) };
}

function isElsewhere(book: Book, { selection }: State, draft: RoundingDraft, figures?: Figures): boolean {
  if (!selection || isSameArea(selection, draft.seen)) return false;
  const isAtHome = figures !== undefined && sizeOf(selection) === 1 && contains(figures.region, selection);
  return !isAtHome && (!figures || figuresAt(book, selection) !== undefined);
}

/** What Set up shows of splitting and rounding. */
export function roundingOf(state: State, book: Book): RoundingScreen {
  const { rounding: draft, language } = state;
  const edited = formulaIn(state, state.edited);
  if (edited)
    return {
      outcome: roundedBy(state.drafts.get(edited.id) ?? edited.call, scopeOf(book, edited), language),
    };
  if (!draft) {
    const summary = state.tables[0]?.summary;
    return { isAmounts: summary && looksLikeAmounts(book, summary) };
  }
  const planned = newRoundingOf(book, draft);
  const { call, figures } = planned;
  const isWhole = !lackOf(draft.task, call);
  return {
    planned,
    isElsewhere: isElsewhere(book, state, draft, figures),
    outcome: isWhole ? roundedBy(call, { book, sheet: draft.at.sheet }, language) : undefined,
  };
}
