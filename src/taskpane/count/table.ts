import { isBlank, parseNumberText, tidy, type Cell } from "../../functions";
import {
  across,
  around,
  endOf,
  intersect,
  isSheetError,
  spanning,
  type Area,
  type Axis,
  type Book,
  type Content,
} from "../../sheet";
import type { Counts } from "./trace";

/** What a row or column holds that the formula does not count. */
export type Role =
  | "uncounted" // figures that nothing explains
  | "unproven" // figures that look like no votes, but came after the check was written
  | "total" // typed sums of the counts, such as the ballots
  | "derived" // formulas on the counts
  | "aside" // the user has said that these are no counts
  | "other" // shares, statistics, the formula's own cells, remarks
  | "heading"
  | "blank";

export interface Neighbour extends Strip {
  readonly role: Role;
}

/** How far around the counts their table is looked for. */
const REACH = { rows: 200, columns: 40 };
/** How far before the counts a row's or column's name may stand. */
const TITLE_REACH = 8;

export interface TableCell {
  readonly area: Area;
  /** An error value is its code. */
  readonly value: Cell;
  readonly formula: string | null;
  /** As the functions read it, so `1 100` too. A dash is 0. Undefined for a blank and for other text. */
  readonly number: number | undefined;
  /** Filled, and no number. */
  readonly isText: boolean;
}

/** A row or a column of the table, as far as it crosses the counts. */
export interface Strip {
  readonly axis: Axis;
  readonly at: number;
  readonly area: Area;
  /** `""` where it has no name. */
  readonly title: string;
  readonly cells: readonly TableCell[];
}

export function numberIn(value: Cell): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value !== "string" || tidy(value) === "") return undefined;
  if (isBlank(value)) return 0;
  const parsed = parseNumberText(value);
  // Counts are whole, so a lone `1,234` has a separator for thousands. The formula decides for itself.
  return parsed === "ambiguous" ? Number(value.replace(/\D/g, "")) : parsed;
}

export const totalOf = (cells: readonly TableCell[]): number =>
  cells.reduce((sum, { number }) => sum + (number ?? 0), 0);

/** The counts with what stands around them. */
export class CountTable {
  readonly extent: Area;
  private readonly content: Content;
  private readonly strips = new Map<string, Strip>();

  constructor(
    book: Book,
    readonly counts: Counts,
  ) {
    const { block } = counts;
    const near = around(block, REACH.rows, REACH.columns);
    this.extent = intersect(near, around(book.used(block.sheet) ?? block, 1)) ?? block;
    this.content = book.read(this.extent);
  }

  cell(row: number, column: number): TableCell {
    const { extent, content } = this;
    const held = content.values[row - extent.row]?.[column - extent.column] ?? "";
    const value = isSheetError(held) ? held.error : held;
    const number = numberIn(value);
    return {
      area: { sheet: extent.sheet, row, column, rows: 1, columns: 1 },
      value,
      formula: content.formulas[row - extent.row]?.[column - extent.column] ?? null,
      number,
      isText: number === undefined && !isBlank(value),
    };
  }

  strip(axis: Axis, at: number): Strip {
    const known = this.strips.get(axis + at);
    if (known) return known;
    const cellIn = (position: number): TableCell =>
      axis === "row" ? this.cell(at, position) : this.cell(position, at);
    const { block, counted } = this.counts;
    const other = across(axis);
    const before = Array.from({ length: Math.min(TITLE_REACH, block[other]) }, (_, step) =>
      cellIn(block[other] - 1 - step),
    );
    const title = before.find(({ isText }) => isText)?.value ?? "";
    const strip = {
      axis,
      at,
      area: spanning(block, axis, at),
      title: tidy(String(title)),
      cells: counted[other].map(cellIn),
    };
    this.strips.set(axis + at, strip);
    return strip;
  }

  /** The filled cells of the table that stand before a strip's counts, such as a polling place's number. */
  labels(axis: Axis, at: number): TableCell[] {
    const other = across(axis);
    const found: TableCell[] = [];
    for (const strip of this.beyond(other, -1)) {
      if (strip.title === "" && strip.cells.every(({ value }) => value === "")) break;
      found.push(axis === "row" ? this.cell(at, strip.at) : this.cell(strip.at, at));
    }
    return found.filter(({ value }) => value !== "");
  }

  /** The rows or the columns that are counted. */
  counted(axis: Axis): Strip[] {
    return this.counts.counted[axis].map((at) => this.strip(axis, at));
  }

  /** From the edge of the counts outward. */
  *beyond(axis: Axis, step: 1 | -1): Generator<Strip> {
    const { block } = this.counts;
    const first = step > 0 ? endOf(block, axis) : block[axis] - 1;
    for (let at = first; at >= this.extent[axis] && at < endOf(this.extent, axis); at += step)
      yield this.strip(axis, at);
  }
}
