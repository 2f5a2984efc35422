import { formatAddress, type Entry } from "../../sheet";

/** A piece of a formula. It is spelt out last, since a cell may refer to one that has no place yet. */
export type Term = () => string;
export type Operand = Field | Term | number;

/** A cell of the record. It has a place once the pages are laid out. */
export class Field {
  row = -1;
  column = -1;

  constructor(
    readonly content: string | number | Term,
    readonly numberFormat?: string,
  ) {}

  get entry(): Entry {
    return typeof this.content === "function" ? { formula: `=${this.content()}` } : this.content;
  }
}

export const FORMATS = { whole: "#,##0", quotient: "#,##0.00", part: "#,##0.0000", share: "0.00%" } as const;

/** Shows the decimals that a number has, up to `most`. */
function formatFor(value: number, most = 4): string {
  let decimals = 0;
  while (decimals < most && Math.abs(Number(value.toFixed(decimals)) - value) > 1e-12 * Math.abs(value))
    decimals++;
  return decimals === 0 ? FORMATS.whole : `${FORMATS.whole}.${"0".repeat(decimals)}`;
}

/** One for all the values: the format of the one with the most decimals. */
export function formatForAll(values: readonly number[], most?: number): string {
  return values
    .map((value) => formatFor(value, most))
    .reduce((longest, each) => (each.length > longest.length ? each : longest), FORMATS.whole);
}

export const figure = (value: number, most?: number): Field => new Field(value, formatFor(value, most));

/** From one cell to another, with all that stands between them. */
function span(first: Field, last: Field): Term {
  return () =>
    formatAddress({
      row: first.row,
      column: first.column,
      rows: last.row - first.row + 1,
      columns: last.column - first.column + 1,
    });
}

export const spanOf = (fields: readonly Field[]): Term => span(fields[0], fields[fields.length - 1]);

function spelt(operand: Operand): string {
  if (typeof operand === "number") return String(operand).toUpperCase();
  return operand instanceof Field ? span(operand, operand)() : operand();
}

/** Takes no strings, so that a user's text cannot become part of a formula. */
export function term(parts: TemplateStringsArray, ...operands: Operand[]): Term {
  return () => parts.reduce((text, part, at) => text + spelt(operands[at - 1]) + part);
}

export function joined(operands: readonly Operand[], separator: string): Term {
  return () => operands.map(spelt).join(separator);
}

/** Conditions that must all hold. `false` stands for one that does not apply. */
export function all(...conditions: (Term | false)[]): Term {
  const given = conditions.filter((condition) => condition !== false);
  if (given.length < 2) return given[0] ?? term`TRUE`;
  // A function takes at most 255 arguments.
  const rest = given.length > 200 && all(...given.splice(200));
  return term`AND(${joined(rest ? [...given, rest] : given, ",")})`;
}

/** Cells that stand one below the other become a range. */
export function sum(operands: readonly Operand[]): Term {
  return () => {
    const runs: Operand[][] = [];
    for (const operand of operands) {
      const last = runs.at(-1)?.at(-1);
      const follows =
        last instanceof Field &&
        operand instanceof Field &&
        operand.column === last.column &&
        operand.row === last.row + 1;
      if (follows) runs[runs.length - 1].push(operand);
      else runs.push([operand]);
    }
    const parts = runs.map((run) => (run.length > 1 ? term`SUM(${spanOf(run as Field[])})` : run[0]));
    const text = joined(parts, "+")() || "0";
    return parts.length > 1 ? `(${text})` : text;
  };
}

/** Equal but for the noise of floating point. */
export const same = (one: Operand, other: Operand): Term => term`ROUND(${one}-${other},6)=0`;

export const isCount = (seats: Field): Term => term`ISNUMBER(${seats}),${seats}>=0,${seats}=INT(${seats})`;
