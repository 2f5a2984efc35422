import { WorkbookError, cellAt, intersect, sizeOf, type Area, type Book } from "../../sheet";
import {
  TooLarge,
  isSameCells,
  loadCells,
  loadReader,
  loadSheet,
  type Answers,
  type Cells,
  type Job,
  type Outcome,
  type Source,
  type Taken,
  type Votes,
} from "../../tables";
import { onDemand } from "../../text";
import type { Language } from "../../text/languages";
import { checksOn } from "../count/check";
import { newCall, parameterOf, withParameter, type Call } from "../call/call";
import { resultsOn } from "../call/placed";
import { areaOf, cellsBehind, refer, Unreadable } from "../call/resolve";
import { tableCallOf, type TableCall } from "../setup/insertion";

/** A sheet of more cells is read in another thread, so that the pane goes on answering. */
const AT_ONCE = 3000;

const tableReader = onDemand(loadReader);

/** Does a job for the draft with this id in another thread. */
export type Aside = (id: number, job: Job) => Promise<Outcome>;

/** A table that has no formula yet, with all that the user has entered for it. */
export interface TableDraft extends Outcome {
  readonly id: number;
  /** Where to look for it. */
  readonly at: Area;
  /** As typed, until it is read. */
  readonly address?: string;
  /** The cells of a small table. Those of a large one stay in the thread that does its `jobs`. */
  readonly taken?: Taken;
  /** What it was last read from. A change elsewhere in the workbook leaves it as it is. */
  readonly seen?: { readonly sheet?: Cells; readonly seats?: Cells; readonly language: Language };
  readonly isLarge?: boolean;
  readonly jobs: readonly Job[];
  /** The cells that the user has named for the districts' seats. */
  readonly seatsAddress?: string;
  /** The disagreement with the table's totals that the user has accepted. */
  readonly overruled?: string;
  readonly problem?: unknown;
  /** What it was read from; missing where it is still to be read. */
  readonly readFrom?: Book;
  /** The table is to be looked for anew, at `at`. */
  readonly isMoved?: boolean;
  /** The user has asked for a new formula here, so selecting the table does not open the one that it has. */
  readonly isWanted?: boolean;
  readonly choices: Call;
  /** What the user has typed in place of the table's own seats or place holds while those stay the same. */
  readonly ownSeats?: { readonly insteadOf?: string };
  readonly ownPlace?: { readonly insteadOf: string; readonly value: string };
}

export function newDraft(id: number, at: Area): TableDraft {
  return { id, at, isFound: false, isMoved: true, jobs: [], choices: newCall("APPORTION_Z", ["", ""]) };
}

export function covers({ summary }: TableDraft, area: Area): boolean {
  return summary !== undefined && intersect(summary.area, area) !== undefined;
}

/** The add-in's own cells, which are never read as part of a table. */
export function filledByUs(book: Book, sheet: string): Area[] {
  return [...resultsOn(book, sheet), ...checksOn(book, sheet).map(({ cell }) => cell)];
}

/** The draft once its first job is done. */
export function finished(draft: TableDraft, outcome: Outcome): TableDraft {
  const at = outcome.isFound && outcome.summary ? outcome.summary.selection : draft.at;
  return { ...draft, ...outcome, at, jobs: draft.jobs.slice(1) };
}

function withJob(draft: TableDraft, job: Job): TableDraft {
  if (!draft.isLarge) {
    // An empty sheet is no reason to load the reader.
    const isEmpty = !draft.taken && !("answers" in job) && !job.sheet;
    const outcome = isEmpty ? { isFound: false } : tableReader.get().done(draft.taken, job);
    return finished({ ...draft, jobs: [job] }, outcome);
  }
  // The first job may be under way. Of those that wait, a newer sight of the sheet replaces an older.
  const stays = (old: Job, at: number): boolean =>
    at === 0 || "answers" in job || "answers" in old || old.isMoved;
  return { ...draft, jobs: [...draft.jobs.filter(stays), job] };
}

function read(draft: TableDraft, book: Book, language: Language): TableDraft {
  const scope = { book, sheet: draft.at.sheet };
  const typed = (address: string): string => address.trim().replace(/^=/, "");
  const at = draft.address === undefined ? draft.at : areaOf(typed(draft.address), scope);
  const sheet = loadSheet(book, at, () => filledByUs(book, at.sheet));
  const range = draft.seatsAddress === undefined ? undefined : cellsBehind(typed(draft.seatsAddress), scope);
  const seats = range && loadCells(book, range, () => filledByUs(book, range.sheet));
  const { seen } = draft;
  const isKnown =
    seen?.language === language && isSameCells(seen.sheet, sheet) && isSameCells(seen.seats, seats);
  if (isKnown && !draft.isMoved) return draft;
  // A table stays with the thread that has its corrections.
  const isLarge = draft.isLarge || (!draft.taken && sheet !== undefined && sizeOf(sheet.area) > AT_ONCE);
  const job = { language, sheet, seats, at, isMoved: draft.isMoved ?? false };
  return withJob({ ...draft, at, address: undefined, isMoved: false, isLarge, seen: job }, job);
}

/** The draft in step with the book, or on its way there. */
export function settled(draft: TableDraft, book: Book, language: Language): TableDraft {
  if (draft.readFrom === book) return draft;
  try {
    return { ...read(draft, book, language), readFrom: book, problem: undefined };
  } catch (problem) {
    if (![TooLarge, Unreadable, WorkbookError].some((kind) => problem instanceof kind)) throw problem;
    return { ...draft, isFound: false, jobs: [], seen: undefined, readFrom: book, problem };
  }
}

export function answered(draft: TableDraft, answers: Answers, language: Language): TableDraft {
  const next = withJob(draft, { language, answers });
  if (answers.seats?.from !== "range") return answers.seats ? { ...next, seatsAddress: undefined } : next;
  return { ...next, seatsAddress: answers.seats.address, seen: undefined, readFrom: undefined };
}

/** Missing while the table is being read again. */
export function currentVotes(draft: TableDraft | undefined): Votes | undefined {
  return draft?.isFound && draft.jobs.length === 0 ? draft.summary?.votes : undefined;
}

/** Tells one disagreement with the table's totals from another, so that accepting one does not accept the next. */
export function disagreementOf({ summary }: TableDraft): string | undefined {
  const verdict = summary?.votes?.verdict;
  if (verdict?.kind !== "disagrees") return undefined;
  return JSON.stringify([
    verdict.votes,
    verdict.more,
    verdict.misses.map(({ cell, counted }) => counted - cell.number),
  ]);
}

export const isHeldBack = (draft: TableDraft): boolean =>
  ![undefined, draft.overruled].includes(disagreementOf(draft));

/** What Insert would write. */
export interface NewFormula extends TableCall {
  readonly source: Source;
  readonly tableSeats?: string;
  readonly tablePlace: string;
  /** Missing where what the user has typed is no cell. */
  readonly cell?: Area;
  readonly hasSeats: boolean;
}

/** The form's values: the user's own, or else the table's. */
export function fieldsOf(
  { choices, ownSeats, ownPlace }: TableDraft,
  { tableSeats, tablePlace }: Pick<NewFormula, "tableSeats" | "tablePlace">,
): { shown: Call; place: string } {
  return {
    shown:
      tableSeats && ownSeats?.insteadOf !== tableSeats
        ? withParameter(choices, "seats", tableSeats)
        : choices,
    place: ownPlace?.insteadOf === tablePlace ? ownPlace.value : tablePlace,
  };
}

export function newFormulaOf(book: Book, draft: TableDraft): NewFormula | undefined {
  const source = draft.isFound ? draft.summary?.votes?.source : undefined;
  if (!source) return undefined;
  const scope = { book, sheet: source.target.sheet };
  const tableSeats = source.seats && refer(source.seats.area, scope);
  const tablePlace = refer(cellAt(source.target), scope);
  const { shown, place } = fieldsOf(draft, { tableSeats, tablePlace });
  const cells = cellsBehind(place, scope);
  return {
    ...tableCallOf(shown, source, book.sheets),
    source,
    tableSeats,
    tablePlace,
    cell: cells && cellAt(cells),
    hasSeats: parameterOf(shown, "seats") !== "",
  };
}

export function withChoices(draft: TableDraft, call: Call, tableSeats: string | undefined): TableDraft {
  const isTables = parameterOf(call, "seats") === tableSeats;
  return {
    ...draft,
    ownSeats: isTables ? undefined : { insteadOf: tableSeats },
    choices: isTables ? withParameter(call, "seats", "") : call,
  };
}
