import { blockAt, cellAt, formatAddress, type Area, type Block, type Book } from "../../sheet";
import type { Language } from "../../text/languages";
import { textOf } from "../../text";
import { ALARM } from "../count/check";
import { quote } from "../call/literals";
import { COPY_OF_FORMULA, type Placed } from "../call/placed";
import { fullReference, qualified, sheetNameOf } from "../call/references";
import type { Call } from "../call/call";

/** The formula that a report is about. */
export interface Subject {
  readonly placed: Placed;
  /** With the labels that the pane lends it. */
  readonly labelled: Call;
  /** The check of its counts. */
  readonly check?: Area;
}

export function copyIn(book: Book, cell: Area): string | undefined {
  const [[formula]] = book.read(cell).formulas;
  return formula?.startsWith(COPY_OF_FORMULA) ? formula : undefined;
}

/**
 * Two cells by which a report tells, with the pane closed, that its formula has been changed. The first holds a
 * copy of the formula and shows nothing. The second compares the texts of the two, less the name of the sheet.
 * A copy, unlike a stored text, moves with inserted rows and reads in each user's language as the original does.
 */
export function watchOver(book: Book, { placed, check }: Subject, corner: Area, language: Language): Block {
  const home = sheetNameOf(placed.cell, book.sheets);
  const original = fullReference(placed.cell, book.sheets);
  const copy = `${COPY_OF_FORMULA}${original},(${qualified(placed.formula.slice(1), home)})))`;

  const text = `FORMULATEXT(${formatAddress(cellAt(corner))})`;
  const start = `FIND("(",${text},FIND("(",${text})+1)`;
  // The name itself may hold the mark that ends it.
  const skipped = home.replaceAll("'", "''").lastIndexOf("!") + 3;
  const sheet = `MID(${text},${start}+1,FIND("!",${text},${start}+${home.includes("!") ? skipped : 1})-${start})`;
  const own = `SUBSTITUTE(MID(FORMULATEXT(${original}),2,8192),${sheet},"")`;
  const follows = `ISNUMBER(FIND("("&${own}&")))",SUBSTITUTE(${text},${sheet},"")))`;
  const verdict = check ? `${fullReference(check, book.sheets)}&""` : '""';
  const alarm = quote(`${ALARM} ${textOf(language).pane.outputs.outdated}`);
  return blockAt(corner, [[{ formula: copy }, { formula: `=IF(${follows},${verdict},${alarm})` }]]);
}
