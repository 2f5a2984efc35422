import { sumOf } from "../../core";
import { AXES } from "../../sheet";
import type { Audit } from "../count/audit-types";
import { totalOf, type Strip } from "../count/table";
import type { Draft } from "./draft";
import { FORMATS, Field, figure, same, sum, term } from "./fields";

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < 1e-6;

/** The votes and seats against what they must add up to, and against the totals of the user's own table. */
export function writeTotals(draft: Draft, audit: Audit | undefined): void {
  const { paper, words, protocol, allVotes } = draft;
  const { totals } = words;
  const counted = (): Field => new Field(sum(draft.districtVotes), draft.votesFormat);
  const compare = (label: string, stated: Field, found: Field): void =>
    paper.line([label, stated, found], same(stated, found));
  const stated = ({ cells }: Strip): Field => new Field(totalOf(cells), draft.votesFormat);

  paper.section(totals.title);
  paper.table(["", totals.stated, totals.added]);
  compare(protocol.heads.allVotes, allVotes, counted());
  const seats = new Field(draft.seatsOf(draft.lists), FORMATS.whole);
  compare(protocol.heads.house, figure(sumOf(draft.result)), seats);

  const own = AXES.flatMap((axis) => audit?.neighbours[axis] ?? []).filter(
    (strip) =>
      (strip.role === "total" || strip.role === "derived") &&
      isNear(totalOf(strip.cells), Number(allVotes.content)) &&
      !audit?.ballots.some((ballots) => ballots.strip.axis === strip.axis && ballots.strip.at === strip.at),
  );
  for (const strip of own) compare(totals.ofTable(strip.title || words.total), stated(strip), counted());

  for (const { strip, spoilt, votesEach } of audit?.ballots ?? []) {
    const [ballots, ...lost] = [strip, ...spoilt].map(stated);
    const expected = totalOf(strip.cells) * votesEach - sumOf(spoilt.map(({ cells }) => totalOf(cells)));
    // While places are still to report, their ballots may stand in the table without their votes.
    if (!isNear(expected, Number(allVotes.content))) {
      paper.sentence(totals.differs(strip.title || words.total));
    } else if (spoilt.length === 0 && votesEach === 1) {
      compare(totals.ofTable(strip.title || words.total), ballots, counted());
    } else {
      const each = figure(votesEach);
      paper.line([totals.ofTable(strip.title || words.total), ballots]);
      if (votesEach > 1) paper.line([`× ${totals.votesEach}`, each]);
      spoilt.forEach(({ title }, at) => paper.line([`− ${title}`, lost[at]]));
      const valid = term`${votesEach > 1 ? term`${ballots}*${each}` : ballots}-${sum(lost)}`;
      compare(totals.valid, new Field(valid, draft.votesFormat), counted());
    }
  }
  if (own.length + (audit?.ballots.length ?? 0) === 0) paper.sentence(totals.none);
}
