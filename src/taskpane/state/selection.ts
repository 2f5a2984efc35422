import {
  SHEET_COLUMNS,
  SHEET_ROWS,
  around,
  cellAt,
  intersect,
  isSameArea,
  isSameCell,
  regionOf,
  sizeOf,
  type Area,
  type Book,
  type Sight,
} from "../../sheet";
import { countsOf } from "../count/trace";
import { givesSeats } from "../call/call";
import { isArea } from "../call/marks";
import { formulasOn, placedAt, scopeOf, type Placed } from "../call/placed";
import { argumentAreas, cellsBehind } from "../call/resolve";
import { covers } from "../picker/draft";
import { formulaIn, withNewTable, withOpen, withTable, type State } from "./state";

export type Selected = Pick<Sight, "selection" | "spillParent">;

/** Of the formulas on a sheet, this many are asked whether the selection is in their table. */
const MOST_ASKED = 30;

export function opened(state: State, placed: Placed): State {
  const known = state.formulas.find(({ cell, isGone }) => !isGone && isSameCell(cell, placed.cell));
  if (known) return withOpen(state, known);
  const open = { ...placed, id: state.lastId + 1 };
  return withOpen({ ...state, lastId: open.id, formulas: [...state.formulas, open] }, open);
}

/** The cells that a formula reads, and for its votes the counts that they add up. */
function readBy(book: Book, placed: Placed): Area[] {
  const scope = scopeOf(book, placed);
  const votes = givesSeats(placed.call) ? cellsBehind(placed.call.parameters[0], scope) : undefined;
  const counts = votes && sizeOf(votes) < SHEET_ROWS ? [countsOf(book, votes, undefined).block] : [];
  return [placed.cell, ...argumentAreas(placed.call, scope), ...counts];
}

/** The formula whose table holds a cell. The one that is open goes first, and then those that give seats. */
function ownerOf(state: State, book: Book, cell: Area, region: Area): Placed | undefined {
  const open = [state.edited, state.followed].flatMap((id) => formulaIn(state, id) ?? []);
  const here = formulasOn(book, cell.sheet).sort(
    (a, b) => Number(givesSeats(b.call)) - Number(givesSeats(a.call)),
  );
  const isAtHome = (placed: Placed): boolean => placed.cell.sheet === cell.sheet || givesSeats(placed.call);
  const candidates = [...open.filter(isAtHome), ...here.slice(0, MOST_ASKED)].map((placed) => ({
    placed,
    areas: readBy(book, placed),
  }));
  const reading = (area: Area): Placed | undefined =>
    candidates.find(({ areas }) => areas.some((each) => intersect(each, area)))?.placed;
  return reading(cell) ?? reading(sizeOf(region) > 1 ? region : around(cell, 1));
}

/** Set up turns to the formula that is selected, else to the one whose table is, else to that table. */
function turned(state: State, book: Book, selection: Area, spillParent: Area | null): State {
  const cell = cellAt(selection);
  const placed = placedAt(book, spillParent ?? cell);
  if (placed) return opened(state, placed);

  const [current] = state.tables;
  const isRange = sizeOf(selection) > 1;
  const region = regionOf(book, cell);
  const table = state.tables.find((each) => covers(each, selection));
  const isWanted = table?.isWanted && table === current && state.edited === undefined;
  const owner = isWanted ? undefined : ownerOf(state, book, cell, region);
  if (owner) return opened(state, owner);
  if (table)
    return withTable(
      state,
      isRange ? { ...table, at: selection, isMoved: true, readFrom: undefined } : table,
    );

  // A click on a stray or empty cell leaves the work in hand as it is, but only on that work's own sheet.
  const edited = formulaIn(state, state.edited);
  const inHand = edited?.cell ?? (state.edited === undefined && current?.isFound ? current.at : undefined);
  const isStray = !isRange && (region.rows < 2 || region.columns < 2 || book.read(cell).values[0][0] === "");
  if (isStray && inHand?.sheet === cell.sheet) return state;
  const waiting = isStray
    ? state.tables.find(({ at, summary }) => summary && at.sheet === cell.sheet)
    : undefined;
  return waiting ? withTable(state, waiting) : withNewTable(state, selection);
}

/** The first formula of seats on a sheet. */
function firstResult(book: Book, sheet: string): Placed | undefined {
  const used = book.used(sheet);
  if (used) book.read({ ...used, rows: Math.min(used.rows, 500), columns: Math.min(used.columns, 100) });
  return formulasOn(book, sheet).find(({ call }) => givesSeats(call));
}

/** The state after a look at the selection. */
export function followingSelection(
  state: State,
  book: Book,
  { selection: whole, spillParent }: Selected,
): State {
  const isEndless = whole.rows === SHEET_ROWS || whole.columns === SHEET_COLUMNS;
  const used = isEndless ? book.used(whole.sheet) : undefined;
  const selection = (used && intersect(whole, used)) ?? whole;
  const { values, formulas } = book.read(cellAt(selection));
  const turnedTo = JSON.stringify([selection, values[0][0] === "", formulas[0][0] === null]);
  const isNew = turnedTo !== state.turnedTo;
  let next = isNew ? { ...state, selection, turnedTo } : state;
  const isOurs = state.pointedAt !== undefined && isSameArea(state.pointedAt, whole);
  if (isNew && !isOurs && state.picking === undefined) next = turned(next, book, selection, spillParent);

  if (next.followed === undefined && next.view !== "setup" && next.view !== "more") {
    // Released versions bookmarked the formula that they followed.
    const { followed } = book.bookmarks;
    const resumed = next.view === undefined && isArea(followed) ? placedAt(book, followed) : undefined;
    const first = resumed && givesSeats(resumed.call) ? resumed : firstResult(book, selection.sheet);
    if (first) next = { ...opened(next, first), edited: next.edited };
  }
  if (next.view !== undefined) return next;
  const isAtNewTable =
    next.edited === undefined &&
    sizeOf(regionOf(book, cellAt(selection))) > 1 &&
    !isArea(book.bookmarks.followed);
  return { ...next, view: next.followed === undefined || isAtNewTable ? "setup" : "live" };
}
