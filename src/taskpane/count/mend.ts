import { CellError, labelKey, type Standings } from "../../functions";
import {
  AXES,
  assuming,
  blockAt,
  clearing,
  contains,
  endOf,
  filledUnder,
  intersect,
  isSameArea,
  isSameCell,
  type Area,
  type Axis,
  type Write,
} from "../../sheet";
import { textOf } from "../../text";
import type { Language } from "../../text/languages";
import { hasOption } from "../call/election";
import { marking } from "../call/marks";
import { scopeOf } from "../call/placed";
import { cellName } from "../call/references";
import { argumentAreas, ifReadable } from "../call/resolve";
import { renewReports } from "../outputs/reports";
import { Refusal } from "../state/refusal";
import type { Plan } from "../state/plan";
import type { Audit } from "./audit-types";
import { afterChange, countOf, standingsIn, type Change, type Count } from "./count";
import type { Finding } from "./findings";
import { inTheWay, readerOf, spillOf } from "./obstacles";
import { helperAreas, rebuilt } from "./rebuild";
import { evenedSums, resized } from "./resize";
import { rewrite } from "./rewrite";
import type { Strip } from "./table";

type Wanted = Record<Axis, Set<number>>;

function countAfter(count: Count, change: Change, language: Language): Count | undefined {
  const { book, placed } = afterChange(count.book, change);
  return ifReadable(() => countOf(book, placed, language));
}

/** A mend may be found by guessing, but it is written only if it counts just the wanted cells. */
function countsJust(after: Count | undefined, wanted: Wanted): after is Count {
  const { audit, result } = after ?? {};
  // A slip in one cell is a finding of its own, but ranges that do not go together are the mend's fault.
  if (!audit || (result instanceof CellError && result.code === "#VALUE!" && !result.at)) return false;
  return AXES.every((axis) => {
    const counted = new Set(audit.table.counts.counted[axis]);
    const isSpare = (at: number): boolean =>
      audit.table.strip(axis, at).cells.every(({ value }) => value === "") &&
      !audit.uncounted.some((strip) => strip.axis === axis && strip.at === at);
    return [...counted, ...wanted[axis]].every(
      (at) => (counted.has(at) && wanted[axis].has(at)) || isSpare(at),
    );
  });
}

/** Whether it would count votes twice that are counted once now. */
function doubles(before: Audit, { audit }: Count): boolean {
  const isNew = ({ axis, at }: Strip): boolean =>
    !before.totals.some((old) => old.axis === axis && old.at === at);
  return (
    audit !== undefined &&
    (audit.twice.length > before.twice.length ||
      audit.totals.some((total) => total.isCertain && isNew(total)))
  );
}

function cannotMend({ audit }: Count, language: Language): Refusal {
  const words = textOf(language).count;
  return new Refusal(audit?.table.counts.sums ? words.cannotMendSums : words.cannotMend);
}

/** The refusal of writes that would take cells from under a formula of the user's. */
function readersRefusal(
  { book, placed }: Count,
  writes: readonly Write[],
  isLost: Parameters<typeof readerOf>[1],
  language: Language,
): Refusal | undefined {
  const written = writes.flatMap((write) => ("entries" in write ? write.area : []));
  const reader = readerOf(book, isLost, [...written, ...argumentAreas(placed.call, scopeOf(book, placed))]);
  return reader && new Refusal(textOf(language).count.wouldMove(cellName(reader, book.sheets)));
}

/** Whether each list but the totals is still there, in its district and alliance, and each district has its seats. */
function keepsLists(before: Count, after: Count): boolean {
  const [old, now] = [standingsIn(before), standingsIn(after)];
  if (!old || !now) return true;
  const totals = before.audit?.totals.map(({ title }) => labelKey(title)) ?? [];
  const isNamed = hasOption(before.election, "names");
  const identities = ({ lists, districts }: Standings): string[] =>
    lists.flatMap(({ name, votes, district, alliance, barred }) => {
      const { name: where, seats } = districts[district];
      const isLeft = votes === 0 || [name, where].some((label) => totals.includes(labelKey(label)));
      return isLeft ? [] : JSON.stringify([isNamed && [name, where], seats, alliance, barred === "excluded"]);
    });
  const kept = new Set(identities(now));
  return identities(old).every((identity) => kept.has(identity));
}

/** Moves the ends of the ranges, one axis after the other. */
function stretched(count: Count, wanted: Wanted, language: Language): Change | undefined {
  let change: Change | undefined = { cell: count.placed.cell, call: count.placed.call, blocks: [] };
  for (const axis of AXES) {
    const now: Count | undefined = change && countAfter(count, change, language);
    if (!change || !now?.audit) return undefined;
    const [start, end] = [Math.min(...wanted[axis]), Math.max(...wanted[axis]) + 1];
    const { block } = now.audit.table.counts;
    if (start === block[axis] && end === endOf(block, axis)) continue;
    const step = resized(now, now.audit, axis, start, end);
    change = step && { ...step, blocks: [...change.blocks, ...step.blocks] };
  }
  return change;
}

function mendRanges(
  count: Count,
  audit: Audit,
  more: readonly Strip[],
  fewer: readonly Strip[],
  language: Language,
): Plan {
  const { book, placed } = count;
  const { counted } = audit.table.counts;
  const wanted = { row: new Set(counted.row), column: new Set(counted.column) };
  for (const { axis, at } of more) wanted[axis].add(at);
  for (const { axis, at } of fewer) wanted[axis].delete(at);

  // The pane's own helper cells are written afresh, since they hold a row for each list and place.
  const change = helperAreas(count, audit).length > 0 ? undefined : stretched(count, wanted, language);
  const [result] = book.spills([placed.cell]);
  const grown = change && countAfter(count, change, language);
  if (change && more.length + fewer.length > 0 && countsJust(grown, wanted) && !doubles(audit, grown)) {
    const spill = spillOf(grown, language);
    const blocked = inTheWay(grown.book, spill, [result, audit.check?.cell ?? []].flat());
    const needed = argumentAreas(change.call, scopeOf(book, placed));
    if (!blocked.some((cell) => needed.some((each) => intersect(each, cell)))) {
      const isMoved = !isSameCell(change.cell, placed.cell);
      const cleared = [
        ...(isMoved ? [placed.cell] : []),
        ...blocked.filter((cell) => !isSameCell(change.cell, cell)),
      ];
      const blocks = [...change.blocks, ...cleared.map(clearing)];
      const writes = rewrite(book, { ...change, blocks, old: placed, wantsCheck: true, spill }, language);
      // Each list's seats stay in their cell, but the spill gets another address.
      const refusal =
        isMoved &&
        readersRefusal(
          count,
          writes,
          (area, { spill }) => Boolean(spill) && isSameCell(area, result),
          language,
        );
      if (refusal) throw refusal;
      const taken = blocked.length > 0 || contains(result, change.cell) ? blocked : [change.cell];
      return { writes, replaces: filledUnder(book, taken.map(clearing)) };
    }
  }
  for (const { cleared, reported, ...anew } of rebuilt(count, audit, wanted, language)) {
    const after = countAfter(count, anew, language);
    if (!countsJust(after, wanted) || doubles(audit, after) || !keepsLists(count, after)) continue;
    const marks = reported ? marking(book, placed.cell, { reported }) : [];
    const writes = [...marks, ...rewrite(book, { ...anew, old: placed, wantsCheck: true }, language)];
    const refusal =
      !isSameCell(anew.cell, placed.cell) &&
      readersRefusal(count, writes, (area) => cleared.some((each) => intersect(each, area)), language);
    if (refusal) throw refusal;
    return {
      writes: [...writes, { select: anew.cell }],
      replaces: filledUnder(assuming(book, cleared.map(clearing)), anew.blocks),
    };
  }
  throw cannotMend(count, language);
}

function mendSums(count: Count, audit: Audit, language: Language): Plan {
  const { book, placed } = count;
  const change = { cell: placed.cell, call: placed.call, blocks: evenedSums(count, audit) };
  const after = countAfter(count, change, language);
  if (after?.audit?.skipped.length !== 0 || doubles(audit, after))
    return mendRanges(count, audit, [], [], language);
  return { writes: rewrite(book, { ...change, old: placed, wantsCheck: true }, language) };
}

/** What the finding's button writes. */
export function mend(count: Count, finding: Finding, language: Language): Plan {
  const { book, placed, audit } = count;
  const areas = finding.cells.map(({ area }) => area);
  const entering = (value: (area: Area) => Finding["meant"]): Plan => ({
    writes: areas.map((area): Write => blockAt(area, [[value(area) ?? null]])),
  });
  switch (finding.kind) {
    case "uncounted":
    case "unproven":
    case "skipped":
    case "total": {
      if (!audit) throw cannotMend(count, language);
      if (finding.kind === "skipped") return mendSums(count, audit, language);
      if (finding.kind === "total") return mendRanges(count, audit, [], audit.totals, language);
      const more = [...audit.uncounted, ...audit.unproven].filter(({ area }) =>
        areas.some((each) => isSameArea(each, area)),
      );
      return mendRanges(count, audit, more, [], language);
    }
    case "twice":
    case "missed":
    case "alarm":
      throw cannotMend(count, language);
    case "text":
    case "fraction":
    case "allianceTypo":
      return entering(() => finding.meant);
    case "numberText":
      return entering(({ row, column }) => {
        const cell = audit?.table.cell(row, column);
        return cell?.formula ? undefined : cell?.number;
      });
    case "blank":
    case "absent":
      return entering(() => 0);
    case "staleSums":
    case "manual":
      return { writes: [{ calculate: true }] };
    case "otherLot":
    case "oldLot":
      return { writes: areas.map(clearing) };
    case "report": {
      const source = { placed, labelled: count.labelled, check: audit?.check?.cell };
      return { writes: renewReports(book, placed, source, language, areas) };
    }
    case "check":
    case "alliance":
      return settingAside(count, [], language);
  }
}

/** Records in the formula's check that these rows or columns are right as they are. It gets a check if it has none. */
export function settingAside({ book, placed }: Count, aside: readonly Area[], language: Language): Plan {
  const change = { cell: placed.cell, call: placed.call, blocks: [], old: placed, wantsCheck: true, aside };
  return { writes: rewrite(book, change, language) };
}
