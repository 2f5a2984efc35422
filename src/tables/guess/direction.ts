import { labelKey } from "../../functions/read/labels";
import { count, indexesWhere, shareOf } from "../arrays";
import { isFigure } from "../grid";
import { figuresIn } from "../survey/kinds";
import { groupsLines, labellings, uniqueness } from "./labels";
import type { Direction } from "../reading";
import type { Strip } from "../survey/strip";
import { figureStrips, type Survey } from "../survey/survey";
import { areAlternatives } from "../survey/variants";
import type { Term } from "../words/vocabulary";
import { says } from "../words/words";

const anyTitle = (strip: Strip, test: (title: string) => boolean): boolean => strip.titles.some(test);

/** The headings of these strips' labels; of the labels that tell them apart, if those say what they are. */
function headingsOver(strips: Strip[], crossing: Strip[]): string[] {
  const labels = labellings(crossing, figureStrips(strips));
  const telling = labels.filter((one) => uniqueness(one) > 0.9 && one.says("names", "districts", "places"));
  const alliances = labels.filter((one) => one.says("alliances"));
  return (telling.length > 0 ? [...telling, ...alliances] : labels).flatMap(
    ({ index }) => crossing[index].titles,
  );
}

/** The evidence that these strips are the lists. `headings` stand over their labels. */
function weigh(strips: Strip[], crossing: Strip[], headings: string[]): number {
  const [counts, across] = [figureStrips(strips).map((at) => strips[at]), figureStrips(crossing)];
  const share = (test: (title: string) => boolean): number =>
    shareOf(counts, (strip) => anyTitle(strip, test));
  const has = (test: (strip: Strip) => boolean): number => Number(strips.some(test));

  const heading = (...terms: Term[]): number =>
    Number(headings.some((title) => title.length < 30 && says(title, ...terms)));
  const labels = labellings(crossing, figureStrips(strips));
  const isLong = across.length < 6 && count(labels, (one) => one.wordy > 0.5 && groupsLines(one)) > 1;
  // A column for each district's winner repeats the headings of the lists.
  const winners = new Set(labellings(strips, across).flatMap((one) => (groupsLines(one) ? one.keys : [])));
  const seats = strips.filter(({ kind }) => kind === "seats").map(({ spots }) => figuresIn(spots, across));
  const unreported = shareOf(counts, ({ spots }) => !across.some((at) => isFigure(spots[at])));

  return (
    2 * heading("names") -
    2 * (headings.length > 1 && heading("names") ? 0 : heading("districts", "places")) +
    3 * heading("alliances") +
    4 * share((title) => says(title, "party") || (says(title, "names") && !says(title, "votes"))) -
    4 * share((title) => says(title, "districts", "places")) +
    1.5 * share((title) => /^\P{Ll}*\p{Lu}{2}\P{Ll}*$/u.test(title) && title.length > 2) +
    2 * has((strip) => anyTitle(strip, (title) => says(title, "others", "blank"))) +
    1 * has(({ kind }) => kind === "statistic") +
    (seats.length === 1 && seats[0].length > 1
      ? seats[0].every(({ number }) => number > 0)
        ? 1.5
        : -1
      : 0) +
    (isLong ? 3 : 0) +
    (count(counts, (strip) => anyTitle(strip, (title) => winners.has(labelKey(title)))) > 1 ? 4 : 0) -
    (unreported > 0 && unreported < 1 ? 1.5 : 0) -
    (counts.length > 30 && !isLong ? 1 : 0)
  );
}

export function findDirection({ rows, columns }: Survey): { direction: Direction; sure: boolean } {
  const [down, across] = [rows, columns].map((strips) => figureStrips(strips).map((at) => strips[at]));
  if (across.length < 2) return { direction: "down", sure: true };
  if (down.length < 2) return { direction: "across", sure: true };
  if (areAlternatives(across)) return { direction: "down", sure: true };
  if (indexesWhere(down, ({ titles }) => titles.length > 1).length === 0 && areAlternatives(down)) {
    return { direction: "across", sure: true };
  }
  const [beside, above] = [headingsOver(rows, columns), headingsOver(columns, rows)];
  // The corner cell heads the labels under it, not those to its right.
  const lead =
    weigh(rows, columns, beside) -
    weigh(
      columns,
      rows,
      above.filter((title) => !beside.includes(title)),
    );
  return { direction: lead >= 0 ? "down" : "across", sure: Math.abs(lead) >= 2.5 };
}
