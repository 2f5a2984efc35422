import { gainers, listsOf, type Division, type Level, type Place } from "../../../core";
import type { Draft } from "../draft";
import { FORMATS, Field, figure, type Term } from "../fields";

/** One of those who share a set of seats. */
export interface Sharer {
  /** Its place in the division. */
  readonly position: number;
  readonly name: string;
  readonly votes: Field;
  readonly seats: Field;
  /** What `seats` comes to. */
  readonly held: number;
  /** The lists whose order and lots count for it in a tie. */
  contenders(): readonly number[];
}

export const titleOf = ({ given, text, protocol }: Draft, place: Place): string =>
  given.naming.place(text, place).join(" › ") || protocol.levels.house;

/**
 * The members of a division, with their votes by reference. `seatsOf` gives the cells that hold a member's seats,
 * where there are any.
 */
export function sharersOf(
  draft: Draft,
  { group, knot }: Division,
  held: readonly number[],
  seatsOf: (lists: readonly number[], held: number) => Term | undefined,
  level: Level = "list",
): Sharer[] {
  const { election, text } = draft;
  const { naming } = draft.given;
  return group.members.map((member, position) => {
    const [first] = listsOf(member);
    const lists = level === "list" ? listsOf(member) : draft.listsOfParty(election.partyOf(first));
    const allied = (): string =>
      group.place.alliance === undefined
        ? text.alliance(naming.label("alliances", first))
        : text.subAlliance(naming.label("sub-alliances", first));
    const seats = seatsOf(lists, held[position]);
    return {
      position,
      name: typeof member === "number" ? draft.name(first) : allied(),
      votes: new Field(draft.votesOf(lists), draft.votesFormat),
      seats: seats ? new Field(seats, FORMATS.whole) : figure(held[position]),
      held: held[position],
      contenders: () =>
        typeof member === "number" ? lists : gainers(election, member, knot.fewest[position]),
    };
  });
}
