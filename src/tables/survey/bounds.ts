import { count, indexesWhere, shareOf, sum } from "../arrays";
import type { Strip } from "./strip";
import { says, saysOnly } from "../words/words";

/** More strips than this are places, not lists. */
const MOST_STRIPS = 150;

const isSpecial = ({ titles }: Strip): boolean => titles.some((title) => says(title, "blank", "others"));

/** The few figures that follow the grand total are comparisons or workings. */
export function dropAfterTotal(strips: Strip[]): void {
  const total = strips.findIndex(
    ({ kind, titles }) => kind === "total" && titles.every((title) => saysOnly(title, "total")),
  );
  const counts = indexesWhere(strips, ({ kind }) => kind === "count");
  const after = counts.filter((at) => at > total);
  if (
    total < 0 ||
    after.length > counts.length / 3 ||
    strips.slice(after[0]).some(({ kind }) => kind === "total")
  )
    return;
  for (const strip of after.map((at) => strips[at])) {
    if (!isSpecial(strip)) [strip.kind, strip.rival] = ["statistic", "count"];
  }
}

/**
 * Exports give the electorate, the ballots and the valid votes first, and then the lists that add up to the last of
 * these. That sum shows where the lists begin, in any language.
 */
export function dropBeforeValidVotes(strips: Strip[], across: number[]): void {
  const open = (strip: Strip): boolean => strip.kind === "count" || strip.rival === "count";
  const numberAt = (strip: Strip, at: number): number => strip.spots[at].number;
  if (strips.length > MOST_STRIPS) return;
  for (const at of indexesWhere(strips, ({ kind }) =>
    ["count", "total", "statistic"].includes(kind),
  ).reverse()) {
    const [valid, before] = [strips[at], strips.slice(0, at).filter(({ kind }) => kind === "count")];
    const counted = across.filter((place) => numberAt(valid, place) > 0);
    const addUp = (parts: Strip[]): boolean =>
      parts.length > 2 &&
      counted.length > 0 &&
      shareOf(
        counted.slice(0, 50),
        (place) => numberAt(valid, place) === sum(parts.map((part) => numberAt(part, place))),
      ) > 0.9;
    const after = strips.slice(at + 1).filter(open);
    const lists = [after.filter(({ kind }) => kind === "count"), after].find(addUp);
    if (!lists) continue;
    const exceeds = (strip: Strip): boolean =>
      count(counted, (place) => numberAt(strip, place) >= numberAt(valid, place)) >
      Math.max(2, counted.length * 0.9);
    const isNamed = valid.titles.some((title) => saysOnly(title, "total"));
    // One of several subtotals that lead their parts is no such border.
    const alone = !strips
      .slice(0, at)
      .some(({ kind, titles }) => kind === "total" && titles.at(-1) === valid.titles.at(-1));
    if (!(isNamed ? alone : before.some((strip) => exceeds(strip) && before.length > 1))) return;
    for (const strip of lists) [strip.kind, strip.rival] = ["count", undefined];
    for (const strip of strips.slice(0, at + 1).filter((one) => open(one) && !isSpecial(one)))
      [strip.kind, strip.rival] = ["statistic", undefined];
    return;
  }
}
