import { CellError, labelKey, labelText, type Cell, type Standings } from "../../functions";
import { AXES, cellAt, cellsOf, sizeOf, type Area, type Axis } from "../../sheet";
import { groupBy } from "../../tables";
import type { Language } from "../../text/languages";
import { ruleOf } from "../call/call";
import type { Placed } from "../call/placed";
import { cellsBehind, type Scope } from "../call/resolve";
import { tokenize } from "../call/tokens";
import { isSameFormula } from "../call/references";
import type { Audit } from "./audit-types";
import { fitOf } from "./check";
import { totalOf, type CountTable, type Strip, type TableCell } from "./table";

/** While one of these stands, the seats may be wrong: none is called secure, and no result is copied. */
const GRAVE = [
  "uncounted",
  "unproven",
  "skipped",
  "twice",
  "total",
  "missed",
  "text",
  "fraction",
  "numberText",
  "blank",
  "allianceTypo",
  "staleSums",
  "otherLot",
  "alarm",
] as const;

export type FindingKind =
  (typeof GRAVE)[number] | "absent" | "alliance" | "manual" | "oldLot" | "report" | "check";

/** Something in the sheet that the user should see to. */
export interface Finding {
  readonly kind: FindingKind;
  /** The cells, each with what the table calls it. */
  readonly cells: readonly { readonly area: Area; readonly name: string }[];
  /** What the first cell holds, and what it was probably meant to hold. */
  readonly found?: string;
  readonly meant?: Cell;
}

export const isGrave = ({ kind }: Finding): boolean => GRAVE.some((grave) => grave === kind);

const MOST_TEXTS = 5;

const named = ({ area, title }: Strip): Finding["cells"][number] => ({ area, name: title });

/** A count, by its row and its column. */
function namedCell(table: CountTable, { area }: TableCell): Finding["cells"][number] {
  const column = table.counts.counted.column.length > 1 ? table.strip("column", area.column).title : "";
  return { area, name: [table.strip("row", area.row).title, column].filter(Boolean).join(", ") };
}

/** `3O5` and `l20` are slips for 305 and 120. */
function meantBy(text: string): number | undefined {
  const digits = text
    .replace(/o/gi, "0")
    .replace(/[lI]/g, "1")
    .replace(/^[\s'’`´]+|[\s.,'’`´]+$/g, "");
  return /\d/.test(text) && /^\d{1,12}$/.test(digits) ? Number(digits) : undefined;
}

function textFindings({ table }: Audit): Finding[] {
  const { sums } = table.counts;
  const cells = table.counted("row").flatMap((strip) => strip.cells);
  const texts = cells.filter(({ isText, number }) => isText || (number ?? 0) < 0).slice(0, MOST_TEXTS);
  const skipped = (sums ?? [])
    .flatMap((sum) => (sum?.skipsText ? sum.cells.flatMap(cellsOf) : []))
    .map(({ row, column }) => table.cell(row, column))
    .filter(({ value, number }) => typeof value === "string" && number);
  const findings = texts.map((cell): Finding => ({
    kind: "text",
    cells: [namedCell(table, cell)],
    found: String(cell.value),
    meant: cell.formula ? undefined : meantBy(String(cell.value)),
  }));
  if (skipped.length === 0) return findings;
  const where = skipped.map((cell) => namedCell(table, cell));
  return [
    ...findings,
    { kind: "numberText", cells: where, found: String(skipped[0].value), meant: skipped[0].number },
  ];
}

function fractionFindings({ table, fractions = [] }: Audit): Finding[] {
  return fractions.slice(0, MOST_TEXTS).map((cell) => {
    const thousands = Number(((cell.number ?? 0) * 1000).toFixed(6));
    return {
      kind: "fraction",
      cells: [namedCell(table, cell)],
      // One or two decimals are as likely a slip of another kind.
      meant: Number.isInteger(thousands) && thousands % 10 !== 0 ? thousands : undefined,
    };
  });
}

/** Figures that are left out, or counted twice. */
function rangeFindings({ table, uncounted, unproven, skipped, twice, totals }: Audit): Finding[] {
  const findings: Finding[] = [
    { kind: "uncounted", cells: uncounted.map(named) },
    ...unproven.map((strip): Finding => ({ kind: "unproven", cells: [named(strip)] })),
    { kind: "skipped", cells: skipped.map((cell) => namedCell(table, cell)) },
    { kind: "twice", cells: twice.map((cell) => namedCell(table, cell)) },
    { kind: "total", cells: totals.map(named) },
  ];
  return findings.filter(({ cells }) => cells.length > 0);
}

/** A count that was changed after Insert, or the total that was not. */
function missedFindings({ table, missed }: Audit): Finding[] {
  const meant = totalOf(table.counted("row").flatMap(({ cells }) => cells));
  return missed.length > 0 ? [{ kind: "missed", cells: missed.map(named), meant }] : [];
}

/** In a district, a blank may be a list that does not stand there, or a count that is still to come. */
function absentFindings({ table, places }: Audit, { layout }: Standings): Finding[] {
  if (layout === "contest" || places) return [];
  const isListed = (axis: Axis, at: number): boolean => {
    const { title, cells } = table.strip(axis, at);
    return title !== "" || cells.some(({ number }) => number !== undefined);
  };
  const { sums, block } = table.counts;
  const blank = (sums?.flatMap((sum) => sum?.cells ?? []) ?? [block])
    .flatMap(cellsOf)
    .map(({ row, column }) => table.cell(row, column))
    .filter(({ value, formula }) => value === "" && !formula)
    .filter(({ area }) => AXES.every((axis) => isListed(axis, area[axis])));
  return blank.length > 0 ? [{ kind: "absent", cells: blank.map((cell) => namedCell(table, cell)) }] : [];
}

/** In one contest, the lists that have a name and no count while others have theirs. */
function blankFindings({ table }: Audit, standings: Standings): Finding[] {
  const { sums, added, axes } = table.counts;
  if (sums || added || standings.layout !== "contest") return [];
  const blank = table
    .counted(axes[0])
    .filter(({ title, cells: [{ value, formula }] }) => title !== "" && value === "" && !formula);
  return blank.length > 0 ? [{ kind: "blank", cells: blank.map(named) }] : [];
}

/** An alliance of one list is no alliance, so its label is probably mistyped. */
function allianceFindings({ call }: Placed, scope: Scope, { lists, layout }: Standings): Finding[] {
  return (["alliances", "sub-alliances"] as const).flatMap((option) => {
    const area = cellsBehind(ruleOf(call, option), scope);
    if (!area || sizeOf(area) < 2) return [];
    const values = scope.book.read(area).values.flat() as Cell[];
    const isByList = sizeOf(area) === lists.length;
    if (!isByList && layout !== "wide") return [];
    const labelled = values.flatMap((value, at) =>
      labelKey(value) ? { at, value, key: labelKey(value), district: isByList ? lists[at].district : 0 } : [],
    );
    const bare = (key: string): string => key.normalize("NFD").replace(/[^\p{L}\p{N}]/gu, "");
    const groups = groupBy(labelled, ({ district, key }) => `${district} ${key}`);
    const lone = groups.filter((group) => group.length === 1).map(([label]) => label);
    const twinOf = (label: (typeof labelled)[number]): (typeof labelled)[number] | undefined =>
      labelled.find(
        ({ at, district, key }) =>
          at !== label.at && district === label.district && bare(key) === bare(label.key),
      );
    // Of two lone labels that are twins, the second is the one to mend.
    const typos = lone.filter(
      (label) =>
        twinOf(label) && !(lone.includes(twinOf(label) ?? label) && (twinOf(label)?.at ?? 0) > label.at),
    );
    const cellOf = ({ at, value }: (typeof labelled)[number]): Finding["cells"][number] => ({
      area: cellAt(area, Math.floor(at / area.columns), at % area.columns),
      name: labelText(value),
    });
    const others = lone.filter((label) => !twinOf(label));
    return [
      ...typos.slice(0, MOST_TEXTS).map((label): Finding => ({
        kind: "allianceTypo",
        cells: [cellOf(label)],
        meant: twinOf(label)?.value,
      })),
      ...(others.length > 0 ? [{ kind: "alliance", cells: others.map(cellOf) } as const] : []),
    ];
  });
}

/** Under manual calculation, the sums that the formula reads may be older than the counts. */
function manualFindings({ book }: Scope, audit: Audit | undefined): Finding[] {
  if (!book.isManual) return [];
  const { sums = [], votes } = audit?.table.counts ?? {};
  const shown = votes ? book.read(votes).values.flat() : [];
  const isStale = sums.some((sum, at) => {
    const cells = sum?.cells
      .flatMap(cellsOf)
      .flatMap(({ row, column }) => audit?.table.cell(row, column) ?? []);
    const value = shown[at];
    return cells && typeof value === "number" && Math.abs(totalOf(cells) - value) > 1e-9 * value;
  });
  return [{ kind: isStale ? "staleSums" : "manual", cells: [] }];
}

/**
 * A check that no longer fits can be renewed: that takes in only what the audit has proven, or the user has said. An
 * alarm that would outlast it has a cause that the pane does not see.
 */
function checkFindings(
  audit: Audit,
  placed: Placed,
  scope: Scope,
  others: readonly Finding[],
  result: Standings | CellError,
  language: Language,
): Finding[] {
  const { check, places } = audit;
  if (!check || scope.book.isManual) return [];
  const finding = (kind: FindingKind): Finding[] => [{ kind, cells: [{ area: check.cell, name: "" }] }];
  if (!tokenize(check.formula).some(({ text }) => isSameFormula(text, placed.call.parameters[0])))
    return finding("check");
  if (others.some(isGrave) || result instanceof CellError) return [];
  const fit = fitOf(check, placed, audit, scope, language);
  if (!fit.places) return finding("check");
  const isExplained = placed.error !== undefined || places?.some(({ state }) => state === "partial");
  return check.isAlarmed && !isExplained ? finding(fit.all ? "alarm" : "check") : [];
}

/** What is amiss with a formula's counts, the gravest first. */
export function countFindings(
  placed: Placed,
  scope: Scope,
  audit: Audit | undefined,
  result: Standings | CellError,
  language: Language,
): Finding[] {
  const standings = result instanceof CellError ? undefined : result;
  const findings: Finding[] = [];
  if (audit) {
    findings.push(...textFindings(audit), ...fractionFindings(audit), ...rangeFindings(audit));
    if (standings) findings.push(...blankFindings(audit, standings), ...absentFindings(audit, standings));
    // Any of those would explain the difference.
    if (findings.length === 0) findings.push(...missedFindings(audit));
  }
  if (standings) findings.push(...allianceFindings(placed, scope, standings));
  findings.push(...manualFindings(scope, audit));
  if (audit) findings.push(...checkFindings(audit, placed, scope, findings, result, language));
  return findings;
}
