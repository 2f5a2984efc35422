import { tidy } from "./labels";

export type DecimalMark = "." | ",";

const NUMBER = /^([+\-−–]?) ?([\d.,][\d.,' ]*?)(?:e([+-]?\d{1,3}))? ?(%?)$/i;
const APOSTROPHES = /[’‘ʼ`´′]/g;
/** Thousands, in the Western or the Indian way, with one kind of separator. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;

/** The value of a number as text if its decimal mark is this one. */
function valueWith(
  mark: DecimalMark,
  [, sign, digits, exponent = "0", percent]: RegExpExecArray,
): number | undefined {
  const [integer, decimals = "", ...more] = digits.split(mark);
  const plain = /^\d*$/.test(integer);
  // Nobody groups the thousands of a percentage or before an exponent with a point or a comma.
  const grouped = GROUPED.test(integer) && !((percent || exponent !== "0") && /[.,]/.test(integer));
  if (more.length > 0 || !/^\d*$/.test(decimals) || !(plain || grouped) || integer + decimals === "")
    return undefined;
  const size = Number(`0${integer.replace(/\D/g, "")}.${decimals}0e${Number(exponent) - (percent ? 2 : 0)}`);
  return Number.isFinite(size) ? (sign && sign !== "+" ? 0 - size : size) : undefined;
}

function readings(text: string): Record<DecimalMark, number | undefined> {
  if (/^\d{1,15}$/.test(text)) return { ".": Number(text), ",": Number(text) };
  const parts = text.length > 400 ? null : NUMBER.exec(tidy(text).replace(APOSTROPHES, "'"));
  return { ".": parts ? valueWith(".", parts) : undefined, ",": parts ? valueWith(",", parts) : undefined };
}

/** Reads `2 216`, `30'933`, `1.234,5`, `12.5 %` and the like. A lone `1,234` needs the decimal mark. */
export function parseNumberText(text: string, decimal?: DecimalMark): number | "ambiguous" | undefined {
  const { ".": withPoint, ",": withComma } = readings(text);
  if (decimal) return decimal === "." ? withPoint : withComma;
  if (withPoint === undefined || withComma === undefined) return withPoint ?? withComma;
  return withPoint === withComma ? withPoint : "ambiguous";
}

/** The decimal mark that these texts show, unless they show none or both. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const { ".": withPoint, ",": withComma } = readings(text);
    if ((withPoint === undefined) !== (withComma === undefined))
      marks.add(withPoint === undefined ? "," : ".");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

const SEATS =
  /^(\d{1,6}) ?(?:seats?|sitze?|mandat[ei]?|mandates|mandats|si[eè]ges?|seggio?|zetels?|escaños?)$/i;

/** Reads `12 Sitze`, as published tables head their districts. */
export function parseSeatsText(text: string): number | undefined {
  const digits = SEATS.exec(tidy(text).normalize("NFC"))?.[1];
  return digits === undefined ? undefined : Number(digits);
}
