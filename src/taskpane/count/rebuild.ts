import { labelKey } from "../../functions";
import {
  around,
  assuming,
  cellAt,
  clearing,
  endOf,
  intersect,
  sizeOf,
  spanning,
  type Area,
  type Axis,
} from "../../sheet";
import { answer, gridFrom, isList, loadSheet, take, type Answers, type Taken } from "../../tables";
import type { Language } from "../../text/languages";
import { textOf } from "../../text";
import { protocolText } from "../../text/formulas";
import { rulesOfLaw, withParameter, type Call } from "../call/call";
import { isArea, marksOf } from "../call/marks";
import { scopeOf } from "../call/placed";
import { addressesIn, argumentAreas, cellsBehind, refer } from "../call/resolve";
import { tableCallOf, insertion } from "../setup/insertion";
import { filledByUs } from "../picker/draft";
import type { Audit } from "./audit-types";
import { standingsIn, type Change, type Count } from "./count";

export interface Rebuilt extends Change {
  /** The cells of the old formula and its helpers, which the blocks clear first. */
  readonly cleared: readonly Area[];
  readonly reported?: Area;
}

/** The helper cells that Insert wrote for a formula, with their headings. It joins each label to nothing. */
export function helperAreas({ book, placed }: Count, { table }: Audit): Area[] {
  const scope = scopeOf(book, placed);
  const { votes, sums, block } = table.counts;
  const areas = argumentAreas(placed.call, scope);
  const linked = areas.filter((area) =>
    book
      .read(area)
      .formulas.flat()
      .some((formula) => formula?.endsWith('&""')),
  );
  if (linked.length === 0) return [];
  const isBeside = (area: Area): boolean =>
    area.column >= endOf(block, "column") &&
    [...linked, ...(sums ? [votes] : [])].some((each) => intersect(around(each, 1), area));
  const lots = rulesOfLaw(placed.call).map(({ value }) => cellsBehind(value, scope));
  const helpers = areas.filter(
    (area) => isBeside(area) && !lots.some((each) => each && intersect(each, area)),
  );
  const headed = helpers.map((area) => {
    const axis = area.rows === 1 && sizeOf(area) > 1 ? "column" : "row";
    return spanning(
      area,
      axis,
      Math.max(axis === "row" ? 0 : endOf(block, axis), area[axis] - 1),
      endOf(area, axis),
    );
  });
  const tallies = marksOf(book, placed.cell, "reported")
    .filter(isArea)
    .flatMap((tally) => {
      const [flags] = addressesIn(book.read(tally).formulas[0][0] ?? "", scope);
      return flags && flags.column === tally.column + 1
        ? spanning(tally, "row", tally.row - 1, endOf(flags, "row"))
        : [];
    });
  return [...headed, ...tallies];
}

/** The answers by which exactly the wanted rows and columns hold votes. */
function forcing({ table, reading }: Taken, wanted: Record<Axis, ReadonlySet<number>>): Answers {
  const positions = { row: table.map(([{ row }]) => row), column: table[0].map(({ column }) => column) };
  const [along, over]: Axis[] = reading.direction === "down" ? ["row", "column"] : ["column", "row"];
  const roles = <Role>(
    axis: Axis,
    isTaken: (at: number) => boolean,
    taken: Role,
  ): Record<number, Role | "ignore"> =>
    Object.fromEntries(
      positions[axis].flatMap((position, at) =>
        wanted[axis].has(position) === isTaken(at) ? [] : [[at, isTaken(at) ? "ignore" : taken]],
      ),
    );
  return {
    rows: roles(along, (at) => isList(reading.rows[at]), "list" as const),
    columns: roles(over, (at) => reading.columns[at] === "votes", "votes" as const),
  };
}

/** Ways to set the formula up afresh on these rows and columns, with its rules, in place of its old helper cells. */
export function* rebuilt(
  count: Count,
  audit: Audit,
  wanted: Record<Axis, ReadonlySet<number>>,
  language: Language,
): Generator<Rebuilt> {
  const { placed } = count;
  const { block, sums, added } = audit.table.counts;
  const [result] = count.book.spills([placed.cell]);
  const heading = result.row > 0 ? spanning(result, "row", result.row - 1) : undefined;
  const words = Object.values(protocolText).flatMap(({ heads }) => [heads.seats, heads.list]);
  const isOurs =
    heading &&
    count.book.read(heading).values[0].every((value) => value === "" || words.includes(String(value)));
  const cleared = [...helperAreas(count, audit), result, ...(isOurs ? [heading] : [])];
  const book = assuming(count.book, cleared.map(clearing));
  const scope = { book, sheet: placed.cell.sheet };

  const { scaffold } = textOf(language).tables;
  const first = take(
    gridFrom(loadSheet(book, cellAt(block), () => filledByUs(book, block.sheet))),
    cellAt(block),
    scaffold,
  );
  if (!first || block.sheet !== placed.cell.sheet) return;
  const districts = standingsIn(count)?.districts ?? [];
  const typed = Object.fromEntries(districts.map(({ name, seats }) => [labelKey(name), seats]));
  const seats = cellsBehind(placed.call.parameters[1], scope);
  const takesSeats = districts.length > 1 || cleared.some((area) => seats && intersect(area, seats));

  for (const direction of new Set([first.reading.direction, "down", "across"] as const)) {
    const turned = answer(first, { direction }, scaffold);
    const parted = added ? answer(turned, { parts: "places" }, scaffold) : turned;
    const forced = {
      ...forcing(parted, wanted),
      replaced: { cell: placed.cell, hasSums: sums !== undefined },
    };
    for (const more of districts.length > 1 ? [{}, { seats: { from: "typed", typed } } as const] : [{}]) {
      const source = answer(parted, { ...forced, ...more }, scaffold).derived?.source;
      if (!source) continue;
      const own: Call = { ...placed.call, rules: rulesOfLaw(placed.call) };
      const choices =
        takesSeats && source.seats ? withParameter(own, "seats", refer(source.seats.area, scope)) : own;
      const { call } = tableCallOf(choices, source, book.sheets);
      const change = insertion(call, source, source.target, scope, textOf(language).pane);
      yield {
        ...change,
        blocks: [...cleared.map(clearing), ...change.blocks],
        cleared,
        reported: source.reported,
      };
    }
  }
}
