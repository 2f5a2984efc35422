import { CellError } from "../../functions/cell";
import type { Standings } from "../../functions/standings-types";
import type { Entry } from "../../sheet/workbook";
import type { Pane } from "../context";
import { givesSeats } from "../formula/call";
import { standingsOf } from "../formula/election";
import { readLabelled } from "../formula/labels";
import { Unreadable, attempt, readValues } from "../formula/resolve";
import { scopeOf, type Placed } from "../sheet/formulas";
import { HEADING, blockAt, writeBlocks } from "../sheet/write";
import { Refusal } from "../ui/Notice";

function tableOf({ lists, parties, districts }: Standings, { text }: Pane): Entry[][] {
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

/** A labelled table of the seats where the pane can evaluate the formula, and otherwise its cells as they are. */
async function finalValues(placed: Placed, pane: Pane): Promise<{ entries: Entry[][]; hasHeading: boolean }> {
  const { workbook, language, text } = pane;
  const scope = scopeOf(workbook, placed);
  const spilled = await attempt(readValues((await workbook.spillArea(placed.cell)) ?? placed.cell, scope));
  if (spilled instanceof Unreadable)
    throw spilled.reason === "error" ? new Refusal(text.outputs.notFinal) : spilled;

  const read = givesSeats(placed.call) && (await attempt(readLabelled(placed.call, scope)));
  if (!read || read instanceof Unreadable) return { entries: spilled, hasHeading: false };
  // `fewest` and `most` show numbers in the sheet while the tie is still open.
  const standings = standingsOf(read.election, language);
  if (standings instanceof CellError || standings.ties.length > 0) throw new Refusal(text.outputs.notFinal);
  return { entries: tableOf(standings, pane), hasHeading: true };
}

/** Copies a final result to a new sheet, for readers without the add-in. */
export async function copyValues(placed: Placed, pane: Pane): Promise<string> {
  const { workbook, text } = pane;
  const { entries, hasHeading } = await finalValues(placed, pane);
  const sheet = await workbook.addSheet(text.outputs.result);
  const block = blockAt({ sheet: sheet.id, row: 0, column: 0 }, entries);
  await writeBlocks(workbook, [block]);
  if (hasHeading) {
    await workbook.format({ ...block.area, rows: 1 }, HEADING);
    await workbook.format({ ...block.area, columns: 1 }, { columnWidth: 130 });
  }
  return text.outputs.copied(sheet.name);
}
