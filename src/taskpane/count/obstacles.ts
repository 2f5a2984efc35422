import { CellError } from "../../functions";
import { cellAt, cellsOf, intersect, isFree, sizeOf, type Address, type Area, type Book } from "../../sheet";
import type { Language } from "../../text/languages";
import { scopeOf } from "../call/placed";
import { mapAddresses } from "../call/references";
import { areaAt, resultOf } from "../call/resolve";
import type { Count } from "./count";

/** Of a larger sheet, only what the pane has read anyway is searched. */
const MOST_SEARCHED = 50_000;

/** The cells that a changed formula would fill. */
export function spillOf({ book, placed }: Count, language: Language): Area {
  const result = resultOf(placed.call, scopeOf(book, placed), language);
  return result instanceof CellError
    ? placed.cell
    : { ...placed.cell, rows: result.length, columns: result[0].length };
}

/** The filled cells that would keep it from spilling. `ours` give way by themselves. */
export const inTheWay = (book: Book, spill: Area, ours: readonly Area[]): Area[] =>
  cellsOf(spill).filter((cell) => !ours.some((each) => intersect(each, cell)) && !isFree(book, cell));

/** The first cell of the workbook, outside `spared`, whose formula has an address for which `isLost` holds. */
export function readerOf(
  book: Book,
  isLost: (area: Area, address: Address) => boolean,
  spared: readonly Area[],
): Area | undefined {
  for (const { id: sheet } of book.sheets) {
    const used = book.used(sheet);
    const windows =
      used && sizeOf(used) <= MOST_SEARCHED
        ? [{ area: used, content: book.read(used) }]
        : book.windows(sheet);
    const reads = (formula: string): boolean => {
      let isFound = false;
      mapAddresses(formula, (address, text) => {
        const area = areaAt(address, { book, sheet });
        isFound ||= area !== undefined && isLost(area, address);
        return text;
      });
      return isFound;
    };
    const reader = windows
      .flatMap(({ area, content }) =>
        content.formulas.flatMap((formulas, row) =>
          formulas.flatMap((formula, column) => (formula && reads(formula) ? cellAt(area, row, column) : [])),
        ),
      )
      .find((cell) => !spared.some((each) => intersect(each, cell)));
    if (reader) return reader;
  }
  return undefined;
}
