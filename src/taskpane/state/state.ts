import type { Area } from "../../sheet";
import type { Answers } from "../../tables";
import type { Language } from "../../text/languages";
import type { PaneText } from "../../text";
import { givesSeats, type Call } from "../call/call";
import type { Placed } from "../call/placed";
import type { RoundingDraft } from "../rounding/draft";
import { newDraft, type TableDraft } from "../picker/draft";
import type { Settings, SettingsState } from "./settings";

export type ViewName = keyof PaneText["views"];

/** A formula that the pane has opened. Its id stays while its cell moves, and never passes to another formula. */
export interface Open extends Placed {
  readonly id: number;
  /** It was deleted. An undo may bring it back. */
  readonly isGone?: boolean;
}

interface KeptFormula {
  readonly area: Area;
  /** As it stood in the sheet. A draft is not laid over another formula. */
  readonly formula: string;
  readonly call: Call;
}

interface KeptTable {
  readonly area: Area;
  readonly at: Area;
  readonly answers: Answers;
  readonly entered: Pick<TableDraft, "choices" | "ownSeats" | "ownPlace" | "overruled">;
}

/** What was entered under Set up before the pane was loaded again. Each waits for its formula or table to be opened. */
export type Kept = (KeptFormula | KeptTable) & {
  /** It was in sight. */
  readonly isShown?: boolean;
};

/** All that is this user's own. None of it is in the workbook but the settings, so no co-author can change it. */
export interface State {
  /** Missing until the workbook has been read. */
  readonly view?: ViewName;
  readonly language: Language;
  /** Missing while the pane speaks the host's language. */
  readonly chosenLanguage?: Language;
  readonly settings: Settings;
  readonly saving: SettingsState;

  readonly formulas: readonly Open[];
  /** The formula of seats that Live and What if show. */
  readonly followed?: number;
  /** The formula that Set up shows. Without one, it shows the first of the tables. */
  readonly edited?: number;
  /** Changes that are not in the sheet yet, by the id of their formula. */
  readonly drafts: ReadonlyMap<number, Call>;
  readonly tables: readonly TableDraft[];
  readonly kept?: readonly Kept[];
  /** A task of splitting or rounding, which Set up shows in place of the form for seats. */
  readonly rounding?: RoundingDraft;
  /** Votes outstanding that are still being typed. */
  readonly outstanding?: { readonly id: number; readonly typed: string };

  /** Cut to the filled cells where whole rows or columns are selected. */
  readonly selection?: Area;
  /** The cells that the pane itself has selected to show them, which ask for nothing. */
  readonly pointedAt?: Area;
  /** What was selected when the pane last turned to the selection. */
  readonly turnedTo?: string;
  /** The id of the field that is taking its cells from the selection; all else then ignores the selection. */
  readonly picking?: string;
  readonly lastId: number;
}

export type StateChange = (state: State) => State;

/** The tables whose drafts are kept while the user looks at another. */
const MOST_TABLES = 4;

export function formulaIn({ formulas }: State, id: number | undefined): Open | undefined {
  return formulas.find((formula) => formula.id === id && !formula.isGone);
}

export function withDraft(state: State, id: number, call: Call | undefined): State {
  const drafts = new Map(state.drafts);
  if (call) drafts.set(id, call);
  else drafts.delete(id);
  return { ...state, drafts };
}

export function withOpen(state: State, { id, call }: Open): State {
  return { ...state, edited: id, followed: givesSeats(call) ? id : state.followed };
}

/** Puts a table first, and so into Set up. */
export function withTable(state: State, table: TableDraft): State {
  const others = state.tables.filter(({ id, summary }) => id !== table.id && summary);
  return { ...state, edited: undefined, tables: [table, ...others].slice(0, MOST_TABLES) };
}

export function withNewTable(state: State, at: Area, more: Partial<TableDraft> = {}): State {
  const lastId = state.lastId + 1;
  return withTable({ ...state, lastId }, { ...newDraft(lastId, at), ...more });
}

export const changingTable =
  (change: (table: TableDraft) => TableDraft): StateChange =>
  (state) =>
    state.tables[0] ? { ...state, tables: [change(state.tables[0]), ...state.tables.slice(1)] } : state;
