import { checkKeys, checkPerList, checkTieRules } from "../election/check";
import type { Lots, PerList, TieRule } from "../election/rules";
import { checkLimit } from "../limits";
import { sumOf } from "../numbers/integers";
import { ApportionmentError, invalid } from "../problem";

/** Bounds on each item's units, and the rule for ties. */
export interface Constraints {
  /** `-Infinity` for no limit. */
  readonly min?: PerList<number>;
  /** `Infinity` for no limit. */
  readonly max?: PerList<number>;
  /** Under `votes` the larger target wins. */
  readonly ties?: Exclude<TieRule, "swiss">;
  /** For what the rule in `ties` leaves open. */
  readonly lots?: Lots;
}

export function checkConstraints(constraints: Constraints, items: number, tieRules: readonly string[]): void {
  checkKeys("constraints", constraints, ["min", "max", "ties", "lots"]);
  checkPerList("min", constraints.min, (bound) => bound === -Infinity || Number.isSafeInteger(bound), items);
  checkPerList("max", constraints.max, (bound) => bound === Infinity || Number.isSafeInteger(bound), items);
  checkTieRules(constraints, items, tieRules);
}

export function checkTotal(total: number): void {
  if (!Number.isInteger(total)) throw invalid("total");
  checkLimit("seats", Math.abs(total));
}

/** Throws unless some point between the corners has the total. */
export function checkReach(low: readonly number[], high: readonly number[], total: number): void {
  const empty = low.findIndex((bound, item) => bound > high[item]);
  if (empty >= 0) throw new ApportionmentError({ code: "empty-range", list: empty });
  const [least, most] = [sumOf(low), sumOf(high)];
  if (total < least) throw new ApportionmentError({ code: "total-too-low", seats: total, bound: least });
  if (total > most) throw new ApportionmentError({ code: "total-too-high", seats: total, bound: most });
}
