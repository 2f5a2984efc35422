import type { Contest } from "../methods/contest";
import { divideSeats } from "../methods/divide";
import { ApportionmentError } from "../problem";
import { isDecided, type Knot } from "../solver/knot";
import type { Election } from "./election";
import type { Group } from "./group";
import { narrow, type Narrowing } from "./tie-rules";

/** A group's seats, divided among its members. */
export interface Division extends Narrowing {
  readonly group: Group;
  readonly contest: Contest;
}

export function divideGroup(election: Election, group: Group, seats: number): Division {
  const contest = { votes: group.votes, seats, method: election.method, min: group.min, max: group.max };
  const knot = divideNamingPlace(group, contest);
  if (isDecided(knot)) return { group, contest, knot, ruled: knot, result: knot };
  const narrowing = narrow(knot, seats, election.rules, {
    contest,
    byVotes: (member, other) => group.votes.compare(other, member),
    listsOf: (position) => {
      const member = group.members[position];
      return typeof member === "number" ? [member] : gainers(election, member, knot.fewest[position]);
    },
  });
  return { group, contest, ...narrowing };
}

function divideNamingPlace(group: Group, contest: Contest): Knot {
  try {
    return divideSeats(contest);
  } catch (error) {
    throw error instanceof ApportionmentError ? new ApportionmentError(error.problem, group.place) : error;
  }
}

/** The seat counts that a member can end with, given the possible divisions of its group. */
export function possibleSeats(divisions: readonly Division[], position: number): number[] {
  // A method's knot has no side longer than 1, so its corners are all there is.
  const counts: number[] = [];
  for (const { result } of divisions) {
    for (const seats of [result.fewest[position], result.most[position]]) {
      if (!counts.includes(seats)) counts.push(seats);
    }
  }
  return counts.length > 1 ? counts.sort((a, b) => a - b) : counts;
}

/** Reports the fewest and most seats of each list in a group, over all the given divisions of it. */
export function visitLists(
  election: Election,
  divisions: readonly Division[],
  visit: (list: number, fewest: number, most: number) => void,
): void {
  divisions[0].group.members.forEach((member, position) => {
    if (typeof member === "number") {
      let fewest = Infinity;
      let most = 0;
      for (const { result } of divisions) {
        fewest = Math.min(fewest, result.fewest[position]);
        most = Math.max(most, result.most[position]);
      }
      visit(member, fewest, most);
    } else {
      const inner = possibleSeats(divisions, position).map((seats) => divideGroup(election, member, seats));
      visitLists(election, inner, visit);
    }
  });
}

/** The lists of an alliance that can gain by one seat more than `seats`. */
export function gainers(election: Election, alliance: Group, seats: number): number[] {
  const before = new Map<number, number>();
  const lists: number[] = [];
  visitLists(election, [divideGroup(election, alliance, seats)], (list, fewest) => before.set(list, fewest));
  visitLists(election, [divideGroup(election, alliance, seats + 1)], (list, _, most) => {
    if (most > (before.get(list) as number)) lists.push(list);
  });
  return lists;
}
