import { sumOf } from "../../core";
import { AXES } from "../../sheet";
import type { Audit } from "../count/audit-types";
import { totalOf, type Strip } from "../count/table";
import { isPlainTotal } from "../count/titles";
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

  const readings = [...(audit?.ballots ?? []), ...(audit?.stated ?? [])];
  const others = AXES.flatMap((axis) => audit?.neighbours[axis] ?? []).filter(
    ({ axis, at }) => !readings.some(({ strip }) => strip.axis === axis && strip.at === at),
  );
  const agrees = ({ cells }: Strip): boolean => isNear(totalOf(cells), Number(allVotes.content));
  const own = others.filter((strip) => (strip.role === "total" || strip.role === "derived") && agrees(strip));
  for (const strip of own) compare(totals.ofTable(strip.title || words.total), stated(strip), counted());

  for (const { strip, spoilt, votesEach } of readings.filter(({ strip }) => totalOf(strip.cells) > 0)) {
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
  if (own.length > 0 || readings.some(({ strip }) => totalOf(strip.cells) > 0)) return;
  // Those who sign must hear of a total that differs, even if the user has accepted that.
  const differing = others.find(
    (strip) => isPlainTotal(strip.title) && totalOf(strip.cells) > 0 && !agrees(strip),
  );
  paper.sentence(differing ? totals.differs(differing.title) : totals.none);
}
