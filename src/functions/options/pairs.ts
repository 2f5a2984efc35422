import type { Cell } from "../cell";
import { Refusal } from "../errors/refusal";
import { gridOf, quoted, sizeOf } from "../read/grid";
import { labelKey } from "../read/labels";
import { findName } from "../read/names";
import type { Grid } from "../read/range";
import { withSuggestion } from "../read/suggestion";
import { OPTIONS, OPTION_NAMES, type OptionName } from "./declarations";

/** The options of one call, not yet read. */
export type Given = ReadonlyMap<OptionName, Grid>;

export function findOption(text: unknown): OptionName | undefined {
  return findName(text, OPTION_NAMES);
}

/** Reads names and values in turn. A range of two columns holds a pair in each row. */
export function readPairs(items: readonly unknown[]): Given {
  const given = new Map<OptionName, Grid>();
  const enter = (name: OptionName, value: unknown): void => {
    if (given.has(name)) throw new Refusal((text) => text.optionTwice(name));
    given.set(name, gridOf(name, value));
  };

  for (let at = 0; at < items.length; at++) {
    const grid = gridOf("options", items[at]);
    const { cells, columns } = grid;
    if (columns === 2) {
      for (let cell = isHeading(cells[0]) ? 2 : 0; cell < cells.length; cell += 2) {
        const isSet = labelKey(cells[cell + 1]) !== "";
        const name = isSet || labelKey(cells[cell]) ? optionNamed(cells[cell]) : undefined;
        // A rule that is left blank on the sheet is not in force. Only a bound can mean something by 0.
        if (name && (isSet || OPTIONS[name].kind === "bound")) enter(name, cells[cell + 1]);
      }
    } else if (cells.length > 1) {
      throw new Refusal((text) => text.optionRange(sizeOf(grid)));
    } else if (labelKey(cells[0]) !== "") {
      const name = optionNamed(cells[0]);
      if (++at === items.length) throw new Refusal((text) => text.optionWithoutValue(name));
      enter(name, items[at]);
    }
  }
  return given;
}

function isHeading(cell: Cell): boolean {
  return /^(?:options?|optionen|opzion[ei]|rules?|regeln?|règles?|regol[ae]|settings?|name)$/.test(
    labelKey(cell),
  );
}

function optionNamed(cell: Cell): OptionName {
  const name = findOption(cell);
  if (name) return name;
  if (typeof cell !== "string" || !labelKey(cell))
    throw new Refusal((text) => text.optionWithoutName(quoted(cell)));
  throw new Refusal((text) => withSuggestion(text, text.unknownOption(quoted(cell)), cell, OPTION_NAMES));
}
