import { count, groupBy } from "../arrays";
import type { Contests, View } from "./contests";
import type { Spot } from "../grid";
import { keyOf } from "../guess/labels";
import type { Criterion, Formulas, Live } from "./live";
import type { FieldRole } from "../reading";

/** Up to this many lines, a sum names its cells. */
const FEW = 3;

/** Finds a list's lines by their labels, which keeps a formula short however many polling places there are. */
function criteriaFinder(view: View, votes: number): (lines: number[]) => Parameters<Formulas["votes"]>[1] {
  const fields = (["names", "districts"] as FieldRole[]).flatMap((role) => view.fieldsOf(role).slice(0, 1));
  const keys = fields.map((field) => view.fields[field].map(keyOf));
  const byName = new Map(
    groupBy([...view.lines.keys()], (line) => keys[0][line]).map((lines) => [keys[0][lines[0]], lines]),
  );
  return (lines) => {
    // The sandbox takes these for wildcards even in a comparison.
    if (keys.some((key) => /[*?~]/.test(key[lines[0]]))) return undefined;
    const whole = { first: view.lists[0], last: view.lists[view.lists.length - 1], used: fields.length };
    const own = { first: lines[0], last: lines[lines.length - 1], used: 1 };
    for (const { first, last, used } of [whole, own]) {
      const matches = (line: number): boolean =>
        keys.slice(0, used).every((key) => key[line] !== "" && key[line] === key[lines[0]]);
      const namesakes = byName.get(keys[0][lines[0]]) ?? [];
      const found = count(namesakes, (line) => line >= first && line <= last && matches(line));
      if (found !== lines.length || !lines.every(matches)) continue;
      const range = (field: number): Spot[] => view.spotsAt([first, last], [field]);
      // A sheet tells "SP" from "SP ", so each spelling is asked for.
      const spellings = (field: number): Spot[] =>
        groupBy(view.spotsAt(lines, [field]), ({ value }) => value).map(([spot]) => spot);
      const criteria = fields
        .slice(0, used)
        .map((field): Criterion => ({ range: range(field), labels: spellings(field) }));
      return { range: range(votes), criteria };
    }
    return undefined;
  };
}

/** A row for each list; in the wide layout, a column for each district. */
export function votesOf(view: View, { layout, lists, districts }: Contests, formulas: Formulas): Live[][] {
  const columns = layout === "wide" ? districts.map(({ fields }) => fields) : [districts[0].fields];
  const single = columns.length === 1 && columns[0].length === 1;
  const criteriaFor =
    single && view.reading.merge && view.fieldsOf("names").length > 0
      ? criteriaFinder(view, columns[0][0])
      : undefined;
  return lists.map((lines) =>
    columns.map((fields) =>
      formulas.votes(view.spotsAt(lines, fields), lines.length > FEW ? criteriaFor?.(lines) : undefined),
    ),
  );
}
