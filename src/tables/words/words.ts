import { parseSeatsText } from "../../functions";
import { VOCABULARY, type Term } from "./vocabulary";

const TERMS = Object.keys(VOCABULARY) as Term[];
const unaccented = (text: string): string => text.normalize("NFD").replace(/[\p{M}\u00ad]/gu, "");
const either = (patterns = "(?!)"): string => `(?:${unaccented(patterns).trim().split(/\s+/).join("|")})`;

const PATTERNS = new Map(
  TERMS.map((term) => {
    const { word, alone }: { word?: string; alone?: string } = VOCABULARY[term];
    return [
      term,
      { word: new RegExp(`(?:^| )${either(word)}(?= |$)`), alone: new RegExp(`^${either(alone)}$`) },
    ];
  }),
);

/** Most labels are names, which one test tells. */
const ANY = new RegExp(`(?:^| )${either(Object.values(VOCABULARY).flatMap(Object.values).join(" "))}(?= |$)`);

const LETTERS: Record<string, string> = { ø: "o", ł: "l", æ: "ae", ß: "ss", đ: "d", ð: "d", ı: "i" };
const SEATS_IN_LABEL = /\d+\s*\p{L}+/gu;

/** Headings are hyphenated to fit their column, so a hyphen is read both as a space and as nothing. */
function spellings(label: string): string[] {
  const marked = label
    .replace(SEATS_IN_LABEL, (part) => (parseSeatsText(part) === undefined ? part : ""))
    .replace(/(?<!\(\d*)\d\)|[¹²³⁴*]/g, "")
    .replace(/\+\s*\/\s*[-–−]|(?<!\S)\+[-–−]/g, " ± ")
    .replace(/([\p{Ll}\d])(\p{Lu}\p{Ll})/gu, "$1 $2")
    .toLowerCase();
  const plain = unaccented(marked).replace(/[øłæßđðı]/g, (letter) => LETTERS[letter]);
  const words = (text: string): string => (text.match(/[\p{L}\d°]+|[%±#©∑]/gu) ?? []).join(" ");
  return [...new Set([words(plain), words(plain.replace(/-\s*/g, ""))])];
}

export interface Wording {
  readonly terms: ReadonlySet<Term>;
  /** Nothing in it could be the name of a list or a place: "Total votes", but not "Total Reform" or "List 3". */
  readonly generic: boolean;
}

const NAME: Wording = { terms: new Set(), generic: false };

function analyse(label: string): Wording {
  const found = new Set<Term>();
  let generic = false;
  for (const text of spellings(label).filter((one) => ANY.test(one))) {
    const words = text.split(" ");
    const known = new Set<string>();
    const minor = (word: string): boolean =>
      /^(19|20)\d\d$/.test(word) ||
      (["filler", "votes"] as const).some((term) => PATTERNS.get(term)?.word.test(word));
    const core = words.filter((word) => !minor(word)).join(" ");
    for (const [term, { word, alone }] of PATTERNS) {
      if (alone.test(text) || alone.test(core)) generic = Boolean(found.add(term));
      if (!word.test(text)) continue;
      found.add(term);
      if (term !== "party") words.filter((one) => word.test(one)).forEach((one) => known.add(one));
    }
    generic ||= known.size > 0 && words.every((word) => known.has(word) || minor(word));
  }
  if (found.size === 0) return NAME;
  return { terms: found, generic: generic && !found.has("party") };
}

const analysed = new Map<string, Wording>();

export function wordingOf(label: string): Wording {
  const known = analysed.get(label);
  if (known) return known;
  if (analysed.size > 250_000) analysed.clear();
  const wording = analyse(label);
  analysed.set(label, wording);
  return wording;
}

export function says(label: string, ...terms: Term[]): boolean {
  const found = wordingOf(label).terms;
  return terms.some((term) => found.has(term));
}

/** One of its headings says so. */
export const isTitled = ({ titles }: { titles: string[] }, ...terms: Term[]): boolean =>
  titles.some((title) => says(title, ...terms));

/** The label is a heading of this sort and no more. */
export function saysOnly(label: string, ...terms: Term[]): boolean {
  return wordingOf(label).generic && says(label, ...terms);
}

export function isNote(text: string): boolean {
  return (
    text.length > 60 ||
    /^[^\p{L}\d]+$/u.test(text) ||
    /^(?:[*†¹²³(]|\d\))|:|\.$(?<=\s\S+\s\S+\s\S+)/.test(text) ||
    says(text, "note", "remark")
  );
}

/** The 15 of "Altdorf (15 Sitze)". */
export function seatsInLabel(label: string): number | undefined {
  return (label.match(SEATS_IN_LABEL) ?? []).map(parseSeatsText).find((seats) => seats !== undefined);
}

const DATE = /(?<!\d)(?:\d\d?[ ./-](?:\d\d?|\p{L}{3,})[ ./-])?((?:19|20)\d\d)(?:-?[01]\d-?[0-3]\d)?(?!\d)/u;

export const dateIn = (label: string): string | undefined => DATE.exec(label)?.[0];

export function yearIn(label: string): number | undefined {
  const year = DATE.exec(label)?.[1];
  return year ? Number(year) : undefined;
}
