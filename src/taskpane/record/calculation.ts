import { CourseWriter, SectionWriter, Writer, type Figure } from "../../functions";
import type { Draft } from "./draft";
import { Field, formatForAll } from "./fields";
import type { Item } from "./paper";
import { writeSeal } from "./seal";

/** Takes the protocol's steps into the record, with whole sentences and rounded figures. */
class Transcript extends Writer {
  readonly figures: Field[] = [];

  constructor(private readonly draft: Draft) {
    super(draft.language);
  }

  override title(title: string): void {
    this.draft.paper.subsection(title);
  }

  override sentence(sentence: string): void {
    // The proof says so for all sections at once.
    if (sentence !== this.words.uniqueHere) this.draft.paper.sentence(sentence);
  }

  override fact(label: string, ...figures: Figure[]): void {
    const { paper } = this.draft;
    const [value, note] = figures;
    // A cell has no room for the division behind a quota.
    const name = typeof note === "string" && note ? `${label}: ${shortened(note)}` : label;
    const shown = typeof note === "string" ? [value] : figures;
    paper.line([name, ...shown.map((each) => this.itemOf(each, formatOf([each])))]);
  }

  override table(headings: readonly string[], rows: readonly Figure[][]): void {
    const { heads } = this.words;
    // The proof has the last and the next claims as formulas.
    const isProved = headings.includes(heads.lastQuotient) || headings.includes(heads.lastRemainder);
    if (rows.length === 0 || isProved) return;
    const formats = headings.map((_, column) => formatOf(rows.map((row) => row[column])));
    this.draft.paper.table(headings, { isChecked: false });
    for (const row of rows) this.draft.paper.line(row.map((each, at) => this.itemOf(each, formats[at])));
  }

  private itemOf(figure: Figure, format: string): Item {
    if (typeof figure !== "number") return figure;
    if (!Number.isFinite(figure)) return "∞";
    const field = new Field(figure, format);
    this.figures.push(field);
    return field;
  }
}

/** To two decimals, and on one line. */
const shortened = (division: string): string =>
  division.replace(/\d+\.\d{3,}/g, (number) => Number(number).toFixed(2)).replaceAll(" ", "\u00a0");

/** One for a column: four decimals for small figures, two for large ones, and none that are all zeros. */
function formatOf(figures: readonly Figure[]): string {
  const numbers = figures.filter((each): each is number => Number.isFinite(each));
  return formatForAll(numbers, numbers.some((each) => Math.abs(each) >= 1000) ? 2 : 4);
}

/** The steps from the votes to the seats, as values. */
export function writeCalculation(draft: Draft): void {
  const { paper, protocol, given, text } = draft;
  const { sections, course } = draft.explanation;
  if (!course && sections.length === 0) return;
  const out = new Transcript(draft);
  paper.section(draft.words.calculation);
  if (course) new CourseWriter(out, given, course).write();
  for (const section of course ? [] : sections) {
    const place = given.naming.place(text, section.place).join(" › ");
    if (draft.isBiproportional) {
      out.title(protocol.upperApportionment);
      out.sentence(protocol.weighting[given.rules.weighting ?? "exact"]);
    } else if (sections.length > 1 || place) out.title(place || protocol.levels.house);
    new SectionWriter(out, given, section).write(sections.length === 1 && !draft.isBiproportional);
  }
  writeSeal(draft, out.figures);
}
