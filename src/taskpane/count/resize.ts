import { OPTIONS, type Cell } from "../../functions";
import {
  across,
  blockAt,
  bounding,
  cellAt,
  cellsOf,
  endOf,
  formatAddress,
  intersect,
  isFree,
  lengthOf,
  sizeOf,
  spanning,
  type Address,
  type Area,
  type Axis,
  type Block,
  type SheetError,
} from "../../sheet";
import { ruleOf, type Call } from "../call/call";
import { resultsOn, scopeOf } from "../call/placed";
import { mapAddresses } from "../call/references";
import { addressesIn, areaAt, cellsBehind, refer, type Scope } from "../call/resolve";
import type { Audit } from "./audit-types";
import type { Change, Count } from "./count";

/** Other cells, written with the sheet and the dollar signs that the address had. */
function respelt(text: string, area: Omit<Area, "sheet">): string {
  return text.replace(/[^!]*$/, (old) => formatAddress(area, { absolute: /^\$[a-z]+\$/i.test(old) }));
}

/** A cell with another formula. Until the sheet has calculated that, its old value stands for it. */
function withFormula(cell: Area, formula: string, value: Cell | SheetError): Block {
  return { ...blockAt(cell, [[{ formula }]]), values: [[typeof value === "object" ? "" : value]] };
}

/** Moves the edges of a formula's counts along one axis, with all the ranges that run beside them. */
class Resizing {
  private readonly scope: Scope;
  private readonly block: Area;

  constructor(
    private readonly count: Count,
    private readonly audit: Audit,
    private readonly axis: Axis,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.scope = scopeOf(count.book, count.placed);
    this.block = audit.table.counts.block;
  }

  private isAligned(area: Area | undefined): area is Area {
    const { block, axis } = this;
    return (
      area?.sheet === block.sheet &&
      area[axis] === block[axis] &&
      lengthOf(area, axis) === lengthOf(block, axis)
    );
  }

  private resized = (area: Area): Area => spanning(area, this.axis, this.start, this.end);

  /** The formulas among these cells whose ranges run along the counts. */
  formulasIn(area: Area | undefined): Block[] {
    if (!area) return [];
    const { formulas, values } = this.count.book.read(area);
    const scope = { ...this.scope, sheet: area.sheet };
    const change = (address: Address, text: string): string => {
      const range = areaAt(address, scope);
      return this.isAligned(range) && sizeOf(range) > 1 ? respelt(text, this.resized(range)) : text;
    };
    return cellsOf(area).flatMap((cell) => {
      const [row, column] = [cell.row - area.row, cell.column - area.column];
      const old = formulas[row][column];
      const formula = old && mapAddresses(old, change);
      return formula && formula !== old ? withFormula(cell, formula, values[row][column]) : [];
    });
  }

  /** The votes, and unless polling places are added up along the axis, whatever has a cell for each of theirs. */
  call(): Call {
    const { axis, block, scope } = this;
    const { call } = this.count.placed;
    const { added } = this.audit.table.counts;
    const [before, after] = [lengthOf(block, axis), this.end - this.start];
    const changed = (expression: string, isPerList: boolean): string => {
      const area = cellsBehind(expression, scope);
      if (!area || (sizeOf(area) === 1 && !isPerList)) return expression;
      // Lots and other ranges that stand apart from the table grow at their end.
      const own = [axis, across(axis)].find(
        (each) => lengthOf(area, each) === before && (each === axis || (added && sizeOf(area) === before)),
      );
      const apart =
        own && isPerList && before > 1 ? spanning(area, own, area[own], area[own] + after) : undefined;
      const to = this.isAligned(area) ? this.resized(area) : apart;
      return !to
        ? expression
        : /^[^[]*\d$/.test(expression) && expression.includes(":")
          ? respelt(expression, to)
          : refer(to, scope);
    };
    const [votes, seats, ...others] = call.parameters;
    const hasSeatsBeside = !(
      this.count.election.seats?.[0].length === 2 && this.audit.table.counts.axes.length === 1
    );
    if (axis === added) return { ...call, parameters: [changed(votes, true), seats, ...others] };
    return {
      ...call,
      parameters: [changed(votes, true), hasSeatsBeside ? changed(seats, false) : seats, ...others],
      rules: call.rules.map((rule) =>
        rule.option &&
        (OPTIONS[rule.option].perList || rule.option === "ties" || rule.option === "lots") &&
        sizeOf(cellsBehind(rule.value, scope) ?? block) > 1
          ? { ...rule, value: changed(rule.value, true) }
          : rule,
      ),
    };
  }

  /** The user's totals along the counts, also those of the ballots and the seats, and those that the votes link to. */
  totals(): Block[] {
    const { axis, audit, start, end } = this;
    const other = across(axis);
    const width = bounding([this.block, ...audit.neighbours[other].map(({ area }) => area)]);
    const strips = audit.neighbours[axis]
      .filter(({ role, at }) => ["derived", "total", "other"].includes(role) && (at < start || at >= end))
      .map(({ at }) => spanning(width, axis, at));
    const ours = [...resultsOn(this.count.book, this.block.sheet), audit.check?.cell ?? []].flat();
    return [...strips, ...audit.table.counts.via]
      .flatMap((area) => this.formulasIn(area))
      .filter(({ area }) => !ours.some((each) => intersect(each, area)));
  }

  /**
   * For each further list, a sum like that of the last, and its name where the names stand apart from the counts.
   * Filled cells stay as they are.
   */
  furtherLists(call: Call): Block[] {
    const { axis, block, count, scope } = this;
    const { table } = this.audit;
    const { votes } = table.counts;
    const [[model]] = count.book.read(cellAt(votes, votes.rows - 1, votes.columns - 1)).formulas;
    const [sums, names] = [call.parameters[0], ruleOf(call, "names")].map((each) => cellsBehind(each, scope));
    const further = (area: Area | undefined): { cell: Area; at: number }[] =>
      (area && sizeOf(area) === this.end - this.start ? cellsOf(area) : [])
        .map((cell, index) => ({ cell, at: this.start + index }))
        .filter(({ cell, at }) => (at < block[axis] || at >= endOf(block, axis)) && isFree(count.book, cell));
    const moved = (formula: string, at: number): string =>
      mapAddresses(formula, (address, text) =>
        address[axis] === endOf(block, axis) - 1 ? respelt(text, { ...address, [axis]: at }) : text,
      );
    return [
      ...further(sums).flatMap(({ cell, at }) => (model ? withFormula(cell, moved(model, at), 0) : [])),
      ...further(names).map(({ cell, at }) => blockAt(cell, [[table.strip(axis, at).title]])),
    ];
  }

  change(): Change | undefined {
    const { axis, start, block } = this;
    const { call, cell: old } = this.count.placed;
    const { sums, votes, added } = this.audit.table.counts;
    // Seats that stand in line with their lists must start where those do.
    const isInLine =
      axis !== added &&
      old.sheet === block.sheet &&
      old[axis] === block[axis] &&
      ruleOf(call, "by") === undefined;
    const cell = isInLine ? { ...old, [axis]: start } : old;
    const lots = this.formulasIn(cellsBehind(ruleOf(call, "lots") ?? ruleOf(call, "ties"), this.scope));
    const totals = this.totals();
    if (!sums) return { cell, call: this.call(), blocks: [...lots, ...totals] };
    // Sums that stand apart from their counts can only grow at their end.
    const growsApart = added && start === block[axis] && sizeOf(votes) === lengthOf(block, axis);
    if (axis !== added && (this.isAligned(votes) || growsApart)) {
      const grown = this.call();
      return { cell, call: grown, blocks: [...totals, ...this.furtherLists(grown)] };
    }
    const blocks = [...totals, ...this.formulasIn(votes)];
    return blocks.length > 0 ? { cell: old, call, blocks } : undefined;
  }
}

/** The formula over the rows or columns from `start` to just before `end`. */
export function resized(
  count: Count,
  audit: Audit,
  axis: Axis,
  start: number,
  end: number,
): Change | undefined {
  return end > start ? new Resizing(count, audit, axis, start, end).change() : undefined;
}

/** Each sum that skips a count, over all the polling places. Only a sum of one range is changed. */
export function evenedSums({ book }: Count, { table, skipped }: Audit): Block[] {
  const { votes, via, block, added } = table.counts;
  if (!added) return [];
  return [...cellsOf(votes), ...via].flatMap((cell) => {
    const { formulas, values } = book.read(cell);
    const [[old], [value]] = [formulas[0], values[0]];
    const ranges = addressesIn(old ?? "", { book, sheet: cell.sheet });
    if (!old || ranges.length !== 1 || !intersect(ranges[0], block)) return [];
    const whole = spanning(ranges[0], added, block[added], endOf(block, added));
    if (!skipped.some(({ area }) => intersect(area, whole))) return [];
    const formula = mapAddresses(old, (_, text) => respelt(text, whole));
    return withFormula(cell, formula, value);
  });
}
