import { districtOf, explain as explanationOf, indices, sumOf, type Explanation } from "../../core";
import type { Call } from "../call";
import type { Result } from "../cell";
import { enumeration } from "../errors/enumeration";
import { tiedNames } from "../errors/ties";
import { readElection, type SheetElection } from "../input/read";
import { writeBarred } from "../protocol/admission";
import { writeCells, writeVoters } from "../protocol/cells";
import { CourseWriter } from "../protocol/course";
import { SectionWriter } from "../protocol/section";
import { PROTOCOL_COLUMNS, Writer } from "../protocol/writer";
import { checkResultSize } from "../spill";

/** APPORTION_EXPLAIN. It only words the steps that the core returns. */
export function explain(call: Call): Result {
  const election = readElection(call);
  const { votes, counts, seats, method, rules, naming } = election;
  checkResultSize(votes.length * PROTOCOL_COLUMNS);
  const explanation = explanationOf(counts, seats, method, rules);
  const { outcome, sections, bars, cells, course } = explanation;
  const out = new Writer(call.language);
  const { words, text } = out;

  out.title(words.title(words.methods[method] ?? capitalised(method)));
  writeBarred(out, election, bars);
  const standing = indices(votes.length).filter((list) => !bars[list]);
  const isWhole = sections.length === 1 && !rules.districts;
  const places = sections.map(({ place }) => naming.place(text, place).join(" › "));
  if (course) {
    const writer = new CourseWriter(out, election, course);
    writer.write();
    writer.sources();
    const holding = indices(votes.length).filter((list) => !bars[list] || outcome.most[list] > 0);
    writeResult(out, election, explanation, holding);
    return out.finish();
  }
  sections.forEach((section, index) => {
    const hangs = places[index] === places[index - 1] || places[index] === places[index + 1];
    if (method === "biproportional") {
      out.title(words.upperApportionment);
      writeVoters(out, election, standing);
    } else if (places[index] || bars.some(Boolean) || sections.length > 1) {
      const place = places[index] || words.levels.house;
      out.title(hangs && section.place.alliance !== undefined ? words.ifSeats(place, section.seats) : place);
    }
    new SectionWriter(out, election, section).write(isWhole);
  });

  if (cells && sumOf(seats) > 0) writeCells(out, election, outcome, cells(), standing);
  if (!isWhole) writeResult(out, election, explanation, standing);
  return out.finish();
}

function capitalised(name: string): string {
  return name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function writeResult(
  out: Writer,
  { votes, seats, method, rules, naming }: SheetElection,
  explanation: Explanation,
  standing: number[],
): void {
  const { words, text } = out;
  const { heads } = words;
  const { outcome, cells, course, tieBroken, brokenBy } = explanation;
  out.title(words.result);
  if (!cells) {
    out.table(
      [heads.list, heads.votes, heads.seats],
      standing.map((list) => [
        naming.list(text, list),
        votes[list],
        out.seats(outcome.fewest[list], outcome.most[list]),
      ]),
    );
  }
  if (course) out.fact(heads.house, undefined, out.seats(...course.house));
  const counted = new Set(standing.flatMap((list) => (votes[list] > 0 ? [districtOf(rules, list)] : [])));
  const uncounted = indices(seats.length).filter((district) => seats[district] > 0 && !counted.has(district));
  if (uncounted.length > 0) {
    const names = enumeration(text, uncounted, (district) => naming.district(text, district));
    out.sentence(words.uncounted(names, sumOf(uncounted.map((district) => seats[district]))));
  }
  if (explanation.sections.length > 0 || !course)
    out.sentence(method === "biproportional" && cells ? words.certificateOfCells : words.certificateOfAll);
  for (const tie of outcome.ties)
    out.sentence(words.lot(tiedNames({ text, naming }, tie), (tie.cause ?? tie).seats));
  if (outcome.ties.length > 0 && rules.ties === "swiss") out.sentence(text.tie.swissAdvice);
  if (outcome.ties.length > 0) return;
  const isHarmless = course?.steps.some((step) => step.stage === "tie" && step.by === "open");
  if (isHarmless) out.sentence(words.harmless);
  if (isHarmless && !tieBroken) return;
  if (brokenBy.rule) out.sentence(brokenBy.lots ? words.uniqueByBoth : words.uniqueByRule);
  else out.sentence(tieBroken ? words.uniqueByLot : words.unique);
}
