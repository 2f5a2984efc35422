import { CellError, type Standings } from "../../functions";
import { newSheet } from "../../sheet";
import { textOf } from "../../text";
import { ALARM } from "../count/check";
import { countOf } from "../count/count";
import { isGrave } from "../count/findings";
import { caveatsOf, findingsOf, lotSentences, outstandingOf } from "../count/status";
import { quote } from "../call/literals";
import type { Placed } from "../call/placed";
import { withMarkedSystem } from "../setup/presets";
import { Refusal } from "../state/refusal";
import type { Context, Plan } from "../state/plan";
import { writeCalculation } from "./calculation";
import { Crosstable } from "./crosstable";
import { Draft } from "./draft";
import { candidatesOf, writeElected } from "./elected";
import { Field, spanOf, term } from "./fields";
import { writeLaw } from "./law";
import { paginate } from "./pages";
import { PASSED } from "./paper";
import { writeProof } from "./proof/proof";
import { StagesProof } from "./proof/stages";
import { writeLists, writeParties } from "./result";
import { writeTotals } from "./totals";
import { entriesOf, writesOf } from "./writes";

const MOST_LISTS = 1000;
/** Excel's limit. */
const LONGEST_FORMULA = 8192;

/** What only the user knows. */
export interface Particulars {
  readonly name: string;
  /** As `2027-03-07`; `""` leaves a line to write it on. */
  readonly date: string;
  /** Those who sign, by name or office. */
  readonly signers: readonly string[];
  /** For the date and the numbers in sentences, such as `de-CH`. */
  readonly locale: string;
}

/** The two rows that head every page. The verdict counts the checks that pass, so a deleted one fails it too. */
function writeHead({ paper, words }: Draft, { name, date, locale }: Particulars, isPartial: boolean): void {
  const day = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: "UTC" });
  const verdicts = [`${PASSED} ${isPartial ? words.provedInPart : words.proved}`, `${ALARM} ${words.broken}`];
  const verdict = (): string => {
    const { checks } = paper;
    const passed = term`COUNTIF(${spanOf(checks)},${() => quote(PASSED)})=${checks.length}`();
    return `IF(IFERROR(${passed},FALSE),${verdicts.map(quote).join(",")})`;
  };
  paper.text("title", name);
  paper.text("verdict", new Field(verdict));
  paper.section(words.title);
  if (date) paper.text("statement", words.date, day.format(new Date(date)));
  else paper.text("signature", words.date);
}

function writeLots(draft: Draft, standings: Standings): void {
  const { paper, words, lots } = draft;
  if (!lots.some(Boolean)) return;
  const sentences = lotSentences(standings, draft.language);
  paper.section(words.lots);
  for (const sentence of sentences) paper.sentence(sentence);
  paper.sentence(sentences.length > 0 ? words.lowerWins : words.lotsUnused);
  paper.table([draft.protocol.heads.list, words.lot], { isChecked: false });
  lots.forEach((lot, list) => lot && paper.line([draft.nameWithDistrict(list), lot]));
}

/** A frozen sheet to sign. It is calculated here, since a cell may still show an older result. */
export function insertRecord(context: Context, placed: Placed, particulars: Particulars): Plan {
  const { book, language } = context;
  const words = textOf(language).record;
  const count = countOf(book, placed, language);
  const standings = count.result;
  if (standings instanceof CellError || standings.ties.length > 0) throw new Refusal(words.notFinal);
  const findings = findingsOf(count);
  if (findings.some(isGrave)) throw new Refusal(words.inDoubt);
  if (standings.seats === 0) throw new Refusal(words.noSeats);
  if (particulars.name === "") throw new Refusal(words.nameMissing);
  const candidates = candidatesOf(book, placed, language);

  const draft = new Draft(count.election, language);
  if (draft.lists.length > MOST_LISTS) throw new Refusal(words.tooLarge);
  const { paper } = draft;
  const { cells, course } = draft.explanation;
  const table = cells && new Crosstable(draft, cells());
  const stages = course && new StagesProof(draft, course);
  const aboutLots = lotSentences(standings, language);
  const caveats = caveatsOf(count, findings, outstandingOf(context, placed).values, language);

  writeHead(draft, particulars, Boolean(stages?.unproved.length));
  writeLaw(draft, withMarkedSystem(placed.call, book, placed.cell), particulars.locale);
  paper.section(draft.protocol.result);
  for (const caveat of caveats) if (!aboutLots.includes(caveat)) paper.text("subsection", caveat);
  writeParties(draft);
  if (table) table.writeResult();
  else writeLists(draft);
  writeTotals(draft, count.audit);
  writeElected(draft, candidates);
  writeCalculation(draft);
  writeProof(draft, table, stages);
  writeLots(draft, standings);
  paper.section(words.signatures);
  paper.sentence(words.attests);
  for (const signer of [words.placeAndDate, ...particulars.signers]) paper.text("signature", signer);

  const pages = paginate(paper.rows, Number(draft.allVotes.content));
  const entries = entriesOf(pages);
  const isTooLong = entries.flat().some((entry) => Object(entry).formula?.length > LONGEST_FORMULA);
  if (isTooLong) throw new Refusal(words.tooLarge);
  const { sheet } = newSheet(words.sheet, book.sheets);
  return { writes: writesOf(sheet, pages, entries), done: words.inserted(sheet) };
}
