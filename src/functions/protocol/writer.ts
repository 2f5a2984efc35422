import { asShown } from "../../core";
import { messages, protocolText, type Messages, type ProtocolText } from "../../text/formulas";
import type { Language } from "../../text/languages";
import type { ResultCell } from "../cell";
import { checkResultSize, padded } from "../spill";

export const PROTOCOL_COLUMNS = 6;
/** The marks by which the pane formats a protocol whose rows move: they start a title and a row of headings. */
export const TITLE_MARK = "▸";
export const HEADING_MARK = "#";
/** Text cannot run on into the blanks of a spill, nor do rows grow with it, so it is broken into lines this long. */
export const LINE_LETTERS = 60;

/** A value for a cell. One that does not exist leaves it empty. */
export type Figure = string | number | undefined;

/** Collects the rows of a protocol. */
export class Writer {
  readonly words: ProtocolText;
  readonly text: Messages;
  private readonly rows: ResultCell[][] = [];

  constructor(language: Language) {
    this.words = protocolText[language];
    this.text = messages[language];
  }

  title(title: string): void {
    if (this.rows.length > 0) this.add([]);
    for (const line of linesOf(title)) this.add([TITLE_MARK, line]);
  }

  sentence(sentence: string): void {
    for (const line of linesOf(sentence)) this.add(["", line]);
  }

  fact(label: string, ...figures: Figure[]): void {
    this.add(["", label, ...figures]);
  }

  /** Numbers its rows. Writes nothing where there are none. */
  table(headings: readonly string[], rows: readonly Figure[][]): void {
    if (rows.length > 0) this.add([HEADING_MARK, ...headings]);
    rows.forEach((row, index) => this.add([index + 1, ...row]));
  }

  /** `2`, or in a tie `2 or 3`. */
  seats(fewest: number, most: number): Figure {
    return fewest === most ? fewest : this.words.either(fewest, most);
  }

  finish(): ResultCell[][] {
    return padded(this.rows, PROTOCOL_COLUMNS);
  }

  private add(row: readonly Figure[]): void {
    checkResultSize(this.rows.push(row.map(cellOf)) * PROTOCOL_COLUMNS);
  }
}

function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= LINE_LETTERS) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

function cellOf(figure: Figure): ResultCell {
  if (typeof figure !== "number") return figure ?? "";
  if (!Number.isFinite(figure)) return "∞";
  return asShown(figure);
}

/** For sentences: with few digits, yet enough to tell it from another number. */
export function brief(value: number, other = NaN): string {
  if (Number.isSafeInteger(value)) return String(value);
  let digits = Math.min(15, Math.max(4, Math.floor(Math.log10(Math.abs(value) + 1)) + 3));
  while (digits < 15 && value !== other && value.toPrecision(digits) === other.toPrecision(digits)) digits++;
  return String(Number(value.toPrecision(digits)));
}
