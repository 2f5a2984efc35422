import {
  blockAt,
  cellAt,
  endOf,
  intersect,
  isFree,
  isSameCell,
  type Area,
  type Block,
  type Book,
  type Write,
} from "../../sheet";
import { textOf, type CountText } from "../../text";
import type { Language } from "../../text/languages";
import { ruleOf } from "../call/call";
import { quote } from "../call/literals";
import type { Placed } from "../call/placed";
import { plainFormula } from "../call/references";
import { addressesIn, refer, type Scope } from "../call/resolve";
import { argumentsAt } from "../call/tokens";
import type { Audit, Check } from "./audit-types";
import { EDGES, Tests, watchedArea } from "./check-tests";
import type { Strip } from "./table";

/** Worth 0. It names the formula and what was set aside, so the check is found without a bookmark, on a copied sheet too. */
const MARK = 'N("Apportion check")*COUNT';
export const ALARM = "⚠";
export const ALARM_COLOUR = "#c50f1f";
export const CHECK_COLUMNS = 5;
export const ROOM_FOR_LISTS = 4;

/** The cells that are handed to each call that starts so. */
function rangesAfter(start: string, formula: string, scope: Scope): Area[] {
  return formula
    .split(start)
    .slice(1)
    .flatMap((rest) => addressesIn(argumentsAt(rest, 0)?.args.join() ?? "", scope));
}

export function checksOn(book: Book, sheet: string): Check[] {
  return book.windows(sheet).flatMap(({ area, content }) =>
    content.formulas.flatMap((formulas, row) =>
      formulas.flatMap((formula, column): Check | [] => {
        const start = formula?.indexOf(MARK) ?? -1;
        if (!formula || start < 0) return [];
        const [first = "", ...others] = argumentsAt(formula, start + MARK.length)?.args ?? [];
        const [[of], aside] = [first, others.join()].map((text) => addressesIn(text, { book, sheet }));
        const isAlarmed = String(content.values[row][column]).startsWith(ALARM);
        const [taken, edges] = ["-SUMIF", EDGES].map((call) => rangesAfter(call, formula, { book, sheet }));
        const explained = formula.includes("ISNA(MATCH(") ? taken : undefined;
        return of ? { cell: cellAt(area, row, column), formula, of, aside, explained, edges, isAlarmed } : [];
      }),
    ),
  );
}

export function checkOf(book: Book, cell: Area): Check | undefined {
  return checksOn(book, cell.sheet).find(({ of }) => isSameCell(of, cell));
}

/** Whether figures in this strip are news to the check. */
export function isLate({ explained, edges }: Check, { cells }: Strip): boolean {
  const meets = (areas: readonly Area[]): boolean =>
    areas.some((each) => cells.some(({ area }) => intersect(each, area)));
  return explained ? !meets(explained) : meets(edges);
}

/** A formula without its sentences, and without what a host may respell. */
const bare = (formula: string): string => plainFormula(formula, () => '""');

/** Whether a check that was written now would hold the polling places against the same cells, and would be the same in all. */
export function fitOf(
  check: Check,
  placed: Placed,
  audit: Audit,
  scope: Scope,
  language: Language,
): { places: boolean; all: boolean } {
  const places = new Tests(audit, placed, scope).places();
  const [old, now] = [
    check.formula,
    checkFormula(placed, audit, check.cell, check.aside, scope, textOf(language).count.check),
  ];
  return { places: !places || bare(old).includes(bare(places.partial)), all: bare(old) === bare(now) };
}

/** In line with the result's heading, past a column that is left for lots. Beside a wide table, under the result. */
export function placeForCheck(book: Book, { cell, call }: Placed, audit: Audit): Area {
  const [result] = book.spills([cell]);
  const watched = watchedArea(audit);
  const under = cellAt(result, result.rows + ROOM_FOR_LISTS);
  const isListed = ruleOf(call, "by") !== undefined && !intersect(under, watched);
  if (isListed && isFree(book, { ...under, columns: CHECK_COLUMNS })) return under;

  const row = Math.max(0, cell.row - 1);
  const isAtTable = watched.sheet === cell.sheet && row < endOf(watched, "row");
  let column = Math.max(endOf(result, "column") + 1, isAtTable ? endOf(watched, "column") + 1 : 0);
  while (!isFree(book, { ...cell, row, column: column - 1, rows: result.rows + 1, columns: CHECK_COLUMNS }))
    column++;
  return { ...cellAt(cell), row, column };
}

function checkFormula(
  placed: Placed,
  audit: Audit,
  cell: Area,
  aside: readonly Area[],
  scope: Scope,
  words: CountText["check"],
): string {
  const tests = new Tests(audit, placed, scope);
  const alarm = (sentence: string): string => quote(`${ALARM} ${sentence}`);
  const places = tests.places();
  const well = places
    ? `${quote(`✓ ${words.reported} `)}&${places.begun}`
    : quote(`✓ ${tests.isShallow() ? words.shallow : words.counted}`);
  const mark = `${MARK}(${[placed.cell, ...aside].map((area) => refer(area, scope)).join(",")})`;
  const verdict = [
    [`${mark}+${tests.text()}`, words.text],
    [tests.uncounted(cell), words.uncounted],
    [tests.total(aside), words.total],
    [tests.fraction(), words.fraction],
    [places?.partial ?? "0", words.partial],
    [tests.result(), words.result],
  ]
    .filter(([test]) => test !== "0")
    .reduceRight((otherwise, [test, sentence]) => `IF(${test}>0,${alarm(sentence)},${otherwise})`, well);
  return `=IFERROR(${verdict},${alarm(words.error)})`;
}

export function checkBlock(
  book: Book,
  placed: Placed,
  audit: Audit,
  cell: Area,
  aside: readonly Area[],
  words: CountText["check"],
): Block {
  const formula = checkFormula(placed, audit, cell, aside, { book, sheet: cell.sheet }, words);
  return blockAt(cell, [[{ formula }]]);
}

/** Makes a cell stand out while it raises the alarm. */
export function alarmStyle(cell: Area): Write {
  return { format: cell, style: { when: { startsWith: ALARM }, bold: true, colour: ALARM_COLOUR } };
}
