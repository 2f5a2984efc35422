import { type DecimalMark, decimalMarkOf, parseNumberText } from "../../functions/read/number-text";
import { formatAddress } from "../../sheet/address";
import type { Doubt, FileCell } from "./contents";

/** Codes and ranks, which would lose something as numbers: `01`, `+1`, `1.`, `1E2`, sixteen digits and more. */
const LABEL = /^0\d|^\+\d+$|\.$|^\d+e\d+$|^\d{16,}$/i;

/** How programs keep Excel from converting a field: `="01"`. */
const FORCED_TEXT = /^="([^"]*)"$/;

/**
 * Turns the fields that are numbers into numbers. `1.234` is settled by its column, else by the file, else by
 * `decimal`. The file can only show it to be thousands: lists numbered 1.1 and 1.2 prove nothing about the votes.
 */
export function readNumbers(
  fields: string[][],
  decimal?: DecimalMark,
): { cells: FileCell[][]; doubt?: Doubt } {
  const rows = fields.map((row) => row.map((field) => field.trim()));
  const candidates = (texts: string[]): string[] => texts.filter((text) => !LABEL.test(text));
  const fileMark = decimalMarkOf(candidates(rows.flat()));
  const marks = rows[0].map((_, column) => decimalMarkOf(candidates(rows.map((row) => row[column]))));
  const markFor = (text: string, column: number): DecimalMark | undefined =>
    marks[column] ?? (fileMark && !text.includes(fileMark) ? fileMark : decimal);

  let doubt: Doubt | undefined;
  const cells = rows.map((texts, row) =>
    texts.map((text, column): FileCell => {
      if (LABEL.test(text)) return text;
      const alone = parseNumberText(text);
      const number = alone === "ambiguous" ? parseNumberText(text, markFor(text, column)) : alone;
      if (number === "ambiguous")
        doubt ??= { text, address: formatAddress({ row, column, rows: 1, columns: 1 }) };
      if (typeof number !== "number") return text.replace(FORCED_TEXT, "$1");
      return text.endsWith("%") ? { share: number } : number;
    }),
  );
  return { cells, doubt };
}
