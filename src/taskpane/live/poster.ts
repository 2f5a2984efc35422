import type { Standings } from "../../functions";
import { sum } from "../../tables";
import { textOf } from "../../text";
import type { Language } from "../../text/languages";
import type { NumberFormats } from "../ui/numbers";
import { seatsText } from "../ui/seat-range";
import type { Caption } from "./caption";
import { colourOf } from "./colours";
import { MOST_GROUPS, coalitionFirst, type Drawing } from "./drawing";
import { seatsHeld, seatsIn, type Row } from "./rows";

/** The hemicycle in the pane, and what it was drawn from. */
export interface Scene {
  readonly standings: Standings;
  readonly district: number | undefined;
  /** In their order of seating. */
  readonly rows: readonly Row[];
  readonly colours: Readonly<Record<string, string>>;
  readonly coalition: ReadonlySet<string>;
  readonly drawing: Drawing;
  /** What a picture must say of the count. */
  readonly caveats: readonly string[];
  /** The most votes that can still come, for all districts or for each. */
  readonly outstanding?: readonly number[];
}

export interface LegendEntry {
  readonly name: string;
  readonly seats: string;
  readonly colour: string;
  readonly isMuted: boolean;
  /** The middle of its seats, from 0 at the left end to 1 at the right. Missing while it holds none for certain. */
  readonly turn?: number;
  readonly held: number;
}

/** The chart as it leaves the pane, with all that a reader needs beside it. */
export interface Poster {
  readonly language: Language;
  readonly title: string;
  /** Under the title: the district, and how far the count has come. */
  readonly status: readonly string[];
  readonly drawing: Drawing;
  readonly legend: readonly LegendEntry[];
  /** Under the legend: how to read it, the source and the time. */
  readonly notes: readonly string[];
}

export function legendOf(
  { standings, district, rows, colours, coalition }: Scene,
  numbers: NumberFormats,
): LegendEntry[] {
  const seats = seatsIn(standings, district);
  let end = 0;
  return coalitionFirst(rows, coalition)
    .filter(({ most }) => most > 0)
    .slice(0, MOST_GROUPS)
    .map((row) => {
      end += row.fewest;
      return {
        name: row.name,
        seats: seatsText(row, numbers),
        colour: colourOf(row.key, colours),
        isMuted: coalition.size > 0 && !coalition.has(row.key),
        held: row.fewest,
        turn: row.fewest > 0 ? (end - row.fewest / 2) / seats : undefined,
      };
    });
}

function statusOf(
  { standings, district, caveats, outstanding = [] }: Scene,
  language: Language,
  numbers: NumberFormats,
): string[] {
  const { live: words, count } = textOf(language);
  const all = standings.districts;
  const shown = district === undefined ? all : [all[district]];
  const begun = shown.filter(({ votes }) => votes > 0).length;
  const votes = numbers.count(sum(shown.map((each) => each.votes)));
  const toCome =
    outstanding.length === 1
      ? outstanding[0] * shown.length
      : sum(outstanding.filter((_, at) => district === undefined || at === district));
  const isWaiting = begun < shown.length;
  return [
    ...(district === undefined ? [] : [all[district].name]),
    ...new Set([...(isWaiting ? [count.provisional] : []), ...caveats]),
    ...(isWaiting && shown.length > 1
      ? [words.districtsBegun(numbers.count(begun), numbers.count(shown.length))]
      : []),
    `${words.votesCounted} ${votes}`,
    ...(toCome > 0 ? [words.toCome(numbers.count(toCome))] : []),
  ];
}

/** The caption's title and time are final here: the defaults have been put in. */
export function posterOf(scene: Scene, caption: Caption, language: Language, numbers: NumberFormats): Poster {
  const words = textOf(language).live;
  const { rows, coalition, drawing } = scene;
  const legend = legendOf(scene, numbers);
  const unnamed = rows.filter(({ most }) => most > 0).length - legend.length;
  const members = rows.filter(({ key }) => coalition.has(key));
  const held = seatsHeld(members);
  const undecided = seatsIn(scene.standings, scene.district) - seatsHeld(rows);
  return {
    language,
    title: caption.title,
    status: statusOf(scene, language, numbers),
    drawing,
    legend,
    notes: [
      unnamed > 0 && words.andMore(numbers.count(unnamed)),
      undecided > 0 && words.leftOpen(numbers.count(undecided)),
      members.length > 0 &&
        words.coalitionOf(
          members.map(({ name }) => name).join(", "),
          `${numbers.count(held)} ${words.seats(held)}`,
        ),
      rows[0]?.secure !== undefined && drawing.shapes.some(({ isOpen }) => isOpen) && words.hollowIsOpen,
      caption.note,
      [caption.source && words.sourceIs(caption.source), words.asOf(caption.time)]
        .filter(Boolean)
        .join(" · "),
    ].filter((note): note is string => Boolean(note)),
  };
}

export const seatsInWords = (legend: readonly LegendEntry[], language: Language): string =>
  `${textOf(language).live.chart}: ${legend.map(({ name, seats }) => `${name} ${seats}`).join(", ")}`;

/** All that the picture says, for those who cannot see it. */
export function textAlternative({ language, title, status, drawing, legend, notes }: Poster): string {
  const house = [`${drawing.figure} ${drawing.unit}`, drawing.majority].filter(Boolean);
  return [title, ...status, ...house, seatsInWords(legend, language), ...notes]
    .map((sentence) => (/[.!?]$/.test(sentence) ? sentence : `${sentence}.`))
    .join(" ");
}
