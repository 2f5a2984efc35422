import { CellError } from "../../src/functions/cell";
import { parseCall } from "../../src/taskpane/formula/call";
import { standingsOf } from "../../src/taskpane/formula/election";
import { readLabelled } from "../../src/taskpane/formula/labels";
import { SettingsStore } from "../../src/taskpane/settings";
import { Counts } from "../../src/taskpane/sheet/counts";
import { readPlaced } from "../../src/taskpane/sheet/formulas";
import { paneText } from "../../src/text/pane";
import type { MemoryWorkbook } from "../support/memory-workbook";

/** What the pane makes of a formula on the workbook's first sheet. */
export async function follow(workbook: MemoryWorkbook, formula: string) {
  const { election } = await readLabelled(parseCall(formula), await workbook.scope());
  const standings = standingsOf(election, "en");
  if (standings instanceof CellError) throw new Error(standings.message);
  return { election, standings };
}

export const seatsOf = ({ lists }) =>
  lists.map(({ fewest, most }) => (fewest === most ? fewest : [fewest, most]));

export const placedAt = (workbook: MemoryWorkbook, address: string) =>
  readPlaced(workbook, workbook.area(address));

/** As much of the pane as its actions use. */
export async function paneFor(workbook: MemoryWorkbook, language = "en") {
  const store = await SettingsStore.load(workbook);
  return {
    workbook,
    store,
    language,
    text: paneText[language],
    counts: new Counts(workbook, store),
  } as never;
}
