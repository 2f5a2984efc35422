import type { ListStanding, Standings } from "../../functions";
import { cellAt, formatAddress, sizeOf, type Area } from "../../sheet";
import { transpose } from "../../tables";
import type { Count } from "../count/count";
import { ruleOf } from "../call/call";
import { scopeOf } from "../call/placed";
import { qualified, sheetNameOf } from "../call/references";
import { valuesOf } from "../call/resolve";

/** A formula for a party's seats, without its `=`. `nameCell` is the address of a cell that holds its name. */
export type PartySeats = (party: number, nameCell: string) => string;

/** As Excel compares texts after TRIM. */
const compared = (text: unknown): string =>
  String(text).replace(/ +/g, " ").replace(/^ | $/g, "").toLowerCase();

/**
 * Sums a party's seats from the formula's own result, for another sheet, and so follows its rules and lots too.
 * It goes by the party's name, which holds when the table is sorted, and by place where the name would not find
 * just its lists. SUMIF would take a `*` or a `>` in a name for a pattern.
 */
export function partySeatsOf({ book, placed, labelled }: Count, { lists, parties }: Standings): PartySeats {
  const sheetName = sheetNameOf(placed.cell, book.sheets);
  const refer = (area: Area): string => formatAddress(area, { sheetName, absolute: true });
  const named = (names: string, seats: string, nameCell: string): string =>
    `SUM(IF(TRIM(${names})=${nameCell},${seats},0))`;
  if (ruleOf(placed.call, "by") !== undefined) {
    const result = `${refer(placed.cell)}#`;
    return (_, nameCell) => named(`INDEX(${result},0,1)`, `INDEX(${result},0,2)`, nameCell);
  }

  const last = lists[lists.length - 1];
  const result = { ...placed.cell, rows: last.row + 1, columns: last.column + 1 };
  const expression = ruleOf(labelled, "names") ?? "";
  const given = (expression && valuesOf(expression, scopeOf(book, placed))) || [[]];
  const fits = (cells: unknown[][]): boolean =>
    [1, result.rows].includes(cells.length) && [1, result.columns].includes(cells[0]?.length);
  const labels = [given, transpose(given)].find(fits);
  const names =
    labels === given ? qualified(expression, sheetName) : `TRANSPOSE(${qualified(expression, sheetName)})`;
  const labelOf = ({ row, column }: ListStanding): unknown =>
    labels?.[labels.length > 1 ? row : 0][labels[0].length > 1 ? column : 0];

  return (party, nameCell) => {
    const name = compared(parties[party].name);
    const isFound =
      labels && lists.every((list) => (compared(labelOf(list)) === name) === (list.party === party));
    if (isFound) return named(names, refer(result), nameCell);
    const own = lists.filter((list) => list.party === party);
    const [first, end] = [own[0], own[own.length - 1]];
    const block = {
      ...cellAt(result, first.row, first.column),
      rows: end.row - first.row + 1,
      columns: end.column - first.column + 1,
    };
    const cells =
      sizeOf(block) === own.length ? [block] : own.map(({ row, column }) => cellAt(result, row, column));
    return `SUM(${cells.map(refer).join(",")})`;
  };
}
