import { checkEach, checkKeys, checkPerList, checkTieRules } from "../election/check";
import type { PerList } from "../election/rules";
import { ApportionmentError, invalid } from "../problem";
import type { Constraints } from "./constraints";

export interface RoundingOptions {
  /** Decimal places, from −15 to 15; 0 by default. */
  readonly digits?: number;
  /** Rounds to multiples of this, such as 0.05 or 12, in place of `digits`. */
  readonly step?: number;
  /** Scales the values to this sum first. With `groups` it holds for each, or is looked up by the group's label. */
  readonly total?: number | readonly number[] | Readonly<Record<string, number>>;
  /** With `total`, what a bound frees or takes is shared in proportion; without, evenly. `-Infinity` for none. */
  readonly min?: PerList<number>;
  /** `Infinity` for none. */
  readonly max?: PerList<number>;
  /** The values are a table with so many columns, row by row. Its row and column sums are rounded too. */
  readonly columns?: number;
  /** A label for each value, or a table's lines, numbered from 0. Each group adds up by itself, and no other sum does. */
  readonly groups?: readonly (string | number)[] | "rows" | "columns";
  /** Without `lots`, `order` by default: the value that stands first is rounded up, or down if the sum is negative. */
  readonly ties?: Constraints["ties"];
  readonly lots?: Constraints["lots"];
}

export const MOST_DIGITS = 15;

const NAMES = ["digits", "step", "total", "min", "max", "columns", "groups", "ties", "lots"];

export function isTable(items: number, { columns = 1, groups }: RoundingOptions): boolean {
  return groups === undefined && columns > 1 && columns < items;
}

export function checkRounding(items: number, options: RoundingOptions): void {
  checkKeys("options", options, NAMES);
  const { digits = 0, step, total, min, max, columns = 1, groups } = options;
  if (!Number.isInteger(digits) || Math.abs(digits) > MOST_DIGITS) throw invalid("digits");
  if (step !== undefined && !(Number.isFinite(step) && step >= 1e-15 && step <= 1e15)) throw invalid("step");
  if (step !== undefined && digits !== 0)
    throw new ApportionmentError({ code: "rules-conflict", rule: "step", other: "digits" });
  if (total !== undefined && !Number.isFinite(total) && !(groups && total && typeof total === "object"))
    throw invalid("total");
  if (!Number.isInteger(columns) || columns < 1 || items % columns !== 0) throw invalid("columns");
  checkPerList("min", min, (bound) => bound === -Infinity || Number.isFinite(bound), items);
  checkPerList("max", max, (bound) => bound === Infinity || Number.isFinite(bound), items);
  if (groups !== undefined && groups !== "rows" && groups !== "columns")
    checkEach("groups", groups, (label) => typeof label === "string" || Number.isFinite(label), items);
  checkTieRules(options, items, ["flag", "order", "votes"]);

  // A cell that is moved to its bound would take its row's and its column's sum along.
  const rule = (["min", "max"] as const).find((name) => [options[name]].flat().some(Number.isFinite));
  if (rule && total === undefined && isTable(items, options))
    throw new ApportionmentError({ code: "rule-needs", rule, needs: ["total", "groups"] });
}
