import { columnLetters, isSameCell, type Area, type Book, type Bookmark, type Write } from "../../sheet";

/** The formulas that the pane keeps in step with the one that they are about. It may have several of each. */
export const REPORT_KINDS = ["protocol", "comparison", "quotients", "ranks", "divisors"] as const;

export type ReportKind = (typeof REPORT_KINDS)[number];

/**
 * The workbook remembers what goes with a formula in bookmarks that share an id: `formulaA` is its cell,
 * `outstandingA` its votes outstanding, and so on. `protocolA_B` is a further protocol.
 */
export type MarkKind = "reported" | "outstanding" | "system" | "elected" | ReportKind | ChartMark;

type ChartMark = `chart${"title" | "source" | "time" | "note"}`;

const KEY = /^([a-z]+)([A-Z]+)(?:_[A-Z]+)?$/;

/** By chance, so that two authors who act at the same moment do not choose the same. */
const newId = (): string => columnLetters(Math.floor(26 ** 5 * (1 + Math.random())));

function bookmarks(book: Book, kind: string): { key: string; id: string; to: Bookmark }[] {
  return Object.entries(book.bookmarks).flatMap(([key, to]) => {
    const [, own, id] = KEY.exec(key) ?? [];
    return own === kind ? { key, id, to } : [];
  });
}

export const isArea = (to: Bookmark | undefined): to is Area => typeof to === "object" && to !== null;

export function idsOf(book: Book, cell: Area): string[] {
  return bookmarks(book, "formula").flatMap(({ id, to }) => (isArea(to) && isSameCell(to, cell) ? id : []));
}

export function marksOf(book: Book, cell: Area, kind: MarkKind): Bookmark[] {
  const ids = idsOf(book, cell);
  return bookmarks(book, kind).flatMap(({ id, to }) => (ids.includes(id) ? [to] : []));
}

/** Sets a formula's marks. A report is added to those that it has. */
export function marking(book: Book, cell: Area, marks: Partial<Record<MarkKind, Area | string>>): Write[] {
  const ids = idsOf(book, cell);
  const [id = newId()] = ids;
  const writes = Object.entries(marks).flatMap(([kind, to]): Write[] => {
    const old = bookmarks(book, kind).filter((mark) => ids.includes(mark.id));
    if (old.length === 0) return [{ bookmark: kind + id, to }];
    if (REPORT_KINDS.some((report) => report === kind)) return [{ bookmark: `${kind}${id}_${newId()}`, to }];
    return old.map(({ key }) => ({ bookmark: key, to }));
  });
  return ids.length > 0 || writes.length === 0 ? writes : [{ bookmark: `formula${id}`, to: cell }, ...writes];
}

/** Takes a formula's marks along to its new cell. */
export function moving(book: Book, from: Area, to: Area): Write[] {
  return isSameCell(from, to) ? [] : idsOf(book, from).map((id) => ({ bookmark: `formula${id}`, to }));
}
