import type { Cell } from "../cell";
import { gridOf, quoted, sizeOf, type Grid } from "../read/grid";
import { labelKey } from "../read/labels";
import { findName, nearestName } from "../read/names";
import { Refusal } from "../refusal";
import { OPTION_NAMES, type OptionName } from "./declarations";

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
      for (let cell = 0; cell < cells.length; cell += 2) {
        if (labelKey(cells[cell]) || labelKey(cells[cell + 1]))
          enter(optionNamed(cells[cell]), cells[cell + 1]);
      }
    } else if (cells.length > 1) {
      throw new Refusal((text) => text.optionRange(sizeOf(grid)));
    } else if (cells[0] !== null && cells[0] !== "") {
      const name = optionNamed(cells[0]);
      if (++at === items.length) throw new Refusal((text) => text.optionWithoutValue(name));
      enter(name, items[at]);
    }
  }
  return given;
}

function optionNamed(cell: Cell): OptionName {
  const name = findOption(cell);
  if (name) return name;
  if (typeof cell !== "string" || !labelKey(cell))
    throw new Refusal((text) => text.optionWithoutName(quoted(cell)));
  throw new Refusal(
    (text) => `${text.unknownOption(quoted(cell))} ${text.didYouMean(nearestName(cell, OPTION_NAMES))}`,
  );
}
