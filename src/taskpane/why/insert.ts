import {
  FILL,
  HEADING,
  blockAt,
  cellAt,
  formatAddress,
  newSheet,
  type Area,
  type Entry,
  type Write,
} from "../../sheet";
import { textOf } from "../../text";
import { alarmStyle, checkOf } from "../count/check";
import { standingsIn } from "../count/count";
import { countIn } from "../count/status";
import { printCall, ruleOf } from "../call/call";
import { marking } from "../call/marks";
import { scopeOf } from "../call/placed";
import { fullReference, sheetNameOf } from "../call/references";
import { cellsBehind } from "../call/resolve";
import { reportCall } from "../outputs/reports";
import { watchOver } from "../outputs/watch";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";

/** The formats reach this far past the most seats that a list has now. */
const SPARE_COLUMNS = 40;
/** Between two grids: a blank row, the headings, and the row that watches over the formula. */
const GAP = 4;

/** The table of quotients with its winners marked, and under it their places, live on a new sheet. */
export function insertQuotients(context: Context, id: number): Plan {
  const { book, language } = context;
  const { why: words, pane } = textOf(language);
  const count = countIn(context, id);
  const { placed, labelled } = count;
  const standings = standingsIn(count);
  if (!standings) throw new Refusal(pane.problems.changed);

  const { lists, seats } = standings;
  const home = sheetNameOf(placed.cell, book.sheets);
  const corner = newSheet(words.sheet, book.sheets);
  const { sheet } = corner;
  const columns = Math.min(seats, Math.max(...new Set(lists.map(({ most }) => most))) + SPARE_COLUMNS) + 1;
  const grid = { sheet, row: 4, column: 1, rows: lists.length, columns };
  const places = { ...grid, row: grid.row + grid.rows + GAP };
  const labels = cellsBehind(ruleOf(labelled, "names"), scopeOf(book, placed));
  const names = lists.map(({ name }, list): Entry[] => {
    const cell = labels && cellAt(labels, labels.rows > 1 ? list : 0, labels.rows > 1 ? 0 : list);
    return [cell ? { formula: `=${fullReference(cell, book.sheets)}&""` } : name];
  });
  const subject = { placed, labelled, check: checkOf(book, placed.cell)?.cell };
  const formula = (report: "quotients" | "ranks" | "divisors", area: Area): Write[] => [
    watchOver(book, subject, cellAt(area, -1), language),
    alarmStyle(cellAt(area, -1, 1)),
    blockAt(area, [[{ formula: printCall(reportCall(report, labelled, home, undefined), book.prefix) }]]),
  ];
  const table = (report: "quotients" | "ranks", area: Area): Write[] => [
    blockAt(cellAt(area, -2, -1), [[words[report]]], HEADING),
    blockAt(cellAt(area, 0, -1), names, { columnWidth: 130 }),
    ...formula(report, area),
    { format: area, style: { when: `=ISNUMBER(${formatAddress(cellAt(places))})`, bold: true, fill: FILL } },
  ];
  const divisors = { ...grid, row: grid.row - 2, rows: 1 };
  return {
    writes: [
      { addSheet: sheet },
      blockAt(corner, [[`${words.sheet} · ${home}`]], { bold: true }),
      ...formula("divisors", divisors),
      { format: divisors, style: { ...HEADING, align: "right", numberFormat: '"÷ "General' } },
      ...table("quotients", grid),
      { format: grid, style: { numberFormat: "#,##0.00", columnWidth: 72 } },
      ...table("ranks", places),
      ...marking(book, placed.cell, {
        divisors: cellAt(divisors),
        quotients: cellAt(grid),
        ranks: cellAt(places),
      }),
    ],
    done: pane.outputs.inserted(sheet),
  };
}
