import { explain as explanationOf, type Explanation } from "../../core";
import { valueFor } from "../../core/election/rules";
import { filled, indices } from "../../core/numbers/integers";
import type { Call } from "../call";
import type { Result } from "../cell";
import { sumByParty } from "../election/parties";
import { readElection, type SheetElection } from "../election/read";
import { enumeration } from "../problems";
import { writeCells } from "../protocol/cells";
import { SectionWriter } from "../protocol/section";
import { PROTOCOL_COLUMNS, Writer } from "../protocol/writer";
import { checkResultSize } from "../spill";

/** APPORTION_EXPLAIN. It only words the steps that the core returns. */
export function explain(call: Call): Result {
  const election = readElection(call);
  const { votes, seats, method, rules, naming } = election;
  checkResultSize(votes.length * PROTOCOL_COLUMNS);
  const explanation = explanationOf(votes, seats, method, rules);
  const { outcome, sections, bars, cells } = explanation;
  const out = new Writer(call.language);
  const { words, text } = out;

  out.title(words.title(method));
  writeBarred(out, election, explanation);
  const places = sections.map(({ place }) => naming.place(text, place).join(" › "));
  sections.forEach((section, index) => {
    const hangs = places[index] === places[index - 1] || places[index] === places[index + 1];
    if (method === "biproportional") {
      out.title(words.upperApportionment);
      out.sentence(words.weighting[rules.weighting ?? "exact"]);
    } else if (places[index] || bars.some(Boolean) || sections.length > 1) {
      const place = places[index] || words.levels.house;
      out.title(hangs && section.place.alliance !== undefined ? words.ifSeats(place, section.seats) : place);
    }
    new SectionWriter(out, election, section).write();
  });
  const standing = indices(votes.length).filter((list) => !bars[list]);
  if (cells && sections.length > 0) writeCells(out, election, outcome, cells(), standing);
  if (sections.length !== 1 || rules.districts) writeResult(out, election, explanation, standing);
  return out.finish();
}

function writeBarred(
  out: Writer,
  { votes, seats, method, rules, naming }: SheetElection,
  { bars }: Explanation,
): void {
  const { words, text } = out;
  const districtVotes = filled(seats.length, 0);
  votes.forEach((count, list) => (districtVotes[rules.districts?.[list] ?? 0] += count));
  const partyVotes = sumByParty(
    votes.map((count, list) => (bars[list] === "excluded" ? 0 : count)),
    rules,
  );
  const allVotes = districtVotes.reduce((sum, count) => sum + count, 0);

  const rows = bars.flatMap((bar, list) => {
    if (!bar || bar === "no-votes" || votes[list] === 0) return [];
    const national = bar === "national-threshold" || (bar === "threshold" && !rules.threshold);
    const share = national
      ? partyVotes[rules.parties?.[list] ?? list] / allVotes
      : votes[list] / districtVotes[rules.districts?.[list] ?? 0];
    const needed =
      bar === "excluded" ? undefined : valueFor(national ? rules.nationalThreshold : rules.threshold, list);
    const reason = words.bars[bar === "threshold" && method === "biproportional" ? "quorum" : bar];
    return [[naming.list(text, list), votes[list], 100 * share, needed && 100 * needed, reason]];
  });
  if (rows.length === 0) return;
  out.title(words.barred);
  const { heads } = words;
  out.fact(heads.allVotes, allVotes);
  out.table([heads.list, heads.votes, heads.percent, heads.threshold, heads.reason], rows);
}

function writeResult(
  out: Writer,
  { votes, method, naming }: SheetElection,
  explanation: Explanation,
  standing: number[],
): void {
  const { words, text } = out;
  const { heads } = words;
  const { outcome, cells, tieBroken } = explanation;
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
  out.sentence(method === "biproportional" && cells ? words.certificateOfCells : words.certificateOfAll);
  for (const tie of outcome.ties)
    out.sentence(
      words.lot(
        enumeration(text, tie.lists, (list) => naming.list(text, list)),
        tie.seats,
      ),
    );
  if (outcome.ties.length > 0) return;
  out.sentence(tieBroken ? words.uniqueByRule : words.unique);
}
