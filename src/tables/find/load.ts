import { FUNCTION_NAMES } from "../../functions/signatures";
import { intersect } from "../../sheet/address";
import { WorkbookError, type Area, type Workbook } from "../../sheet/workbook";
import { gridOf, type Grid } from "../grid";

/** What can be read within the five seconds after which Excel restarts an add-in that does not answer. */
export const LARGEST = { rows: 20_000, cells: 200_000 };
/** A sheet of simulations holds thousands of our formulas; those nearest the top left stand for them. */
const MOST_SPILLS = 50;

const OURS = new RegExp(`\\b(?:${FUNCTION_NAMES.join("|")})\\(`, "i");

export class TooLarge extends Error {}

const isTooLarge = ({ rows, columns }: Area): boolean =>
  rows > LARGEST.rows || rows * columns > LARGEST.cells;

/** Lets the host have its turn between the long steps of a large table. */
async function breathe({ rows, columns }: Area): Promise<void> {
  if (rows * columns > LARGEST.cells / 10) await new Promise((resolve) => setTimeout(resolve));
}

/** The filled part of an area, with the results of our own formulas marked. */
export async function loadGrid(workbook: Workbook, area: Area): Promise<Grid> {
  const [sheets, used] = await Promise.all([workbook.sheets(), workbook.usedArea(area.sheet)]);
  const sheet = sheets.find(({ id }) => id === area.sheet);
  if (!sheet) throw new WorkbookError("missing", "The sheet has been deleted.");
  const filled = used && intersect(area, used);
  if (!filled) return [];
  if (isTooLarge(filled)) throw new TooLarge();
  const content = await workbook.read(filled);
  const anchors = content.formulas.flatMap((formulas, down) =>
    formulas.flatMap((formula, across) =>
      formula && OURS.test(formula)
        ? { ...filled, row: filled.row + down, column: filled.column + across, rows: 1, columns: 1 }
        : [],
    ),
  );
  const spills = anchors
    .slice(0, MOST_SPILLS)
    .map(async (anchor) => (await workbook.spillArea(anchor)) ?? anchor);
  const [results, tables] = await Promise.all([Promise.all(spills), workbook.tableAreas(area.sheet)]);
  await breathe(filled);
  const grid = gridOf(sheet, filled, content, results, tables);
  await breathe(filled);
  return grid;
}

/** The selection's sheet; of one that is too large to read, the selected range alone. */
export async function loadSheet(workbook: Workbook, selection: Area): Promise<Grid> {
  const used = await workbook.usedArea(selection.sheet);
  const isRange = selection.rows * selection.columns > 1;
  return loadGrid(workbook, !used || (isRange && isTooLarge(used)) ? selection : used);
}
