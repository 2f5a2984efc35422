import { CellError, type DrawnTie, type OpenTie, type Standings } from "../../functions";
import {
  across,
  blockAt,
  cellAt,
  cellsOf,
  clearing,
  filledUnder,
  isSameCell,
  sizeOf,
  spanning,
  type Area,
  type Block,
} from "../../sheet";
import type { Language } from "../../text/languages";
import { textOf } from "../../text";
import { afterChange, countOf, type Count } from "../count/count";
import type { Finding } from "../count/findings";
import { rewrite } from "../count/rewrite";
import { ruleOf, withRule } from "../call/call";
import { hasOption, placesAxis } from "../call/election";
import { quote } from "../call/literals";
import { scopeOf } from "../call/placed";
import { isSameFormula } from "../call/references";
import { cellsBehind, refer } from "../call/resolve";
import { callOf } from "../call/tokens";
import { Refusal } from "../state/refusal";
import type { Plan } from "../state/plan";
import { headingsOf, roomForLots } from "./room";

/** The number drawn for a list, by its index in the standings. */
export type Draw = ReadonlyMap<number, number>;

/** Beyond this many lists, a condition on each would outgrow a formula. */
const MOST_NAMED = 40;
const LONGEST_TEXT = 200;

/** The range of numbers that the formula reads. Released versions wrote it as `ties`. */
function lotsArea({ book, placed }: Count): Area | undefined {
  const areas = (["lots", "ties"] as const).map((option) =>
    cellsBehind(ruleOf(placed.call, option), scopeOf(book, placed)),
  );
  return areas.find((area) => area && sizeOf(area) > 1);
}

/** A list's cell in a range that has one for each list, or in a table of districts one for each party. */
function cellFor(area: Area, { lists }: Standings, index: number): Area {
  if (sizeOf(area) === lists.length)
    return cellAt(area, Math.floor(index / area.columns), index % area.columns);
  const { party } = lists[index];
  return area.rows > 1 ? cellAt(area, party, 0) : cellAt(area, 0, party);
}

/**
 * True for as long as the lists behind a tie keep their names and votes. The sheet tests it by itself, so a lot
 * lapses while the pane is closed too. Undefined where the votes are no cells.
 */
function conditionOf(
  count: Count,
  standings: Standings,
  { rivals }: OpenTie,
  sheet: string,
): string | undefined {
  const { book, placed, election, labelled } = count;
  const [votes, names] = [placed.call.parameters[0], ruleOf(labelled, "names")].map((expression) =>
    cellsBehind(expression, scopeOf(book, placed)),
  );
  if (!votes) return undefined;
  const at = (area: Area): string => refer(area, { book, sheet });
  const sums = (area: Area): string => {
    const numbers = book
      .read(area)
      .values.flat()
      .filter((value) => typeof value === "number");
    return `SUM(${at(area)})=${numbers.reduce((sum, number) => sum + number, 0)}`;
  };
  const holds = (cell: Area): string[] => {
    const [[value]] = book.read(cell).values;
    if (typeof value === "number") return [`${at(cell)}=${value}`];
    return typeof value === "string" && value.length < LONGEST_TEXT && !/[*?~]/.test(value)
      ? [`${at(cell)}=${quote(value)}`]
      : [];
  };
  if (rivals.length > MOST_NAMED) return sums(votes);
  const places = placesAxis(election);
  const tests = rivals.flatMap((index) => {
    const lists = places && across(places);
    const counted = lists
      ? [sums(spanning(votes, lists, votes[lists] + index))]
      : holds(cellFor(votes, standings, index));
    return [...(names && sizeOf(names) > 1 ? holds(cellFor(names, standings, index)) : []), ...counted];
  });
  return `AND(${[...new Set(tests)].join(",")})`;
}

/** The condition of a lot that the pane has recorded. */
function conditionIn(formula: string | null): string | undefined {
  const call = formula ? callOf(formula.slice(1)) : undefined;
  return call?.name === "IF" && call.args[2] === '""' && /^(AND|SUM)\(/i.test(call.args[0])
    ? call.args[0]
    : undefined;
}

/** `own` lots were recorded for this very tie, and `other` ones for another. Of plain numbers, nobody can tell. */
function originOf(
  count: Count,
  standings: Standings,
  tie: DrawnTie,
  area: Area,
): "own" | "other" | "unknown" {
  const expected = conditionOf(count, standings, tie, area.sheet);
  const conditions = tie.lists.map((index) =>
    conditionIn(count.book.read(cellFor(area, standings, index)).formulas[0][0]),
  );
  if (
    expected === undefined ||
    conditions.every((condition) => condition && isSameFormula(condition, expected))
  )
    return "own";
  return conditions.some(Boolean) ? "other" : "unknown";
}

export function lotFindings(count: Count, standings: Standings): Finding[] {
  const area = lotsArea(count);
  return standings.drawn.flatMap((tie): Finding | [] => {
    const origin = area && originOf(count, standings, tie, area);
    if (!area || origin === "own") return [];
    const cells = tie.lists.map((index) => ({
      area: cellFor(area, standings, index),
      name: standings.lists[index].name,
    }));
    return { kind: origin === "other" ? "otherLot" : "oldLot", cells };
  });
}

/** Writes a draw into the sheet, bound to its tie, and takes out the lots of ties that no longer exist. */
export function recordLot(
  count: Count,
  standings: Standings,
  tie: OpenTie,
  draw: Draw,
  language: Language,
): Plan {
  const { book, placed, election } = count;
  const words = textOf(language).pane.ties;
  const existing = lotsArea(count);
  if (!existing && hasOption(election, "lots") && ruleOf(placed.call, "lots") === undefined)
    throw new Refusal(words.inRules);
  const area = existing ?? roomForLots(count, standings);
  const condition = conditionOf(count, standings, tie, area.sheet);

  const inForce = standings.drawn.flatMap(({ lists }) =>
    lists.map((index) => cellFor(area, standings, index)),
  );
  const formulas = book.read(area).formulas.flat();
  const lapsed = cellsOf(area).filter(
    (cell, at) => conditionIn(formulas[at]) && !inForce.some((each) => isSameCell(each, cell)),
  );
  const numbers = [...draw].map(([index, number]): Block => ({
    ...blockAt(cellFor(area, standings, index), [
      [condition ? { formula: `=IF(${condition},${number},"")` } : number],
    ]),
    values: [[number]],
  }));
  const heading = existing ? [] : headingsOf(area, count, standings, words.lot);
  const call = existing ? placed.call : withRule(placed.call, "lots", refer(area, scopeOf(book, placed)));
  const change = { cell: placed.cell, call, blocks: [...heading, ...lapsed.map(clearing), ...numbers] };

  const after = afterChange(book, change);
  const { result } = countOf(after.book, after.placed, language);
  if (result instanceof CellError) throw result;
  if (result.ties.some(({ lists }) => lists.some((index) => draw.has(index))))
    throw new Refusal(words.undecided);
  const others = numbers.filter(({ area: cell }) => {
    const {
      values,
      formulas: [[formula]],
    } = book.read(cell);
    return formula ? !conditionIn(formula) : typeof values[0][0] !== "number";
  });
  return { writes: rewrite(book, { ...change, old: placed }, language), replaces: filledUnder(book, others) };
}

/** Binds the plain numbers that decide a tie to that tie. */
export function bindLots(
  count: Count,
  standings: Standings,
  cells: readonly Area[],
  language: Language,
): Plan {
  const area = lotsArea(count);
  const tie =
    area && standings.drawn.find(({ lists }) => isSameCell(cells[0], cellFor(area, standings, lists[0])));
  if (!tie) throw new Refusal(textOf(language).pane.problems.changed);
  const draw = new Map(
    tie.lists.map((index, at) => [index, Number(count.book.read(cells[at]).values[0][0])]),
  );
  return recordLot(count, standings, tie, draw, language);
}
