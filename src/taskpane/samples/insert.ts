import { HEADING, assuming, blockAt, cellAt, newSheet, type Write } from "../../sheet";
import { textOf } from "../../text";
import { alarmStyle, checkBlock } from "../count/check";
import { countOf } from "../count/count";
import { marking } from "../call/marks";
import { placedAt } from "../call/placed";
import { areaOf } from "../call/resolve";
import type { Context, Plan } from "../state/plan";
import { sampleOf, type SampleName } from ".";

/** Puts a sample on a new sheet, and selects its formula. */
export function insertSample({ book: before, language }: Context, name: SampleName): Plan {
  const sample = sampleOf(name, language, before.prefix);
  const corner = newSheet(sample.name, before.sheets);
  const { sheet } = corner;
  const block = blockAt(corner, sample.entries);
  const book = assuming(before, [block], [{ id: sheet, name: sheet }]);
  const scope = { book, sheet };
  const cell = areaOf(sample.formula, scope);
  const writes: Write[] = [
    { addSheet: sheet },
    { ...block, style: { columnWidth: block.area.columns > 5 ? 56 : 96 } },
    { format: cellAt(block.area), style: { columnWidth: 110 } },
    ...sample.headings.flatMap((heading): Write[] => [
      { format: areaOf(heading, scope), style: { ...HEADING, align: "right" } },
      { format: cellAt(areaOf(heading, scope)), style: { align: "left" } },
    ]),
  ];

  const placed = sample.check && placedAt(book, cell);
  const audit = placed && countOf(book, placed, language).audit;
  if (placed && audit && sample.check) {
    const at = areaOf(sample.check, scope);
    writes.push(checkBlock(book, placed, audit, at, [], textOf(language).count.check), alarmStyle(at));
  }
  if (sample.outstanding)
    writes.push(...marking(book, cell, { outstanding: areaOf(sample.outstanding, scope) }));
  return {
    writes: [...writes, { select: cell }],
    next: (state) => ({ ...state, view: name === "percentages" ? "setup" : "live" }),
  };
}
