import { sumOf } from "../numbers/integers";
import type { Votes } from "../numbers/votes";
import type { Place } from "../problem";
import type { Election } from "./election";
import { valueFor, type Label, type PerList } from "./rules";

/** A list, by its index, or lists that count as one. */
export type Member = number | Group;

/** A district, an alliance or a sub-alliance: those who divide one set of seats. */
export interface Group {
  readonly place: Place;
  readonly lists: readonly number[];
  readonly members: readonly Member[];
  /** One entry for each member. */
  readonly votes: Votes;
  readonly min?: readonly number[];
  readonly max?: readonly number[];
}

export function listsOf(member: Member): readonly number[] {
  return typeof member === "number" ? [member] : member.lists;
}

/** The position of the member that is, or holds, a list. */
export function positionOf(group: Group, list: number): number {
  return group.members.findIndex((member) =>
    typeof member === "number" ? member === list : member.lists.includes(list),
  );
}

/** Gathers a district's admitted lists into its alliances and sub-alliances. */
export function groupDistrict(election: Election, district: number, lists: readonly number[]): Group {
  const { alliances, subAlliances } = election.rules;
  const subAlliance = (place: Place) => (allied: number[]) =>
    groupOf(election, { ...place, subAlliance: allied[0] }, allied, allied);
  const alliance = (allied: number[]): Group => {
    const place = { ...election.placeOf(district), alliance: allied[0] };
    return groupOf(election, place, allied, gather(allied, subAlliances, subAlliance(place)));
  };
  return groupOf(election, election.placeOf(district), lists, gather(lists, alliances, alliance));
}

/** Each alliance stands where its first list does. One with a single list is just that list. */
function gather(
  lists: readonly number[],
  labels: readonly Label[] | undefined,
  unite: (allied: number[]) => Group,
): readonly Member[] {
  if (!labels) return lists;
  const byLabel = new Map<Label, number[]>();
  const parts: number[][] = [];
  for (const list of lists) {
    const allied = byLabel.get(labels[list]);
    if (allied) allied.push(list);
    else parts.push([list]);
    if (!allied && labels[list]) byLabel.set(labels[list], parts[parts.length - 1]);
  }
  return parts.map((part) => (part.length === 1 ? part[0] : unite(part)));
}

function groupOf(
  election: Election,
  place: Place,
  lists: readonly number[],
  members: readonly Member[],
): Group {
  const pooled = (bound: PerList<number> | undefined): number[] | undefined =>
    bound === undefined
      ? undefined
      : members.map((member) => sumOf(listsOf(member).map((list) => valueFor(bound, list) as number)));
  return {
    place,
    lists,
    members,
    votes: election.votes.pool(members.map((member) => (typeof member === "number" ? member : member.lists))),
    min: pooled(election.rules.min),
    max: pooled(election.rules.max),
  };
}
