import { isInForce } from "../election/combinations";
import { divideGroup, possibleSeats, type Division } from "../election/division";
import type { Election } from "../election/election";
import { groupDistrict, positionOf, type Group } from "../election/group";
import { valueFor } from "../election/rules";
import { DROOP, HARE } from "../methods/quotas";
import { ApportionmentError, attempt } from "../problem";
import type { Admission } from "../stages/admission";
import { isStaged } from "../stages/procedure";
import type { Effort } from "./effort";
import { stagedTrial } from "./staged-trials";
import { settingOf, sinceJump, type Trial } from "./trial";

/** Apportions a list's district again with its votes changed, but only along the way down to that list. */
export class Trials {
  /** For each district, the lists that have votes. */
  readonly standing: number[][];
  private grouped: { lists: readonly number[]; group: Group } | undefined = undefined;

  constructor(
    private readonly election: Election,
    private readonly admission: Admission,
    private readonly effort: Effort,
    /** The steps of a change that make one vote. */
    readonly scale: number,
  ) {
    this.standing = election.listsByDistrict.map((lists) =>
      lists.filter((list) => election.votes.values[list] > 0),
    );
  }

  run(list: number, steps: number): Trial {
    const { election, scale } = this;
    const extra = steps / scale;
    if (isStaged(election)) return stagedTrial(election, this.effort, list, extra, scale);
    const district = election.districtOf(list);
    const lists = this.admitted(list, extra);
    // Quotas other than Hare's are checked exactly, which takes BigInts unless the votes are whole.
    const { quota = HARE } = election.method;
    const cost = quota === HARE ? 1 : quota === DROOP && election.votes.whole ? 2 : 10;
    // A list without votes has to be sorted in among the others first.
    const entry = election.votes.values[list] > 0 ? 0 : 50;
    this.effort.spend((this.standing[district].length + 30) * cost + entry);
    if (!lists.includes(list)) return { seats: 0, setting: "barred", sinceJumps: [] };

    const path = attempt(() =>
      this.descend(withExtra(this.group(district, lists), list, extra), list, [election.seats[district]]),
    );
    if (path instanceof ApportionmentError) {
      const { problem, place } = path;
      const quota = "quota" in problem && [problem.quota, problem.seats];
      return {
        seats: 0,
        setting: JSON.stringify([lists.length, problem.code, place, quota]),
        sinceJumps: [],
      };
    }
    const last = path[path.length - 1];
    const seats = possibleSeats(last, positionOf(last[0].group, list))[0];
    // Under a divisor method only the loss of an ally can do harm.
    if (election.method.divisors)
      return { seats, setting: String(path.at(1)?.[0].group.lists.length), sinceJumps: [] };
    const divisions = path.flat();
    return {
      seats,
      setting: [lists.length, ...divisions.map(settingOf)].join(),
      sinceJumps: divisions.flatMap((division) => sinceJump(division, extra, scale)),
    };
  }

  /**
   * The seats that no loss of votes takes from a list, as far as is known without trials. A house that levels the
   * seats won would grow without end on the way to 0 votes, so those must not be tried.
   */
  seatsKept(list: number): number {
    const { rules, method } = this.election;
    const hasRivals = this.standing[this.election.districtOf(list)].length > 1;
    const alwaysFills = (method.quota ?? HARE) === HARE && !isInForce(rules, "max") && hasRivals;
    return rules.overhang === "level" && alwaysFills ? (valueFor(rules.won, list) ?? 0) : 0;
  }

  /** Whether the same lists take part after a change of this one's votes, and it is one of them. */
  admitsSame(list: number, steps: number): boolean {
    const [before, after] = [0, steps / this.scale].map((extra) => this.admitted(list, extra));
    return before.includes(list) && before.join() === after.join();
  }

  /** For a search among a district's quotients, which apportions nothing. */
  spendOn(list: number): void {
    this.effort.spend(2 * this.standing[this.election.districtOf(list)].length);
  }

  private admitted(list: number, extra: number): number[] {
    const { election, admission } = this;
    const party = election.partyOf(list);
    const standing = this.standing[election.districtOf(list)];
    const lists = election.votes.values[list] > 0 ? standing : [...standing, list].sort((a, b) => a - b);
    return lists.filter((other) => {
      const ofParty = election.partyOf(other) === party ? extra : 0;
      return admission.admitsWith(other, other === list ? extra : 0, extra, ofParty, extra);
    });
  }

  private group(district: number, lists: readonly number[]): Group {
    const known = this.grouped;
    if (known?.lists.length === lists.length && known.lists.every((list, place) => list === lists[place]))
      return known.group;
    this.grouped = { lists, group: groupDistrict(this.election, district, lists) };
    return this.grouped.group;
  }

  /** For the district and then each alliance that holds the list, its possible divisions. */
  private descend(group: Group, list: number, totals: readonly number[]): Division[][] {
    const divisions = totals.map((seats) => divideGroup(this.election, group, seats));
    const position = positionOf(group, list);
    const member = group.members[position];
    return typeof member === "number"
      ? [divisions]
      : [divisions, ...this.descend(member, list, possibleSeats(divisions, position))];
  }
}

function withExtra(group: Group, list: number, extra: number): Group {
  const position = positionOf(group, list);
  const member = group.members[position];
  const members = group.members.slice();
  if (typeof member !== "number") members[position] = withExtra(member, list, extra);
  const { place, lists, min, max } = group;
  return { place, lists, members, votes: group.votes.plus(position, extra), min, max };
}
