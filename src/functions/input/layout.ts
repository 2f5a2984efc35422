import { Refusal } from "../errors/refusal";
import type { Spread } from "../options/values";
import { isLine, isRow, single, sizeOf } from "../read/grid";
import type { Grid, Shape } from "../read/range";
import type { SheetVotes } from "./votes";

/** How the cells of `votes` make up lists and districts. Lists are numbered row by row. */
export interface Layout extends Shape {
  readonly kind: "contest" | "wide" | "long";
  /** The lists are the sums that `add up` makes. */
  readonly summed?: boolean;
  /** In the wide layout. */
  readonly districtsAreColumns?: boolean;
}

export function layoutOf(
  votes: SheetVotes,
  seats: Grid,
  districts: Grid | undefined,
  needsTable: boolean,
): Layout {
  const { rows, columns } = votes;
  if (votes.summed) {
    if (districts && districts.cells.length > 1) throw new Refusal((text) => text.summedDistricts);
    single(seats);
    return { kind: "contest", rows, columns, summed: true };
  }
  const wide =
    isLine(seats) && seats.cells.length > 1 && seats.cells.length === (isRow(seats) ? columns : rows);
  if (isLine(votes)) {
    if (districts && !(districts.cells.length === 1 && seats.cells.length === 1))
      return { kind: "long", rows, columns };
    if (seats.cells.length === 1) return { kind: "contest", rows, columns };
    // Seats beside the votes are far more often a slip than a party alone in many districts.
    if (!(wide && needsTable)) throw new Refusal((text) => text.seatsOfContest(sizeOf(seats)));
  }
  if (!wide) {
    throw new Refusal((text) => {
      const shapes = text.seatsOfTable(sizeOf(votes), sizeOf(seats), columns, rows);
      return seats.cells.length === 1 ? `${shapes} ${text.orAddUp}` : shapes;
    });
  }
  return { kind: "wide", rows, columns, districtsAreColumns: isRow(seats) };
}

/** In the wide layout, a cell's party or district. */
export function lineOf(
  { columns, districtsAreColumns }: Layout,
  of: "party" | "district",
  list: number,
): number {
  return districtsAreColumns === (of === "district") ? list % columns : Math.floor(list / columns);
}

export function countOf({ rows, columns, districtsAreColumns }: Layout, of: "party" | "district"): number {
  return districtsAreColumns === (of === "district") ? columns : rows;
}

/** A per-list option is one value, a range in the shape of the votes or, in a table, a value for each list. */
export function spreadOver(layout: Layout, against = "votes"): Spread {
  return (grid) => {
    const { byList } = grid;
    const { length } = grid.cells;
    if (byList) return (list) => byList[list];
    if (length === 1) return () => 0;
    const sameLine = isLine(grid) && isLine(layout) && length === layout.rows * layout.columns;
    if (sameLine || (grid.rows === layout.rows && grid.columns === layout.columns)) return (list) => list;

    const of = ["districts", "regions"].includes(grid.name) ? "district" : "party";
    if (layout.kind === "wide" && isLine(grid) && length === countOf(layout, of)) {
      // In a square table, a rule that runs along the districts could be meant for them.
      const crosswise = layout.rows === layout.columns && isRow(grid) === layout.districtsAreColumns;
      if (!crosswise || of === "district" || grid.name === "names") return (list) => lineOf(layout, of, list);
    }
    if (layout.summed)
      throw new Refusal((text) => text.summedSize(grid.name, sizeOf(grid), layout.rows * layout.columns));
    throw new Refusal((text) => text.unequalSize(grid.name, sizeOf(grid), against, sizeOf(layout)));
  };
}
