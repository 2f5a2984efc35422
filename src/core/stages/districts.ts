import { divideGroup, possibleSeats, visitLists, type Division } from "../election/division";
import type { Election } from "../election/election";
import { groupDistrict, listsOf } from "../election/group";
import { filled } from "../numbers/integers";
import { outcomeOf, type Outcome, type Tie } from "../outcome";
import { ApportionmentError } from "../problem";
import { tiedItems } from "../solver/knot";
import { Admission } from "./admission";

/** The lists that take part in a district. A district that has votes and seats must have some. */
export function admittedIn(election: Election, admission: Admission, district: number): number[] {
  const all = election.listsByDistrict[district];
  const lists = admission.admitted(all);
  if (lists.length > 0 || election.seats[district] === 0) return lists;
  const voted = all.filter((list) => election.votes.values[list] > 0);
  if (voted.length === 0) return lists;
  const code = voted.every((list) => admission.isExcluded(list)) ? "all-excluded" : "nobody-admitted";
  throw new ApportionmentError({ code }, election.placeOf(district));
}

/** The first division of a district's seats; none where it has no votes. */
export function divideDistrict(
  election: Election,
  admission: Admission,
  district: number,
): Division | undefined {
  const lists = admittedIn(election, admission, district);
  if (lists.length === 0) return undefined;
  return divideGroup(election, groupDistrict(election, district, lists), election.seats[district]);
}

/** A division and those below it. An alliance whose seats hang on a tie is divided once for each count. */
export function allDivisions(election: Election, divisions: readonly Division[]): Division[] {
  const below = divisions[0].group.members.flatMap((member, position) => {
    if (typeof member === "number") return [];
    const inner = possibleSeats(divisions, position).map((seats) => divideGroup(election, member, seats));
    return allDivisions(election, inner);
  });
  return [...divisions, ...below];
}

/** Apportions each district by itself. */
export function apportionDistricts(election: Election): Outcome {
  election.checkVotesExist();
  const admission = new Admission(election);
  const tally = new ListTally(election);
  election.seats.forEach((_, district) => {
    const division = divideDistrict(election, admission, district);
    if (division) tally.enter(division);
  });
  return outcomeOf(tally, tally.ties);
}

/** Carries seats down through the alliances to the lists, and notes the ties on the way. */
export class ListTally {
  readonly fewest: number[];
  readonly most: number[];
  readonly ties: Tie[] = [];

  constructor(private readonly election: Election) {
    this.fewest = filled(election.size, 0);
    this.most = filled(election.size, 0);
  }

  enter(division: Division): void {
    const { group, result } = division;
    group.members.forEach((member, position) => {
      if (typeof member === "number") {
        this.note(member, result.fewest[position], result.most[position]);
        return;
      }
      const inner = possibleSeats([division], position).map((seats) =>
        divideGroup(this.election, member, seats),
      );
      if (inner.length === 1) this.enter(inner[0]);
      else visitLists(this.election, inner, (list, fewest, most) => this.note(list, fewest, most));
    });
    this.noteTie(division);
  }

  private note(list: number, fewest: number, most: number): void {
    this.fewest[list] = fewest;
    this.most[list] = most;
  }

  /** A tie between alliances concerns only those of their lists whose seats it changes. */
  private noteTie({ group, contest, result }: Division): void {
    const tied = tiedItems(result);
    if (tied.length === 0) return;
    const lists = tied.flatMap((position) => listsOf(group.members[position]));
    let seats = contest.seats;
    result.fewest.forEach((held, position) => (seats -= held === result.most[position] ? held : 0));
    for (const list of lists) seats -= this.fewest[list];
    this.ties.push({
      lists: lists.filter((list) => this.fewest[list] < this.most[list]).sort((a, b) => a - b),
      seats,
    });
  }
}
