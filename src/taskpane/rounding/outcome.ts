import {
  CellError,
  gridOf,
  labelKey,
  labelText,
  parseNumberText,
  type Cell,
  type ResultCell,
} from "../../functions";
import type { Area } from "../../sheet";
import type { Language } from "../../text/languages";
import { parameterOf, ruleOf, withRule, type Call } from "../call/call";
import { quote } from "../call/literals";
import { Unreadable, attempt, cellsBehind, resultOf, valuesOf, type Scope } from "../call/resolve";
import { captionsOf, type Captions } from "./captions";
import { isPercent } from "./draft";

/** What a call of APPORTION_ROUND gives, with what the preview and the number format need. */
export interface Rounded {
  readonly source?: Area;
  readonly captions: Captions;
  /** Undefined for text that only the formula can read. */
  readonly given: (number | undefined)[][];
  readonly cells: ResultCell[][];
  /** Each value's group, where the groups are labels. */
  readonly groups?: { readonly key: string; readonly name: string }[];
  /** The one total that all values share. */
  readonly total?: number;
  readonly isPercent: boolean;
  /** Decimal places as they are shown, so 1 for 33.4%. */
  readonly places: number;
  /** The order of the cells has decided among equal claims. */
  readonly isByOrder: boolean;
}

function numberIn(cell: Cell | undefined): number | undefined {
  const number = typeof cell === "string" && cell !== "" ? parseNumberText(cell) : Number(cell ?? 0);
  return typeof number === "number" ? number : undefined;
}

function placesOf(step: number): number {
  const [digits, exponent] = Number(step.toPrecision(15)).toExponential().split("e");
  return Math.max(0, digits.length - 2) - Number(exponent);
}

export function roundedBy(call: Call, scope: Scope, language: Language): Rounded | CellError | Unreadable {
  return attempt(() => {
    const cells = resultOf(call, scope, language);
    if (cells instanceof CellError) return cells;
    const [values, digits, step, total, groups] = [
      parameterOf(call, "values"),
      parameterOf(call, "digits"),
      ruleOf(call, "step"),
      ruleOf(call, "total"),
      ruleOf(call, "groups"),
    ].map((expression) => valuesOf(expression ?? "", scope));

    const isOrdered = !ruleOf(call, "ties") && !ruleOf(call, "lots");
    const flagged = isOrdered ? resultOf(withRule(call, "ties", quote("flag")), scope, language) : [];
    const labels = gridOf("groups", groups).cells;
    const places = step ? placesOf(numberIn(step[0][0]) ?? 1) : (numberIn(digits?.[0][0]) ?? 0);
    const source = cellsBehind(parameterOf(call, "values"), scope);
    return {
      source,
      captions: source ? captionsOf(scope.book, source) : {},
      given: (values ?? [[0]]).map((row) => row.map(numberIn)),
      cells,
      groups:
        labels.length > 1 && labels.length === cells.flat().length
          ? labels.map((label) => ({ key: labelKey(label), name: labelText(label) }))
          : undefined,
      total: total && !groups ? numberIn(total[0][0]) : undefined,
      isPercent: isPercent(call),
      places: Math.min(15, Math.max(0, places - (isPercent(call) ? 2 : 0))),
      isByOrder: flagged instanceof CellError || flagged.flat().some((cell) => cell instanceof CellError),
    };
  });
}

export const isRounded = (outcome: Rounded | CellError | Unreadable | undefined): outcome is Rounded =>
  outcome !== undefined && "cells" in outcome;

/** Only the sheet can work out an argument such as `E1*1.081`, which is no reason not to write it. */
export const isLeftToSheet = (outcome: unknown): boolean =>
  outcome instanceof Unreadable && outcome.reason === "expression";

/** For the result's size and number format, which follow from the values and the step alone. */
export function outlineOf(call: Call, scope: Scope, language: Language): Rounded | CellError | Unreadable {
  const outcome = roundedBy(call, scope, language);
  if (!isLeftToSheet(outcome)) return outcome;
  const rules = call.rules.filter(
    ({ option }) => option === "step" || (option === "total" && isPercent(call)),
  );
  return roundedBy({ ...call, rules }, scope, language);
}

export function numberFormatOf({ places, isPercent }: Rounded): string {
  const decimals = places > 0 ? `.${"0".repeat(places)}` : "";
  return isPercent ? `0${decimals}%` : `#,##0${decimals}`;
}
