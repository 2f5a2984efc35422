import { evaluate } from "../../functions";
import type { Area, Workbook } from "../../sheet/workbook";
import type { Language } from "../../text/languages";
import type { Pane } from "../context";
import { methodOf, newCall, parameterOf, printCall, ruleOf, withRule, type Call } from "../formula/call";
import { quote, unquote } from "../formula/literals";
import { awayFrom, isSameFormula } from "../formula/references";
import { Unreadable, attempt, cellAt, resolve } from "../formula/resolve";
import { readPlaced, scopeOf, sheetNameOf, type Placed } from "../sheet/formulas";
import { blockAt, writeBlocks } from "../sheet/write";
import { Refusal } from "../ui/Notice";
import { lookOf } from "./look";

/** Under the title and a blank row. */
const FIRST_ROW = 2;

const REPORTS = ["protocol", "comparison"] as const;
export type Report = (typeof REPORTS)[number];

/** The paper's three methods, and the formula's own. */
function methodsBeside(call: Call): string {
  const own = methodOf(call);
  if (!own) return parameterOf(call, "method") ?? "";
  return `{${[...new Set(["A", "R", "Z", own])].map(quote).join(",")}}`;
}

/** The call that reports on a formula of seats, from another sheet. */
export function reportCall(
  report: Report,
  call: Call,
  sheetName: string,
  language: Language | undefined,
): Call {
  const [votes, seats] = call.parameters;
  const table =
    report === "protocol"
      ? newCall("APPORTION_EXPLAIN", [votes, seats, parameterOf(call, "method") ?? ""], call.rules)
      : newCall("APPORTION_COMPARE", [votes, seats, methodsBeside(call)], call.rules);
  const needsLanguage = language !== undefined && language !== "en" && ruleOf(call, "language") === undefined;
  return awayFrom(sheetName, needsLanguage ? withRule(table, "language", quote(language)) : table);
}

/** Writes a live table to a new sheet, where it can grow and be printed by itself. */
export async function insertReport(report: Report, placed: Placed, call: Call, pane: Pane): Promise<string> {
  const { workbook, language, text, counts } = pane;
  const title = text.outputs[report];
  const live = reportCall(report, call, sheetNameOf(placed), language);
  const values = await attempt(resolve(live, scopeOf(workbook, placed)));
  const now =
    values instanceof Unreadable ? undefined : evaluate(live.name, [...values.parameters, values.options]);

  const [votes, seats] = values instanceof Unreadable ? [] : values.parameters;
  const isAcross = votes?.length === 1 && votes[0].length > 1 && seats?.flat().length === 1;

  const sheet = await workbook.addSheet(title);
  const corner = { sheet: sheet.id, row: 0, column: 0 };
  const table = blockAt({ ...corner, row: FIRST_ROW }, [[{ formula: printCall(live, workbook.prefix) }]]);
  // On paper, nothing else says which election it is.
  const heading = `${title} · ${sheetNameOf(placed)}`;
  await writeBlocks(workbook, [blockAt(corner, [[heading]], { bold: true }), table]);
  for (const { area, style } of lookOf(report, table.area, Array.isArray(now) ? now : [], isAcross))
    await workbook.format(area, style);
  await counts.update(placed.cell, { [report]: table.area });
  return text.outputs.inserted(sheet.name);
}

/** A report that the user has not changed takes over the new rules, so that it cannot disagree with the seats. */
async function renewReport(
  report: Report,
  at: Area,
  placed: Placed,
  call: Call,
  workbook: Workbook,
): Promise<void> {
  const old = await readPlaced(workbook, cellAt(at));
  if (!old) return;
  const language = unquote(ruleOf(old.call, "language") ?? "") as Language | undefined;
  // Labels that the pane lent to the report are not part of the formula's own rules.
  const lent = old.call.rules.filter(
    ({ option }) =>
      (option === "names" || option === "districts") && ruleOf(placed.call, option) === undefined,
  );
  const print = (of: Call): string => {
    const rules = [...of.rules, ...lent.filter(({ option }) => option && ruleOf(of, option) === undefined)];
    return printCall(reportCall(report, { ...of, rules }, sheetNameOf(placed), language), workbook.prefix);
  };
  if (isSameFormula(old.formula, print(placed.call)))
    await workbook.write(old.cell, [[{ formula: print(call) }]]);
}

/** Replaces a formula in its cell, unless the cell has changed since it was read. */
export async function updateFormula(
  placed: Placed,
  call: Call,
  { workbook, counts, text }: Pane,
): Promise<void> {
  const now = await readPlaced(workbook, placed.cell);
  if (now?.formula !== placed.formula) throw new Refusal(text.problems.changed);
  await workbook.write(placed.cell, [[{ formula: printCall(call, workbook.prefix) }]]);
  const count = await counts.of(placed.cell);
  for (const report of REPORTS) {
    const at = count[report];
    if (at) await renewReport(report, at, placed, call, workbook);
  }
}
