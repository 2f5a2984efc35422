import { blockAt, cellAt, isFree, isSameCell, newSheet, type Area, type Book, type Write } from "../../sheet";
import { LANGUAGES, type Language } from "../../text/languages";
import { textOf } from "../../text";
import { protocolText } from "../../text/formulas";
import { alarmStyle } from "../count/check";
import type { Finding } from "../count/findings";
import {
  methodOf,
  newCall,
  parameterOf,
  parseCall,
  printCall,
  ruleOf,
  withRule,
  type Call,
} from "../call/call";
import { quote, unquote } from "../call/literals";
import { REPORT_KINDS, isArea, marking, marksOf, type ReportKind } from "../call/marks";
import { placedAt, scopeOf, type Placed } from "../call/placed";
import { awayFrom, isSameFormula, sheetNameOf } from "../call/references";
import { ifReadable, resultOf } from "../call/resolve";
import type { Plan } from "../state/plan";
import { METHOD_WORDS } from "../ui/names";
import { formatsOf, type Report } from "./formats";
import { copyIn, watchOver, type Subject } from "./watch";

/** Under the title and the row that watches over the formula. */
const FIRST_ROW = 2;

/** The paper's three methods, and the formula's own. */
function methodsBeside(call: Call): string {
  const own = methodOf(call);
  if (!own) return parameterOf(call, "method") ?? "";
  return `{${[...new Set(["A", "R", "Z", own] as const)].map((method) => quote(METHOD_WORDS[method] ?? method)).join(",")}}`;
}

/** The call that reports on a formula of seats, from another sheet. */
export function reportCall(
  report: ReportKind,
  call: Call,
  sheetName: string,
  language: Language | undefined,
): Call {
  const [votes, seats] = call.parameters;
  const { rules } = withRule(call, "by", undefined);
  if (report !== "protocol" && report !== "comparison") {
    const grid = newCall("APPORTION_QUOTIENTS", [votes, seats, parameterOf(call, "method") ?? ""], rules);
    return awayFrom(sheetName, withRule(grid, "show", quote(report)));
  }
  const table =
    report === "protocol"
      ? newCall("APPORTION_EXPLAIN", [votes, seats, parameterOf(call, "method") ?? ""], rules)
      : newCall("APPORTION_COMPARE", [votes, seats, methodsBeside(call)], rules);
  const needsLanguage = language !== undefined && language !== "en" && ruleOf(call, "language") === undefined;
  return awayFrom(sheetName, needsLanguage ? withRule(table, "language", quote(language)) : table);
}

/** A live table on a new sheet, where it can grow and be printed by itself. */
export function insertReport(book: Book, report: Report, subject: Subject, language: Language): Plan {
  const { placed, labelled } = subject;
  const { outputs } = textOf(language).pane;
  const home = sheetNameOf(placed.cell, book.sheets);
  const live = reportCall(report, labelled, home, language);
  const now = ifReadable(() => resultOf(live, scopeOf(book, placed)));
  const rows = Array.isArray(now) ? now : [];
  const isAcross = rows[1]?.[0] === protocolText[language].heads.votes;

  const corner = newSheet(outputs[report], book.sheets);
  const { sheet } = corner;
  const table = cellAt(corner, FIRST_ROW);
  return {
    writes: [
      { addSheet: sheet },
      // On paper, nothing else says which election it is.
      blockAt(corner, [[`${outputs[report]} · ${home}`]], { bold: true }),
      watchOver(book, subject, cellAt(table, -1), language),
      alarmStyle(cellAt(table, -1, 1)),
      blockAt(table, [[{ formula: printCall(live, book.prefix) }]]),
      ...formatsOf(report, table, rows, isAcross),
      ...marking(book, placed.cell, { [report]: table }),
    ],
    done: outputs.inserted(sheet),
  };
}

interface Inserted {
  readonly report: ReportKind;
  readonly placed: Placed;
  readonly language?: Language;
  /** The formula that it was made for. Released versions kept none. */
  readonly copy?: string;
}

function reportsOf(book: Book, { cell }: Placed): Inserted[] {
  return REPORT_KINDS.flatMap((report) =>
    marksOf(book, cell, report)
      .filter(isArea)
      .flatMap((area) => {
        const placed = placedAt(book, area);
        if (!placed) return [];
        const language = LANGUAGES.find((each) => each === unquote(ruleOf(placed.call, "language") ?? ""));
        return { report, placed, language, copy: area.row > 0 ? copyIn(book, cellAt(area, -1)) : undefined };
      }),
  );
}

/** Whether the report is the one that the pane makes of this call, but for labels that it has lent. */
function reportsOn({ report, placed, language }: Inserted, call: Call, home: string): boolean {
  const unlent = (["names", "districts"] as const).reduce(
    (rest, option) => (ruleOf(call, option) === undefined ? withRule(rest, option, undefined) : rest),
    placed.call,
  );
  // Comparisons of release 1.0 give the methods by their letters.
  const named = printCall(unlent).replace(
    /\{"A","R","Z"/,
    `{${Object.values(METHOD_WORDS).map(quote).join()}`,
  );
  return isSameFormula(named, printCall(reportCall(report, call, home, language)));
}

/** The reports that no longer show what the formula does. */
export function reportFindings(book: Book, placed: Placed): Finding[] {
  const home = sheetNameOf(placed.cell, book.sheets);
  const bare = (call: Call): string => printCall({ ...awayFrom(home, call), before: "", after: "" });
  const stale = reportsOf(book, placed).filter((inserted) => {
    const copied = parseCall(inserted.copy ?? "", book.prefix);
    return copied ? !isSameFormula(bare(copied), bare(placed.call)) : !reportsOn(inserted, placed.call, home);
  });
  return stale.map(({ placed: { cell } }) => ({
    kind: "report",
    cells: [{ area: cell, name: sheetNameOf(cell, book.sheets) }],
  }));
}

/** Reports take over a formula's new rules, unless the user has changed them and they are not `chosen`. */
export function renewReports(
  book: Book,
  old: Placed,
  subject: Subject,
  language: Language,
  chosen?: readonly Area[],
): Write[] {
  const home = sheetNameOf(old.cell, book.sheets);
  return reportsOf(book, old).flatMap((inserted): Write[] => {
    const { report, placed, copy } = inserted;
    const isUntouched = reportsOn(inserted, parseCall(copy ?? "", book.prefix) ?? old.call, home);
    if (!(chosen ? chosen.some((cell) => isSameCell(cell, placed.cell)) : isUntouched)) return [];
    const formula = printCall(reportCall(report, subject.labelled, home, inserted.language), book.prefix);
    const writes: Write[] = isSameFormula(formula, placed.formula)
      ? []
      : [blockAt(placed.cell, [[{ formula }]])];
    const above = cellAt(placed.cell, -1);
    const watch = (): Write => watchOver(book, subject, above, inserted.language ?? language);
    if (copy) return [...writes, watch()];
    const hasRoom = above.row >= 0 && isFree(book, { ...above, columns: 2 });
    return hasRoom ? [...writes, watch(), alarmStyle(cellAt(above, 0, 1))] : writes;
  });
}
