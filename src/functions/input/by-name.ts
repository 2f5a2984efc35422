import { indices } from "../../core";
import { Refusal } from "../errors/refusal";
import { takesNames, type OptionName } from "../options/declarations";
import type { Given } from "../options/pairs";
import { badCell } from "../read/grid";
import { labelKey } from "../read/labels";
import { parseNumberText } from "../read/number-text";
import type { Grid } from "../read/range";
import { spreadOver, type Layout } from "./layout";

const OTHERS = "*";

/** An option for lists may be a table of names and values. Its rows are found here, and its names then left blank. */
export function withNamesLookedUp(given: Given, layout: Layout): Given {
  const size = layout.rows * layout.columns;
  const known = new Map<OptionName, string[] | undefined>();
  const keysOf = (option: OptionName): string[] | undefined => {
    const grid = given.get(option);
    const cellFor = grid && spreadOver(layout)(grid);
    if (!known.has(option))
      known.set(option, cellFor && indices(size).map((list) => labelKey(grid.cells[cellFor(list)])));
    return known.get(option);
  };
  const lookedUp = (option: OptionName, grid: Grid): Grid => {
    if (!takesNames(option) || grid.columns < 2 || grid.columns > 3) return grid;
    const by: OptionName[] =
      option === "regions" ? ["districts"] : grid.columns === 3 ? ["districts", "names"] : ["names"];
    const keys = by.map(keysOf).filter((each) => each !== undefined);
    if (keys.length !== grid.columns - 1 || !startsWithName(grid, layout, keys[0])) return grid;
    if (option === "won" && keys.length === 1 && layout.kind !== "contest")
      throw new Refusal((text) => text.wonByDistrict);
    return tableOf(grid, keys);
  };
  return new Map([...given].map(([option, grid]) => [option, lookedUp(option, grid)]));
}

/** A range that also has the shape of the votes is a table of names only if it begins with one that is no number. */
function startsWithName({ cells, rows, columns }: Grid, layout: Layout, keys: readonly string[]): boolean {
  const first = labelKey(cells[0]);
  const isName = first === OTHERS || (first !== "" && keys.includes(first));
  const isWord = first !== "" && first !== "none" && parseNumberText(first) === undefined;
  const isOfLists =
    rows === 1
      ? [layout.rows, layout.columns].includes(columns)
      : rows === layout.rows && columns === layout.columns;
  return isOfLists ? isName && isWord : rows > 1 || isName || isWord;
}

function tableOf(grid: Grid, keys: readonly string[][]): Grid {
  const { rows, columns, cells } = grid;
  const ofList = keys[0].map((_, list) => JSON.stringify(keys.map((own) => own[list])));
  const present = new Set(ofList);
  const values = new Map<string, number>();
  // A name's cell is blank in the result, which is what a list gets that has no row.
  let others = 0;
  for (let row = 0; row < rows; row++) {
    const labels = indices(columns - 1).map((column) => labelKey(cells[row * columns + column]));
    const [key, value] = [JSON.stringify(labels), (row + 1) * columns - 1];
    if (labels.every((label) => label === "") && labelKey(cells[value]) === "") continue;
    if (labels.at(-1) === OTHERS) others = value;
    else if (values.has(key)) throw badCell(grid, value - 1, (text) => text.nameTwice);
    else if (!present.has(key)) {
      const stray = labels.findIndex((label, column) => !keys[column].includes(label));
      throw badCell(grid, stray < 0 ? value - 1 : row * columns + stray, (text) => text.unknownLabel);
    }
    values.set(key, value);
  }
  return {
    ...grid,
    cells: cells.map((cell, index) => (index % columns === columns - 1 ? cell : null)),
    byList: ofList.map((key) => values.get(key) ?? others),
  };
}
