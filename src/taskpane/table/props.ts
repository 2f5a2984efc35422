import type { Item } from "../../tables/summary";
import type { Answers, Taken } from "../../tables/take";
import type { TablesText } from "../../text/tables";

/** What each part of the picker works with. */
export interface PartProps {
  taken: Taken;
  text: TablesText;
  say: (answers: Answers) => void;
}

export const placeOf = ({ isRow, place }: Item, text: TablesText): string =>
  (isRow ? text.row : text.column)(place);

export const shortened = (title: string): string => (title.length > 40 ? `${title.slice(0, 39)}…` : title);

/** "SP, SVP, 3 more" */
export function enumerate(names: string[], most: number, text: TablesText): string {
  const all = [...new Set(names)].map(shortened);
  return (all.length > most + 1 ? [...all.slice(0, most), text.more(all.length - most)] : all).join(", ");
}

/** The answer that gives all of an item's lines or fields a role. */
export function assigning({ answers }: Taken, { axis, indexes }: Item, role: string): Answers {
  return { [axis]: { ...answers[axis], ...Object.fromEntries(indexes.map((index) => [index, role])) } };
}
