import { CellError, type Standings } from "../../functions";
import { assuming, type Area, type Block, type Book } from "../../sheet";
import type { Language } from "../../text/languages";
import { printCall, type Call } from "../call/call";
import { standingsOf, type Election } from "../call/election";
import { readLabelled } from "../call/labels";
import { scopeOf, type Placed } from "../call/placed";
import { auditOf } from "./audit";
import type { Audit } from "./audit-types";

/** A formula of seats with its figures, its result, and the audit of its counts. */
export interface Count {
  readonly book: Book;
  readonly placed: Placed;
  /** That of its messages. */
  readonly language: Language;
  /** With the labels that the pane lends it. */
  readonly labelled: Call;
  readonly election: Election;
  readonly result: Standings | CellError;
  readonly audit?: Audit;
}

export function standingsIn(count: Pick<Count, "result"> | undefined): Standings | undefined {
  return count?.result instanceof CellError ? undefined : count?.result;
}

interface Options {
  /** Its result is used again if the figures are the same. */
  readonly earlier?: Pick<Count, "election" | "result">;
  readonly aside?: readonly Area[];
}

/** Throws `Unreadable` where the pane has no values for an argument. */
export function countOf(
  book: Book,
  placed: Placed,
  language: Language,
  { earlier, aside }: Options = {},
): Count {
  const { call, election } = readLabelled(placed.call, scopeOf(book, placed));
  const isSame = earlier && JSON.stringify(earlier.election) === JSON.stringify(election);
  const figures = isSame ? earlier : { election, result: standingsOf(election, language) };
  const audit = auditOf(book, placed, figures.election, figures.result, aside);
  return {
    book,
    placed,
    language,
    labelled: call,
    election: figures.election,
    result: figures.result,
    audit,
  };
}

/** A formula as it is to stand in the sheet, with the cells that are written along with it. */
export interface Change {
  readonly cell: Area;
  readonly call: Call;
  readonly blocks: readonly Block[];
}

/** The book and the formula as they will be after a change. */
export function afterChange(book: Book, { cell, call, blocks }: Change): { book: Book; placed: Placed } {
  return { book: assuming(book, blocks), placed: { cell, call, formula: printCall(call, book.prefix) } };
}
