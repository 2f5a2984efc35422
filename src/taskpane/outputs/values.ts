import { CellError, type Standings } from "../../functions";
import { HEADING, blockAt, newSheet, type Book, type Entry, type Write } from "../../sheet";
import type { Language } from "../../text/languages";
import { textOf, type PaneText } from "../../text";
import { countOf } from "../count/count";
import { isGrave } from "../count/findings";
import { caveatsOf, findingsOf, outstandingOf } from "../count/status";
import { givesSeats } from "../call/call";
import { scopeOf, type Placed } from "../call/placed";
import { resultOf } from "../call/resolve";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";

function tableOf({ lists, parties, districts }: Standings, text: PaneText): Entry[][] {
  const { votes, seats } = text.parameters;
  const totals = [
    [text.list, votes, seats],
    ...parties.map((party) => [party.name, party.votes, party.fewest]),
  ];
  if (districts.length === 1) return totals;
  const standing = lists.filter((list) => list.votes > 0).sort((a, b) => a.district - b.district);
  const byDistrict = [
    [text.district, text.list, votes, seats],
    ...standing.map((list) => [districts[list.district].name, list.name, list.votes, list.fewest]),
  ];
  return Array.from({ length: Math.max(totals.length, byDistrict.length) }, (_, row) => [
    ...(totals[row] ?? [null, null, null]),
    null,
    ...(byDistrict[row] ?? []),
  ]);
}

/** A labelled table of the seats, under it whatever keeps it from being final. */
function seatsTable(context: Context, placed: Placed): Entry[][] {
  const { book, language } = context;
  const text = textOf(language).pane;
  const count = countOf(book, placed, language);
  const { result } = count;
  // `fewest` and `most` show numbers in the sheet while the tie is still open.
  if (result instanceof CellError || result.ties.length > 0) throw new Refusal(text.outputs.notFinal);
  const findings = findingsOf(count);
  if (findings.some(isGrave)) throw new Refusal(text.outputs.inDoubt);
  const notes = caveatsOf(count, findings, outstandingOf(context, placed).values, language);
  return [...tableOf(result, text), ...(notes.length > 0 ? [[], ...notes.map((note) => [note])] : [])];
}

function cellsTable(book: Book, placed: Placed, language: Language): Entry[][] {
  const result = resultOf(placed.call, scopeOf(book, placed), language);
  const cells = result instanceof CellError ? [result] : result.flat();
  if (cells.some((cell) => cell instanceof CellError))
    throw new Refusal(textOf(language).pane.outputs.notFinal);
  return result as Entry[][];
}

/** Copies a result to a new sheet. It is calculated here, since a cell may still show an older one. */
export function copyValues(context: Context, placed: Placed): Plan {
  const { book, language } = context;
  const { outputs } = textOf(language).pane;
  const isSeats = givesSeats(placed.call);
  const corner = newSheet(outputs.result, book.sheets);
  const { sheet } = corner;
  const block = blockAt(corner, isSeats ? seatsTable(context, placed) : cellsTable(book, placed, language));
  const look: Write[] = [
    { format: { ...block.area, rows: 1 }, style: HEADING },
    { format: { ...block.area, columns: 1 }, style: { columnWidth: 130 } },
  ];
  return { writes: [{ addSheet: sheet }, block, ...(isSeats ? look : [])], done: outputs.copied(sheet) };
}
