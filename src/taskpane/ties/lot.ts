import { CellError } from "../../functions/cell";
import type { ListStanding, Standings } from "../../functions/standings-types";
import type { Area, Entry } from "../../sheet/workbook";
import type { Block } from "../../tables/source";
import { ruleOf, withRule, type Call } from "../formula/call";
import { hasOption, standingsOf, withoutOptions, type Election } from "../formula/election";
import { referenceTo } from "../formula/references";
import { Unreadable, areaOf, attempt, cellAt, type Scope } from "../formula/resolve";
import type { Placed } from "../sheet/formulas";
import { HEADING, blockAt } from "../sheet/write";

/** The number drawn for a list, by its index in the standings. */
export type Draw = ReadonlyMap<number, number>;

/**
 * Lots take the place of a rule such as "swiss". So that the ties which that rule has settled stay settled,
 * their winners get the first number and their losers the last.
 */
function settledByRule(election: Election, standings: Standings, draw: Draw): Draw {
  const open = standingsOf(
    withoutOptions(election, (option) => option === "ties"),
    "en",
  );
  if (open instanceof CellError) return new Map();
  const settled = new Map<number, number>();
  for (const { lists } of open.ties) {
    const last = lists.reduce((most, index) => Math.max(most, draw.get(index) ?? 0), lists.length);
    for (const index of lists) {
      const { fewest, most } = standings.lists[index];
      if (fewest === most) settled.set(index, most === open.lists[index].most ? 1 : last);
    }
  }
  return settled;
}

/** Past all that the sheet holds, in line with the seats. */
async function freePlace(cell: Area, rows: number, columns: number, { workbook }: Scope): Promise<Area> {
  const used = (await workbook.usedArea(cell.sheet)) ?? cell;
  const place = { ...cell, rows, columns };
  if (rows === 1) return { ...place, row: Math.max(used.row + used.rows, cell.row + 1) + 1 };
  return {
    ...place,
    column: Math.max(used.column + used.columns, cell.column + columns) + (columns > 1 ? 1 : 0),
  };
}

interface Tied {
  readonly placed: Placed;
  readonly election: Election;
  readonly standings: Standings;
}

/** The cells that record a draw, and the call that reads them. Undefined where `ties` is set out of the pane's reach. */
export async function planLot(
  { placed: { call, cell }, election, standings }: Tied,
  draw: Draw,
  scope: Scope,
  heading: string,
): Promise<{ blocks: Block[]; call: Call } | undefined> {
  const written = ruleOf(call, "ties");
  if (written === undefined && hasOption(election, "ties")) return undefined;
  const existing = written ? await attempt(areaOf(written, scope)) : undefined;
  if (existing && !(existing instanceof Unreadable) && existing.rows * existing.columns > 1) {
    // In a table of districts the range may hold one number for each list.
    const cellOf = ({ row, column }: ListStanding): Area =>
      cellAt(existing, Math.min(row, existing.rows - 1), Math.min(column, existing.columns - 1));
    return {
      call,
      blocks: [...draw].map(([index, number]) => blockAt(cellOf(standings.lists[index]), [[number]])),
    };
  }

  const { row, column } = standings.lists[standings.lists.length - 1];
  const area = await freePlace(cell, row + 1, column + 1, scope);
  const entries = Array.from({ length: area.rows }, () => Array<Entry>(area.columns).fill(""));
  for (const [index, number] of [...settledByRule(election, standings, draw), ...draw]) {
    entries[standings.lists[index].row][standings.lists[index].column] = number;
  }
  const above =
    area.row > 0
      ? [blockAt({ ...area, row: area.row - 1 }, [[heading]], { ...HEADING, align: "right" })]
      : [];
  return {
    blocks: [...above, blockAt(area, entries)],
    call: withRule(call, "ties", referenceTo(area, scope.sheet, scope.sheets)),
  };
}
