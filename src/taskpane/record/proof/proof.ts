import { allDivisions, divideDistrict, presentTotals } from "../../../core";
import type { Crosstable } from "../crosstable";
import type { Draft } from "../draft";
import { FORMATS, Field, figure, term } from "../fields";
import { proveAdmission } from "./admission";
import { proveDivision } from "./division";
import { sharersOf, titleOf, type Sharer } from "./sharers";
import type { StagesProof } from "./stages";

function proveDistricts(draft: Draft): void {
  const { election, admission, paper } = draft;
  const divisions = election.seats
    .flatMap((_, district) => divideDistrict(election, admission, district) ?? [])
    .flatMap((division) => allDivisions(election, [division]))
    .filter(({ contest }) => contest.seats > 0);
  for (const division of divisions) {
    paper.subsection(titleOf(draft, division.group.place));
    const sharers = sharersOf(draft, division, division.result.fewest, (lists) => draft.seatsOf(lists));
    proveDivision(draft, division, sharers);
  }
}

function proveParties(draft: Draft): void {
  const { paper, protocol, election, admission } = draft;
  const totals = presentTotals(election);
  const sharers = election.listsByParty.flatMap((own, position): Sharer[] => {
    const lists = admission.admitted(own);
    const sharer = {
      position,
      name: draft.partyName(position),
      votes: new Field(draft.votersOf(lists), FORMATS.quotient),
      seats: new Field(draft.seatsOf(lists), FORMATS.whole),
      held: totals.result.fewest[position],
      contenders: () => lists,
    };
    return totals.contest.votes.values[position] > 0 ? [sharer] : [];
  });
  paper.subsection(protocol.upperApportionment);
  if (!election.rules.partySeats) return proveDivision(draft, totals, sharers);
  paper.table([protocol.levels.party, draft.words.totals.stated, draft.words.totals.added]);
  for (const { name, held, seats } of sharers) {
    const stated = figure(held);
    paper.line([name, stated, seats], term`${stated}=${seats}`);
  }
}

/** The formulas that confirm the seats from the votes. */
export function writeProof(
  draft: Draft,
  table: Crosstable | undefined,
  stages: StagesProof | undefined,
): void {
  const { paper, words } = draft;
  paper.section(words.proofs.title);
  paper.sentence(words.proofs.how);
  if (stages?.unproved.length) paper.sentence(words.proofs.unproved(stages.unproved.join("; ")));
  proveAdmission(draft);
  if (stages) return stages.write();
  if (!table) return proveDistricts(draft);
  proveParties(draft);
  table.writeProof();
}
