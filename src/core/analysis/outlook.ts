import type { Election } from "../election/election";
import { listsOf, positionOf, type Group, type Member } from "../election/group";
import { valueFor } from "../election/rules";
import { seatsEveryone } from "../methods/contest";
import type { Admission } from "../stages/admission";
import type { Range } from "./race";
import { seatRange, type Footing, type Prospect } from "./seat-range";

/** What a stage of the law makes of a member's prospect. */
export type Amendment = (prospect: Prospect, lists: readonly number[]) => Prospect;

/** A district whose count is not final. */
export class Outlook {
  constructor(
    readonly election: Election,
    readonly admission: Admission,
    readonly open: number,
    readonly openInAll: number,
    private readonly amend: Amendment = (prospect) => prospect,
  ) {}

  with(election: Election, amend?: Amendment): Outlook {
    return new Outlook(election, this.admission, this.open, this.openInAll, amend);
  }

  /** If all open votes go to it. */
  mayTakePart(list: number): boolean {
    return this.admission.admitsWith(list, this.open, this.open, this.openInAll, this.openInAll);
  }

  /** Even if none do. */
  takesPart(list: number): boolean {
    return this.admission.admitsWith(list, 0, this.open, 0, this.openInAll);
  }

  /** The seats that a list of the district can end with: none for certain, unless it is sure to take part. */
  rangesIn(district: Group, seats: Range): (list: number) => Range {
    const ifAdmitted = this.rangesIfAdmitted(district, seats);
    return (list) => (this.takesPart(list) ? ifAdmitted(list) : { low: 0, high: ifAdmitted(list).high });
  }

  /** Each level down to the list reckons with all the open votes, which errs on the safe side. */
  rangesIfAdmitted(group: Group, seats: Range): (list: number) => Range {
    const prospects = group.members.map((member) => this.prospectOf(member));
    const rangeAt = (position: number): Range =>
      seatRange(this.election.method, prospects, position, seats, this.open);
    const inAlliances: ((list: number) => Range)[] = [];
    return (list) => {
      const position = positionOf(group, list);
      const member = group.members[position];
      if (typeof member === "number") return rangeAt(position);
      return (inAlliances[position] ??= this.rangesIfAdmitted(member, rangeAt(position)))(list);
    };
  }

  private prospectOf(member: Member): Prospect {
    const lists = listsOf(member);
    const sure = lists.filter((list) => this.takesPart(list));
    const possible = this.footingOf(lists);
    const certain = sure.length === lists.length ? possible : this.footingOf(sure);
    return this.amend({ certain, possible }, lists);
  }

  private footingOf(lists: readonly number[]): Footing {
    const { votes, rules, method } = this.election;
    const total = (value: (list: number) => number): number =>
      lists.reduce((all, list) => all + value(list), 0);
    const least = lists.length > 0 && seatsEveryone(method) ? 1 : 0;
    const max = total((list) => valueFor(rules.max, list) ?? Infinity);
    const min = total((list) => valueFor(rules.min, list) ?? 0);
    return {
      votes: total((list) => votes.values[list]),
      exact: votes.exactSum(lists),
      min: Math.min(max, Math.max(least, min)),
      max,
    };
  }
}
