import { LIMITS, fifteenDigits, type Lots, type PerList, type TieRule } from "../../core";
import { Refusal } from "../errors/refusal";
import { badCell, checkLine, single } from "../read/grid";
import { labelKey } from "../read/labels";
import { choiceOf, findName } from "../read/names";
import { parseNumberText, type DecimalMark } from "../read/number-text";
import { numberOf, numbersOf, seatRules } from "../read/numbers";
import type { Grid } from "../read/range";
import { OPTIONS, type OptionName } from "./declarations";
import type { Given } from "./pairs";

/** For each list, the cell of a per-list option that is meant for it. Throws if the shapes do not go together. */
export type Spread = (grid: Grid) => (list: number) => number;

/** What a cell shows of a list in an open tie. */
export type TieDisplay = "flag" | "fewest" | "most";

export interface Ties {
  readonly ties?: TieRule;
  readonly lots?: Lots;
  readonly display: TieDisplay;
}

const YES = ["true", "1", "x", "yes", "wahr", "ja", "vrai", "oui", "vero", "sì", "si"];
const NO = ["", "false", "no", "falsch", "nein", "faux", "non", "falso"];

export function decimalOf(given: Given): DecimalMark | undefined {
  const grid = given.get("decimal");
  return grid && choiceOf<DecimalMark>(grid, [".", ","]);
}

/** Reads each kind of option value. An option that is not given is undefined. */
export class OptionValues {
  private readonly decimal: DecimalMark | undefined;

  constructor(
    private readonly given: Given,
    private readonly lists: number,
    private readonly spread: Spread,
  ) {
    this.decimal = decimalOf(given);
  }

  /** An option's value as the core's rule takes it, by the kind that it is declared with. */
  rule(name: OptionName): unknown {
    const grid = this.given.get(name);
    if (!grid) return undefined;
    const { kind, choices = [] } = OPTIONS[name];
    switch (kind) {
      case "labels":
        return this.labelKeys(grid);
      case "share":
        return this.perList(grid, this.shares(grid));
      case "votes":
        return this.perList(grid, this.votes(grid));
      case "mark":
        return this.perList(grid, marks(grid));
      case "bound":
        return this.bound(name === "max" ? "max" : "min", false);
      case "count":
        return OPTIONS[name].perList ? this.perList(grid, this.counts(grid)) : this.positive(grid, true);
      case "bonus":
        return this.bonus(grid, choices);
      case "number":
        return this.positive(grid);
      case "sequence":
        return this.sequence(grid);
      case "choice":
        return choiceOf(grid, choices);
      case "ties":
        return this.ties().ties;
      case "lots":
        return this.lots(grid);
      case "switch":
        return findName(single(grid), choices) ?? marks(grid)[0];
      case "table":
        throw new Error(`${name} is read with the districts.`);
    }
  }

  labelKeys(grid: Grid): string[] {
    const flag = grid.cells.findIndex((cell) => typeof cell === "boolean");
    if (flag >= 0) throw badCell(grid, flag, (text) => text.notLabel);
    return this.each(grid, grid.cells.map(labelKey));
  }

  /** Where bounds may be negative, 0 is a bound like any other. Otherwise it is what a blank arrives as. */
  bound(name: "min" | "max", signed: boolean): PerList<number> | undefined {
    const grid = this.given.get(name);
    if (!grid) return undefined;
    const unlimited = name === "max" ? Infinity : signed ? -Infinity : 0;
    const word = (text: string): number | undefined => (findName(text, ["none"]) ? unlimited : undefined);
    const bounds = numbersOf(grid, { decimal: this.decimal, whole: true, signed, word });
    const vast = bounds.findIndex((bound) => Number.isFinite(bound) && Math.abs(bound) > LIMITS.magnitude);
    if (vast >= 0) throw badCell(grid, vast, (text) => text.outOfRange);
    return this.perList(grid, signed ? bounds : bounds.map((bound) => bound || unlimited));
  }

  ties(allowed = OPTIONS.ties.choices ?? []): Ties {
    const [grid, drawn] = [this.given.get("ties"), this.given.get("lots")];
    const lots = drawn && this.lots(drawn);
    if (!grid) return { lots, display: "flag" };
    const [first] = grid.cells;
    if (grid.cells.length === 1 && labelKey(first) === "") return { ties: "flag", lots, display: "flag" };
    if (grid.cells.length > 1 || typeof first === "number" || parseNumberText(String(first)) !== undefined) {
      if (lots) throw new Refusal((text) => text.problems["lots-twice"]);
      return { ties: this.lots(grid), display: "flag" };
    }
    const name = choiceOf(grid, allowed) as Extract<TieRule, string> | TieDisplay;
    return name === "fewest" || name === "most"
      ? { ties: "flag", lots, display: name }
      : { ties: name, lots, display: "flag" };
  }

  private each<T>(grid: Grid, values: readonly T[]): T[] {
    const cellFor = this.spread(grid);
    return Array.from({ length: this.lists }, (_, list) => values[cellFor(list)]);
  }

  private perList<T>(grid: Grid, values: readonly T[]): PerList<T> {
    return values.length === 1 ? values[0] : this.each(grid, values);
  }

  private shares(grid: Grid): number[] {
    const shares = numbersOf(grid, { decimal: this.decimal });
    const excess = shares.findIndex((share) => share > 0.9 && fifteenDigits(share) >= 1);
    if (excess < 0) return shares;
    const value = shares[excess];
    throw badCell(grid, excess, (text) => (place, found) => {
      const percent = value < 100 ? [text.asPercent(value)] : [];
      // The national threshold has no counterpart in votes.
      const votes = grid.name === "threshold" ? [text.asVotes(value)] : [];
      return [text.notShare(place, found), ...percent, ...votes].join(" ");
    });
  }

  private votes(grid: Grid): number[] {
    const counts = numbersOf(grid, { decimal: this.decimal });
    const share = counts.findIndex((count) => count > 0 && count < 1);
    if (share >= 0) throw badCell(grid, share, (text) => text.notVotes);
    return counts;
  }

  /** A blank may arrive as 0, so 0 is no lot. */
  private lots(grid: Grid): Lots {
    const numbers = numbersOf(grid, { decimal: this.decimal, signed: true });
    return this.each(
      grid,
      numbers.map((lot) => (lot === 0 ? undefined : fifteenDigits(lot))),
    );
  }

  private counts(grid: Grid): number[] {
    return numbersOf(grid, seatRules(this.decimal));
  }

  private bonus(grid: Grid, choices: readonly string[]): number | string {
    const cell = single(grid);
    return typeof cell === "string" && /^\D+$/.test(labelKey(cell))
      ? choiceOf(grid, choices)
      : this.counts(grid)[0];
  }

  private positive(grid: Grid, whole = false): number {
    const value = numberOf(grid, { decimal: this.decimal, whole });
    if (value === 0) throw badCell(grid, 0, (text) => text.notPositive);
    return value;
  }

  /** Blanks at the end of the range are not divisors. */
  private sequence(grid: Grid): number[] {
    checkLine(grid);
    const divisors = numbersOf(grid, { decimal: this.decimal }).slice();
    while (divisors.at(-1) === 0) divisors.pop();
    return divisors;
  }
}

function marks(grid: Grid): boolean[] {
  return grid.cells.map((cell, index) => {
    const key = labelKey(cell);
    if (YES.includes(key) || NO.includes(key)) return YES.includes(key);
    throw badCell(grid, index, (text) => text.notMark);
  });
}
