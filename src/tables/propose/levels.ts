import { distinct, most } from "../arrays";
import { isText } from "../grid";
import type { Corrections } from "../reading";
import { isCalledTotal } from "../sums/counted";
import { subtotalsAmong } from "../sums/subtotals";
import { choose, type Choice } from "./choices";
import { countedOver, hinted, withFigures, type Table } from "./series";
import type { Series } from "./hints";

/** Where lists head their candidates, who are named in a column of their own: the table with one or the other. */
export function oneLevelOf(table: Table, said: Corrections): Choice<Table> {
  const { rows, columns } = table;
  const labels = hinted(columns, "label");
  const indentOf = ({ at }: { at: number }): number => labels.findIndex(({ cells }) => isText(cells[at]));
  const counts = hinted(rows, "count");
  const depth = Math.max(...new Set(counts.map(indentOf)));
  const [inner, outer] = [
    counts.filter((row) => indentOf(row) === depth),
    counts.filter((row) => indentOf(row) < depth),
  ];
  const namesOf = (some: Series[]): string[] => some.map(({ titles }) => titles[0] ?? "");
  if (outer.length < 2 || inner.length <= outer.length || 5 * distinct(namesOf(inner)) < 4 * inner.length)
    return { chosen: table, doubts: [] };

  const heads = subtotalsAmong(countedOver(counts, withFigures(columns))).filter(
    ({ total, parts }) =>
      total.at < parts[0].at &&
      indentOf(total) < depth &&
      !isCalledTotal(total) &&
      parts.every((part) => indentOf(part) === depth),
  );
  const covered = new Set(heads.flatMap(({ parts }) => parts.map(({ at }) => at)));
  if (
    distinct(heads.map(({ total }) => total.titles[0])) < Math.max(2, heads.length / 2) ||
    !most(inner, ({ at }) => covered.has(at))
  )
    return { chosen: table, doubts: [] };
  const lists = heads.map(({ total }) => rows[total.at]).sort((a, b) => a.at - b.at);
  const labelOf = (some: Series[]): string => `${namesOf(some).slice(0, 2).join(", ")}…`;
  const { chosen, doubts } = choose("level", [lists, inner], lists, labelOf, said);
  const dropped = new Set(chosen === lists ? inner : outer.filter(({ at }) => inner.includes(rows[at + 1])));
  return {
    chosen: { columns, rows: rows.map((row) => (dropped.has(row) ? { ...row, hint: "empty" } : row)) },
    doubts,
  };
}
