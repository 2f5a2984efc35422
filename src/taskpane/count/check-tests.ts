import { AXES, bounding, endOf, intersect, lengthOf, spanning, type Area, type Axis } from "../../sheet";
import { runsOf } from "../../tables";
import type { Placed } from "../call/placed";
import { refer, type Scope } from "../call/resolve";
import type { Audit } from "./audit-types";

/** A formula has at most 8,192 letters. */
const MOST_TERMS = 40;
/** Starts the test that takes the place of too many terms: it counts the figures just outside the table. */
export const EDGES = "1*COUNT";

const numbers = (cells: string): string => `IF(ISNUMBER(${cells}),${cells},0)`;
const added = (range: string): string => `SUMIF(${range},">0")`;

const runs = (area: Area, axis: Axis, positions: readonly number[]): Area[] =>
  runsOf(positions, (a, b) => a + 1 === b).map((run) =>
    spanning(area, axis, run[0], run[run.length - 1] + 1),
  );

/** The counts and their neighbours up to the first blank ones, short of the check's own cell. */
export function watchedArea({ table, neighbours }: Audit, cell?: Area): Area {
  const { block } = table.counts;
  const watched = bounding([block, ...AXES.flatMap((axis) => neighbours[axis].map(({ area }) => area))]);
  if (!cell || !intersect(cell, watched)) return watched;
  const axis = cell.column >= endOf(block, "column") ? "column" : "row";
  return cell[axis] < block[axis]
    ? spanning(watched, axis, cell[axis] + 1, endOf(watched, axis))
    : spanning(watched, axis, watched[axis], cell[axis]);
}

/** Writes the tests of a check. Each gives a number, which is 0 where all is well. */
export class Tests {
  private readonly votes: string;

  constructor(
    private readonly audit: Audit,
    private readonly placed: Placed,
    private readonly scope: Scope,
  ) {
    [this.votes] = placed.call.parameters;
  }

  private at = (area: Area): string => refer(area, this.scope);

  /** The counts as ranges, unless they are too scattered. */
  private parts(): string[] {
    const { block, counted } = this.audit.table.counts;
    const parts = runs(block, "row", counted.row).flatMap((band) => runs(band, "column", counted.column));
    return parts.length <= MOST_TERMS / 4 ? parts.map(this.at) : [];
  }

  /** A sum would skip text. The formula itself reads `1 100`, so there text counts only once it is refused. */
  text(): string {
    const texts = (range: string): string =>
      `SUMPRODUCT(ISTEXT(${range})*(TRIM(${range})<>"")*(${range}<>"-")*(${range}<>"–"))`;
    const parts = this.parts();
    if (this.audit.table.counts.sums?.some((sum) => sum?.skipsText) && parts.length > 0)
      return parts.map(texts).join("+");
    return `${texts(this.votes)}*IFERROR(ERROR.TYPE(${this.at(this.placed.cell)})=3,0)`;
  }

  fraction(): string {
    const parts = this.audit.fractions ? this.parts().map(numbers) : [];
    return parts.map((part) => `SUMPRODUCT(1*(${part}<>ROUND(${part},0)))`).join("+") || "0";
  }

  /** The formula is gone, or shows an error although there are votes. */
  result(): string {
    const cell = this.at(this.placed.cell);
    return `IFERROR(1-ISFORMULA(${cell})+ISERROR(${cell})*(${added(this.votes)}>0),1)`;
  }

  /** Some counts are formulas on other cells, at which no test looks. */
  isShallow(): boolean {
    return this.audit.table
      .counted("row")
      .some(({ cells }) => cells.some(({ formula }) => formula && /\p{L}/u.test(formula)));
  }

  /** All figures around the counts, less those that are explained, must be the votes, or the votes and their totals. */
  uncounted(cell: Area): string {
    const { neighbours, table, spared } = this.audit;
    const watched = watchedArea(this.audit, cell);
    const explained = (axis: Axis): number[] =>
      neighbours[axis].flatMap(({ role, at }) =>
        ["blank", "uncounted", "unproven"].includes(role) ? [] : at,
      );
    const columns = explained("column");
    const others = Array.from({ length: watched.columns }, (_, at) => watched.column + at).filter(
      (at) => !columns.includes(at),
    );
    const known = [
      ...runs(watched, "column", columns),
      ...runs(watched, "column", others).flatMap((band) => runs(band, "row", explained("row"))),
      ...spared.map(({ area }) => area),
    ].flatMap((area) => intersect(area, watched) ?? []);
    if (known.length > MOST_TERMS) {
      const edges = table.counts.axes.flatMap((axis) =>
        neighbours[axis].slice(-1).filter(({ role }) => role === "blank"),
      );
      const open = [...edges, ...this.audit.uncounted, ...this.audit.unproven].slice(0, MOST_TERMS);
      return open.length > 0 ? `${EDGES}(${open.map(({ area }) => this.at(area)).join(",")})` : "0";
    }
    const rest = [watched, ...known].map(this.at).map(added).join("-");
    const times = `ROUND((${rest}+1E-12)/(${added(this.votes)}+1E-12),9)`;
    // Only a `+` can rightly give more than the figures hold, since it reads a number that is stored as text.
    const mayExceed = table.counts.sums?.some((sum) => sum && !sum.skipsText && sum.cells.length > 1) ?? true;
    return `ISNA(MATCH(${mayExceed ? `MAX(1,${times})` : times},{1,2,3,4},0))*1`;
  }

  /** The last row or column holds half of all. */
  total(aside: readonly Area[]): string {
    const { votes, sums, axes, block } = this.audit.table.counts;
    if (sums || aside.some((area) => intersect(area, block))) return "0";
    const last = { row: `ROWS(${this.votes}),0`, column: `0,COLUMNS(${this.votes})` };
    const tests = axes
      .filter((axis) => lengthOf(votes, axis) > 3)
      .map((axis) => `(2*SUM(INDEX(${this.votes},${last[axis]}))=SUM(${this.votes}))`);
    return tests.length > 0 ? `(SUM(${this.votes})>0)*(${tests.join("+")})` : "0";
  }

  /** How many polling places have begun and how many of them are not complete, where each has a row or a column. */
  places(): { begun: string; partial: string } | undefined {
    const { table, places, ballots } = this.audit;
    const { block, added, counted } = table.counts;
    if (!added || !places || AXES.some((axis) => counted[axis].length < lengthOf(block, axis)))
      return undefined;
    const range = this.at(block);
    const each = (cells: string): string =>
      added === "row"
        ? `MMULT(${cells},TRANSPOSE(COLUMN(${range})^0))`
        : `MMULT(TRANSPOSE(ROW(${range})^0),${cells})`;
    const sums = each(numbers(range));
    const size = added === "row" ? `COLUMNS(${range})` : `ROWS(${range})`;
    const lacks = [`1*(${each(`1*(${range}<>"")`)}<${size})`];
    const isPlain = `(${each(`1*ISTEXT(${range})`)}=0)`;
    const given = ballots.map(({ strip }) => this.at(strip.area));
    ballots.forEach(({ votesEach, spoilt }, at) => {
      const expected = [
        `${votesEach}*${numbers(given[at])}`,
        ...spoilt.map(({ area }) => numbers(this.at(area))),
      ];
      lacks.push(`${isPlain}*ISNUMBER(${given[at]})*(${sums}<>${expected.join("-")})`);
    });
    if (given.length > 0)
      lacks.push(`(COUNT(${given.join(",")})>0)*${given.map((cells) => `(${cells}="")`).join("*")}`);
    return {
      begun: `SUMPRODUCT(1*(${sums}>0))`,
      partial: `SUMPRODUCT((${sums}>0)*(${lacks.join("+")}>0))`,
    };
  }
}
