import { sumOf } from "../../core";
import { CellError, labelKey } from "../../functions";
import type { Book } from "../../sheet";
import { textOf } from "../../text";
import { protocolText } from "../../text/formulas";
import { LANGUAGES, type Language } from "../../text/languages";
import { withRule } from "../call/call";
import { quote } from "../call/literals";
import { isArea, marksOf } from "../call/marks";
import { placedAt, scopeOf, type Placed } from "../call/placed";
import { resultOf } from "../call/resolve";
import { Refusal } from "../state/refusal";
import type { Draft } from "./draft";
import { Field, figure, spanOf, term } from "./fields";
import { writeSeal } from "./seal";

export interface Candidate {
  /** Missing where the seats are a party's over all districts, or there is only one. */
  readonly district?: string;
  readonly list: string;
  readonly rank: number;
  readonly name: string;
  readonly votes: number;
  readonly isElected: boolean;
}

/** Those elected and their substitutes, calculated afresh from the table that was inserted for the formula. */
export function candidatesOf(book: Book, { cell }: Placed, language: Language): Candidate[] {
  const [mark] = marksOf(book, cell, "elected").filter(isArea);
  const placed = mark && placedAt(book, mark);
  if (placed?.call.name !== "APPORTION_ELECTED") return [];
  const call = withRule(placed.call, "show", quote("order"));
  const table = resultOf(call, scopeOf(book, placed), language);
  const error = [table].flat(2).find((each) => each instanceof CellError);
  if (error) throw new Refusal(`${textOf(language).record.candidatesOpen} ${error.message}`);
  return (table as (string | number)[][]).slice(1).flatMap((row) => {
    const [list, rank, name, votes, status] = row.slice(-5);
    const isElected = LANGUAGES.some((each) => protocolText[each].elected === status);
    const district = row.length > 5 ? String(row[0]) : undefined;
    const candidate = { district, list: `${list}`, rank: +rank, name: `${name}`, votes: +votes, isElected };
    return status === "" ? [] : [candidate];
  });
}

/** For each list, as many must be elected as it has seats. */
export function writeElected(draft: Draft, candidates: readonly Candidate[]): void {
  if (candidates.length === 0) return;
  const { paper, protocol, words } = draft;
  const { heads } = protocol;
  const keyOf = (district: string | undefined, list: string): string =>
    JSON.stringify([labelKey(district ?? ""), labelKey(list)]);
  const byDistrict = candidates[0].district !== undefined;
  const groups = new Map<string, { lists: number[]; own: Candidate[] }>();
  for (const list of draft.lists) {
    const district = byDistrict ? draft.districtName(draft.election.districtOf(list)) : undefined;
    const key = keyOf(district, draft.name(list));
    groups.set(key, { lists: [...(groups.get(key)?.lists ?? []), list], own: [] });
  }
  for (const candidate of candidates) {
    const group = groups.get(keyOf(candidate.district, candidate.list));
    if (!group) throw new Refusal(words.candidatesDiffer(candidate.list));
    group.own.push(candidate);
  }

  paper.section(words.elected);
  const figures: Field[] = [];
  for (const { lists, own } of groups.values()) {
    const name = (byDistrict ? draft.nameWithDistrict : draft.name)(lists[0]);
    const seats = sumOf(lists.map((list) => draft.result[list]));
    const elected = own.filter(({ isElected }) => isElected);
    if (elected.length !== Math.min(seats, own.length)) throw new Refusal(words.candidatesDiffer(name));
    if (seats === 0) continue;
    const unnamed = seats - elected.length;
    paper.subsection(name);
    if (unnamed > 0) paper.sentence(words.withoutCandidate(String(unnamed)));
    if (own.length === 0) continue;
    const votes = own.map((candidate) => figure(candidate.votes));
    const isFull = term`COUNT(${spanOf(votes.slice(0, elected.length))})+${unnamed}=${draft.seatsOf(lists)}`;
    paper.table([heads.candidate, heads.votes, protocol.result]);
    own.forEach((candidate, at) => {
      const status = candidate.isElected
        ? protocol.elected
        : protocol.substitute(`${candidate.rank - seats}`);
      const check = at === elected.length - 1 ? isFull : undefined;
      paper.line([candidate.name, votes[at], status], check, candidate.isElected ? "strong" : "line");
    });
    figures.push(...votes);
  }
  writeSeal(draft, figures);
}
