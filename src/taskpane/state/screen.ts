import type { CellError, Result, Standings } from "../../functions";
import { assuming, type Book } from "../../sheet";
import { onDemand } from "../../text";
import type { Language } from "../../text/languages";
import { givesSeats, type Call } from "../call/call";
import { labelsIn, standingsOf, type Labels } from "../call/election";
import { readLabelled } from "../call/labels";
import { scopeOf } from "../call/placed";
import { Unreadable, attempt, resultOf, type Scope } from "../call/resolve";
import type { RoundingScreen } from "../rounding/screen";
import { newFormulaOf, type NewFormula } from "../picker/draft";
import { formulaIn, type State } from "./state";
import type { Followed } from "./followed";

/** What a call would give if it stood in the sheet. */
export type Preview = Standings | Result | CellError | Unreadable;

/** What the views draw. It follows from the state and one snapshot of the workbook. */
export interface Screen {
  readonly book: Book;
  readonly language: Language;
  readonly followed?: Followed;
  readonly newFormula?: NewFormula;
  readonly rounding?: RoundingScreen;
  /** Of the table of the formula in Set up. */
  readonly labels?: Labels;
  /** Of the formula in Set up, and the call that it was made for. */
  readonly preview?: { readonly call: Call; readonly result: Preview };
}

const following = onDemand(() => import("./followed"));
const rounder = onDemand(() => import("../rounding/screen"));

function previewOf(call: Call, scope: Scope, language: Language): Preview {
  return attempt(() =>
    givesSeats(call)
      ? standingsOf(readLabelled(call, scope).election, language)
      : resultOf(call, scope, language),
  );
}

/** `last` saves work, and remembers what the last update moved. */
export function screenOf(state: State, book: Book, last: Screen | undefined): Screen {
  const { language } = state;
  const placed = formulaIn(state, state.followed);
  const followed =
    placed && givesSeats(placed.call) ? following.get().followedOf(placed, state, book, last) : undefined;
  const screen = { book, language, followed };
  if (state.view !== "setup") return screen;

  const edited = formulaIn(state, state.edited);
  if (edited ? edited.call.name === "APPORTION_ROUND" : state.rounding)
    return { ...screen, rounding: rounder.get().roundingOf(state, book) };
  if (edited) {
    const call = state.drafts.get(edited.id) ?? edited.call;
    const isKnown = last?.book === book && last.language === language && last.preview?.call === call;
    return {
      ...screen,
      labels: isKnown ? last.labels : labelsIn(call, scopeOf(book, edited)),
      preview: isKnown ? last.preview : { call, result: previewOf(call, scopeOf(book, edited), language) },
    };
  }
  const newFormula =
    state.edited === undefined && state.tables[0] ? newFormulaOf(book, state.tables[0]) : undefined;
  const rounding = state.tables[0]?.isFound ? rounder.get().roundingOf(state, book) : undefined;
  if (!newFormula) return { ...screen, rounding };
  const { call, source } = newFormula;
  const scope = { book: assuming(book, source.scaffold), sheet: source.target.sheet };
  const preview = newFormula.hasSeats ? { call, result: previewOf(call, scope, language) } : undefined;
  return { ...screen, newFormula, rounding, labels: labelsIn(call, scope), preview };
}

/** Whether the sheet is still calculating something that is shown. No event surely tells when that ends. */
export function isUnsettled(state: State, { followed, preview, rounding }: Screen): boolean {
  const isBusy = (problem: unknown): boolean => problem instanceof Unreadable && problem.reason === "busy";
  return (
    [followed?.problem, followed?.outstanding.values, preview?.result, rounding?.outcome].some(isBusy) ||
    [state.followed, state.edited].some((id) => formulaIn(state, id)?.error === "#BUSY!")
  );
}
