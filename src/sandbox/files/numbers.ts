import { decimalMarkOf, parseNumberText } from "../../functions/read/number-text";
import { formatAddress } from "../../sheet/address";
import type { DecimalMark, Doubt, FileCell } from "./contents";

/** Codes and ranks, which would lose something as numbers: `01`, `+1`, `1.`, `1E2`, sixteen digits and more. */
const LABEL = /^0\d|^\+\d+$|\.$|^\d+e\d+$|^\d{16,}$/i;

/** How programs keep Excel from converting a field: `="01"`. */
const FORCED_TEXT = /^="([^"]*)"$/;

/**
 * Turns the fields that are numbers into numbers. Whether `1.234` has decimals is settled by its column, else
 * by the whole file, else by `decimal`.
 */
export function readNumbers(
  fields: string[][],
  decimal?: DecimalMark,
): { cells: FileCell[][]; doubt?: Doubt } {
  const rows = fields.map((row) => row.map((field) => field.trim()));
  const candidates = (texts: string[]): string[] => texts.filter((text) => !LABEL.test(text));
  const fileMark = decimalMarkOf(candidates(rows.flat())) ?? decimal;
  const marks = rows[0].map(
    (_, column) => decimalMarkOf(candidates(rows.map((row) => row[column]))) ?? fileMark,
  );

  let doubt: Doubt | undefined;
  const cells = rows.map((texts, row) =>
    texts.map((text, column): FileCell => {
      if (LABEL.test(text)) return text;
      const alone = parseNumberText(text);
      const number = alone === "ambiguous" ? parseNumberText(text, marks[column]) : alone;
      if (number === "ambiguous")
        doubt ??= { text, address: formatAddress({ row, column, rows: 1, columns: 1 }) };
      if (typeof number !== "number") return text.replace(FORCED_TEXT, "$1");
      return text.endsWith("%") ? { share: number } : number;
    }),
  );
  return { cells, doubt };
}
