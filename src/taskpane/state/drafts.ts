import { FUNCTION_NAMES } from "../../functions";
import { isSameArea, isSameCell, type Book } from "../../sheet";
import { placedAt } from "../call/placed";
import { answered, type TableDraft } from "../picker/draft";
import type { Preferences } from "./settings";
import { changingTable, formulaIn, withDraft, withNewTable, type Kept, type State } from "./state";
import { opened } from "./selection";

export const DRAFTS_KEY = "apportion-excel.drafts";
const VERSION = 1;

function isEntered({ choices, ownPlace, overruled, summary }: TableDraft): boolean {
  const isChosen =
    choices.name !== "APPORTION_Z" || choices.rules.length > 0 || choices.parameters.some(Boolean);
  return isChosen || Boolean(ownPlace ?? overruled) || Object.keys(summary?.answers ?? {}).length > 0;
}

function draftsIn(state: State): Kept[] {
  const isSetUp = state.view === "setup";
  const formulas = [...state.drafts].flatMap(([id, call]): Kept[] => {
    const open = formulaIn(state, id);
    return open
      ? [{ area: open.cell, formula: open.formula, call, isShown: isSetUp && id === state.edited }]
      : [];
  });
  const tables = state.tables.flatMap((table, place): Kept[] => {
    const { summary, at, choices, ownSeats, ownPlace, overruled } = table;
    if (!summary || !isEntered(table)) return [];
    const { seats } = summary.answers;
    // The cells of a range are read again.
    const answers =
      seats?.from === "range" ? { ...summary.answers, seats: { ...seats, cells: [] } } : summary.answers;
    const isShown = isSetUp && place === 0 && state.edited === undefined;
    return [
      { area: summary.area, at, answers, entered: { choices, ownSeats, ownPlace, overruled }, isShown },
    ];
  });
  return [...formulas, ...tables, ...(state.kept ?? []).map((kept) => ({ ...kept, isShown: false }))];
}

/** Where the browser blocks its storage, drafts last while the pane is open. */
export function saveDrafts(storage: () => Preferences, state: State): void {
  try {
    storage().setItem(
      DRAFTS_KEY,
      JSON.stringify({ version: VERSION, drafts: draftsIn(state), rounding: state.rounding }),
    );
  } catch {
    return;
  }
}

export function loadDrafts(storage: () => Preferences): Pick<State, "kept" | "rounding"> {
  try {
    const { version, drafts, rounding } = JSON.parse(storage().getItem(DRAFTS_KEY) ?? "{}") as {
      version?: number;
      drafts: Kept[];
      rounding?: State["rounding"];
    };
    const isKnown = (kept: Kept): boolean =>
      kept.area.rows > 0 && FUNCTION_NAMES.includes(("call" in kept ? kept.call : kept.entered.choices).name);
    return version === VERSION ? { kept: drafts.filter(isKnown), rounding } : { kept: [] };
  } catch {
    return { kept: [] };
  }
}

/** Returns to the draft that was in sight, wherever the selection is. */
export function resumed(state: State, book: Book): State {
  const { rounding } = state;
  if (rounding && !book.sheets.some(({ id }) => id === rounding.at.sheet))
    return resumed({ ...state, rounding: undefined }, book);
  if (rounding && state.edited === undefined) return { ...state, view: "setup" };
  const kept = state.kept?.find(
    ({ isShown, area }) => isShown && book.sheets.some(({ id }) => id === area.sheet),
  );
  if (!kept) return state;
  if ("at" in kept) return { ...withNewTable(state, kept.at, { isWanted: true }), view: "setup" };
  const placed = placedAt(book, kept.area);
  return placed?.formula === kept.formula ? { ...opened(state, placed), view: "setup" } : state;
}

/** Gives the formula or the table in Set up the draft that was kept for it. */
export function withKept(state: State): State {
  const open = formulaIn(state, state.edited);
  const found = state.edited === undefined ? state.tables[0]?.summary?.area : undefined;
  const kept = state.kept?.find((each) =>
    "call" in each ? open && isSameCell(open.cell, each.area) : found && isSameArea(found, each.area),
  );
  if (!kept) return state;
  const rest = { ...state, kept: state.kept?.filter((other) => other !== kept) };
  if ("call" in kept) return open?.formula === kept.formula ? withDraft(rest, open.id, kept.call) : rest;
  const { direction, ...others } = kept.answers;
  // A change of direction drops all else that was said, so it goes first.
  const said = [direction && { direction }, Object.keys(others).length > 0 && others].filter(
    (each) => !!each,
  );
  return changingTable((table) =>
    said.reduce<TableDraft>((draft, answers) => answered(draft, answers, state.language), {
      ...table,
      ...kept.entered,
    }),
  )(rest);
}
