import type { Level, Place } from "../core";
import { messages, type Messages } from "../text/formulas";
import { LANGUAGES, type Language } from "../text/languages";
import { Refusal } from "./errors/refusal";
import type { OptionName } from "./options/declarations";
import { findOption, readPairs, type Given } from "./options/pairs";
import { decimalOf } from "./options/values";
import { gridOf, shapeOf, type Position } from "./read/grid";
import { labelKey } from "./read/labels";
import { choiceOf } from "./read/names";
import type { DecimalMark } from "./read/number-text";
import type { Grid, Shape } from "./read/range";
import { SIGNATURES, type FunctionName, type ParameterName } from "./signatures";

/** What the core's indices are called. */
export interface Naming {
  list(text: Messages, list: number): string;
  party(text: Messages, party: number): string;
  /** Whom a list stands for at some stage. */
  claimant(text: Messages, list: number, level: Level): string;
  district(text: Messages, district: number): string;
  /** The district and alliance of a place, outermost first. */
  place(text: Messages, place: Place): string[];
  /** The cell of an option that the core knows by this index. */
  cellOf(option: OptionName, index: number): Position | undefined;
}

/** One call of a function: its arguments, and what is learnt from them that its messages need. */
export class Call {
  options: Given = new Map();
  decimal: DecimalMark | undefined;
  /** Tables are in English unless the formula says otherwise, so that a workbook reads the same everywhere. */
  language: Language = "en";
  /** For messages, which are not stored with the workbook and so may follow the reader. */
  text: Messages;
  naming: Naming | undefined;
  /** What the message of a tie advises. */
  advice: "advice" | "swissAdvice" = "advice";
  private values: unknown[];

  constructor(
    readonly name: FunctionName,
    args: readonly unknown[],
    displayLanguage: Language,
  ) {
    this.text = messages[displayLanguage];
    this.values = args.slice();
  }

  readOptions(): void {
    const { parameters, lastOptional, options } = SIGNATURES[this.name];
    const rest = this.values[parameters.length];
    const items: unknown[] = Array.isArray(rest) ? rest : [];
    const last = parameters.length - 1;
    // People leave out an optional argument without leaving its comma.
    const shifted = lastOptional && startsOptions(this.argument(parameters[last]));
    this.options = readPairs(shifted ? [this.values[last], ...items] : items);
    if (shifted) this.values[last] = null;

    const language = this.options.get("language");
    if (language) {
      this.language = choiceOf(language, LANGUAGES);
      this.text = messages[this.language];
    }
    this.decimal = decimalOf(this.options);
    const foreign = [...this.options.keys()].find((option) => !options.includes(option));
    if (foreign) throw new Refusal((text) => text.optionNotFor(foreign, this.name));
  }

  argument(parameter: ParameterName): Grid {
    return gridOf(parameter, this.given(parameter));
  }

  shapeOf(parameter: ParameterName): Shape {
    return shapeOf(this.given(parameter));
  }

  private given(parameter: ParameterName): unknown {
    return this.values[SIGNATURES[this.name].parameters.indexOf(parameter)];
  }

  /** Undefined where it is left out or blank. */
  optionalArgument(parameter: ParameterName): Grid | undefined {
    const grid = this.argument(parameter);
    return grid.cells.some((cell) => labelKey(cell) !== "") ? grid : undefined;
  }
}

function startsOptions({ cells, columns }: Grid): boolean {
  return (
    (cells.length === 1 || columns === 2) &&
    findOption(cells.find((cell) => labelKey(cell) !== "")) !== undefined
  );
}
