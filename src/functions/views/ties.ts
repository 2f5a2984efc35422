import {
  ApportionmentError,
  attempt,
  explain,
  indices,
  partyOf,
  sumOf,
  tiedItems,
  type Cause,
  type Course,
  type Explanation,
  type Section,
  type Tie,
} from "../../core";
import type { Messages } from "../../text/formulas";
import { tieSentence } from "../errors/ties";
import type { SheetElection } from "../input/read";
import type { DrawnTie, OpenTie } from "./types";

export function openTies(
  text: Messages,
  election: SheetElection,
  { outcome, sections }: Explanation,
): OpenTie[] {
  // The outermost section comes first, and its tie takes in those below it.
  const rivalsOf = new Map<number, number[]>();
  for (const section of sections) {
    const rivals = listsAt(section, tiedItems(section.result));
    for (const list of rivals) if (!rivalsOf.has(list)) rivalsOf.set(list, rivals);
  }
  return outcome.ties.map((tie) => {
    if (tie.cause) return ofCause(text, election, tie.cause);
    const groups = new Set(tie.lists.map((list) => rivalsOf.get(list) ?? [list]));
    return worded(text, election, tie, [...groups].flat());
  });
}

/** Found by counting again without the lots, so that a tie is the same before and after its draw. */
export function drawnTies(text: Messages, election: SheetElection, explanation: Explanation): DrawnTie[] {
  if (!explanation.brokenBy.lots) return [];
  if (explanation.course) return drawnInCourse(text, election, explanation.course);
  const { counts, seats, method, rules } = election;
  const ties = typeof rules.ties === "object" ? undefined : rules.ties;
  const undrawn = attempt(() => explain(counts, seats, method, { ...rules, ties, lots: undefined }));
  if (undrawn instanceof ApportionmentError) return drawnInSections(text, election, explanation);

  const [before, after] = [undrawn.outcome, explanation.outcome];
  return openTies(text, election, undrawn).flatMap((tie) => {
    const winners = tie.lists.filter((list) => after.fewest[list] > before.fewest[list]);
    const decided = winners.length > 0 || tie.lists.some((list) => after.most[list] < before.most[list]);
    return decided ? [{ ...tie, winners }] : [];
  });
}

/** Where one way out of a tie has no result, there is none without the lots, and only the sections show the tie. */
function drawnInSections(
  text: Messages,
  election: SheetElection,
  { sections, bars }: Explanation,
): DrawnTie[] {
  const admitted = (lists: number[]): number[] => lists.filter((list) => !bars[list]);
  return sections.flatMap((section) => {
    const draw = drawIn(section);
    if (!draw) return [];
    const tie = worded(text, election, { lists: admitted(draw.lists), seats: draw.seats }, draw.lists);
    return [{ ...tie, winners: admitted(draw.winners) }];
  });
}

function drawnInCourse(text: Messages, election: SheetElection, { steps }: Course): DrawnTie[] {
  const drawn = steps.flatMap((step): DrawnTie[] => {
    const isLot = step.stage === "tie" && step.by === "lot";
    const draw = step.stage === "division" ? drawIn(step.section) : isLot && step;
    if (!draw) return [];
    const cause = { lists: [...draw.lists], seats: draw.seats, level: step.level };
    return [{ ...ofCause(text, election, cause), winners: [...draw.winners] }];
  });
  // The same tie may come up again in a later round.
  return [...new Map(drawn.map((tie) => [tie.lists.join(), tie])).values()];
}

/** Who drew lots in a section, for how many seats, and who won. */
function drawIn(section: Section): { lists: number[]; seats: number; winners: number[] } | undefined {
  const { ruled, result } = section;
  const tied = tiedItems(ruled);
  if (tiedItems(result).length === tied.length) return undefined;
  const won = tied.filter((position) => result.fewest[position] > ruled.fewest[position]);
  const seats = section.seats - sumOf(ruled.fewest);
  return { lists: listsAt(section, tied), seats, winners: listsAt(section, won) };
}

/** The lot is drawn among those who are tied, whoever else's seats hang on it. */
function ofCause(text: Messages, { naming, rules, votes }: SheetElection, cause: Cause): OpenTie {
  const { lists, seats, level } = cause;
  const parties = new Set(lists.map((list) => partyOf(rules, list)));
  const rivals =
    level === "list" ? lists : indices(votes.length).filter((list) => parties.has(partyOf(rules, list)));
  return { lists, seats, rivals, message: tieSentence({ text, naming }, { lists, seats, cause }) };
}

function listsAt({ participants }: Section, positions: readonly number[]): number[] {
  return positions.flatMap((position) => participants[position].lists).sort((a, b) => a - b);
}

function worded(text: Messages, { naming }: SheetElection, tie: Tie, rivals: number[]): OpenTie {
  return { ...tie, rivals: rivals.sort((a, b) => a - b), message: tieSentence({ text, naming }, tie) };
}
