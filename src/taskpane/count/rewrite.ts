import {
  assuming,
  blockAt,
  clearing,
  intersect,
  isSameCell,
  type Area,
  type Book,
  type Write,
} from "../../sheet";
import { textOf } from "../../text";
import type { Language } from "../../text/languages";
import { givesSeats } from "../call/call";
import { moving } from "../call/marks";
import type { Placed } from "../call/placed";
import { isSameFormula } from "../call/references";
import { ifReadable } from "../call/resolve";
import { renewReports } from "../outputs/reports";
import { alarmStyle, checkBlock, checkOf, placeForCheck } from "./check";
import { afterChange, countOf, type Change, type Count } from "./count";

export interface Rewrite extends Change {
  /** The formula as it stands now, unless it is new. */
  readonly old?: Placed;
  /** The cells that its result will fill, if it grows. A check among them moves away. */
  readonly spill?: Area;
  /** Gives it a check if it has none. */
  readonly wantsCheck?: boolean;
  /** Rows and columns that are right as they are. */
  readonly aside?: readonly Area[];
  /** Which of those that are left out or in doubt now are right too. */
  readonly accepts?: (area: Area) => boolean;
  /** The table's totals have just been checked or overruled, so those that the votes miss are right too. */
  readonly acceptsTotals?: boolean;
}

/** Everything that writes a formula goes through here, so that its check and its reports cannot fall behind. */
export function rewrite(now: Book, change: Rewrite, language: Language): Write[] {
  const { old, cell, blocks, spill, wantsCheck } = change;
  const { book, placed } = afterChange(now, change);
  const isWritten = blocks.some(({ area, entries }) => isSameCell(area, cell) && entries[0][0] !== "");
  const isAsBefore = old !== undefined && change.call === old.call;
  const writes: Write[] = [...blocks];
  if (!isWritten && !isAsBefore) writes.push(blockAt(cell, [[{ formula: placed.formula }]]));
  if (!givesSeats(placed.call)) return writes;

  const check = checkOf(now, old?.cell ?? cell);
  const read = (aside: readonly Area[]): Count | undefined => {
    // What the check of an earlier formula in this cell knew does not hold for a new one.
    const seen = check && !old ? assuming(book, [clearing(check.cell)]) : book;
    return ifReadable(() => countOf(seen, placed, language, { aside }));
  };
  const kept = old ? (check?.aside ?? []) : [];
  const { accepts, acceptsTotals } = change;
  const before = accepts && read(kept)?.audit;
  const accepted = before
    ? [...before.uncounted.filter(({ area }) => accepts(area)), ...(acceptsTotals ? before.missed : [])]
    : [];
  const aside = [...kept, ...(change.aside ?? []), ...accepted.map(({ area }) => area)];
  const count = read(aside);

  const isInTheWay = check && spill && intersect(check.cell, spill);
  if (isInTheWay) writes.push(clearing(check.cell));
  const staying = isInTheWay ? undefined : check;
  let checkCell = staying?.cell;
  if (count?.audit && (check || wantsCheck)) {
    checkCell ??= placeForCheck(spill ? assuming(book, [clearing(spill)]) : book, placed, count.audit);
    const block = checkBlock(book, placed, count.audit, checkCell, aside, textOf(language).count.check);
    const [[entry]] = block.entries;
    if (!staying || !isSameFormula(staying.formula, (entry as { formula: string }).formula))
      writes.push(block);
    if (!staying) writes.push(alarmStyle(checkCell));
  }
  if (!old) return writes;
  const source = {
    placed: isAsBefore ? old : placed,
    labelled: count?.labelled ?? placed.call,
    check: checkCell,
  };
  return [...writes, ...renewReports(now, old, source, language), ...moving(now, old.cell, cell)];
}
