import type { Election } from "../election/election";
import { votesPerVoter } from "../election/voters";
import { LIMITS } from "../limits";
import { firstNear, sumOf } from "../numbers/integers";
import type { Admission } from "../stages/admission";

/** One of the party's lists, in a district that has voters. */
interface Cell {
  readonly list: number;
  readonly votes: number;
  /** The votes of one voter. */
  readonly ballot: number;
}

/**
 * What becomes of the biproportional quorum if one party wins or loses voters, each with a full ballot, in the
 * districts that are worst for it. Changes are counted in steps, of which `scale` make a voter.
 */
export class QuorumShift {
  /** Beyond so many steps the votes would not be exact; 0 where the party can get no voter. */
  readonly most: number;
  /** The largest ballots first. */
  private readonly cells: Cell[];
  private readonly byDistrict = new Map<number, Cell>();
  private readonly voted: number[];
  /** With a change of so many steps or more, it reaches the threshold of some district. Negative where it does now. */
  private readonly localFrom: number;

  constructor(
    private readonly election: Election,
    private readonly admission: Admission,
    private readonly lists: readonly number[],
    private readonly scale: number,
  ) {
    const all = lists.map((list) => ({
      list,
      votes: election.votes.values[list],
      ballot: votesPerVoter(election, election.districtOf(list)),
    }));
    this.cells = all.filter(({ ballot }) => ballot > 0).sort((a, b) => b.ballot - a.ballot);
    this.voted = lists.filter((list) => election.votes.values[list] > 0);
    for (const cell of this.cells)
      if (cell.votes > 0) this.byDistrict.set(election.districtOf(cell.list), cell);
    this.most = this.cells.length > 0 ? Math.floor(LIMITS.magnitude / this.cells[0].ballot) : 0;

    const reaches = (cell: Cell, steps: number): boolean => {
      const change = this.votesOf(cell, steps);
      return admission.reachesThreshold(cell.list, change, change);
    };
    const reaching = all.filter((cell) => reaches(cell, 0));
    const toFall = (cell: Cell): number =>
      cell.ballot === 0 ? Infinity : firstNear(1, this.most, (steps) => !reaches(cell, -steps));
    const toRise = (cell: Cell): number => firstNear(1, this.most, (steps) => reaches(cell, steps));
    // It must fall short in every district to fail, and can stay one step short in every district without passing.
    this.localFrom =
      reaching.length > 0
        ? 1 - sumOf(reaching.map(toFall))
        : 1 + sumOf(this.cells.map((cell) => toRise(cell) - 1));
  }

  /** Whether the party is sure to pass. */
  passes(steps: number): boolean {
    const change = this.nationalChange(steps);
    const national = (list: number): boolean => this.admission.reachesNationalThreshold(list, change, change);
    // A list without votes may be the one that gets them, and one with votes may lose them all.
    const stays = this.voted.length > 0 && (steps > 0 || !this.mayEmpty(-steps));
    const reaches = stays ? this.voted.some(national) : (steps > 0 ? this.lists : this.voted).every(national);
    return this.admission.meetsQuorum(steps >= this.localFrom, reaches);
  }

  /** Whether a rival with these lists may pass, once the party's loss has lowered the totals. */
  mayAdmit(rival: readonly number[], lost: number): boolean {
    const { admission, election } = this;
    const inDistrict = (list: number): number => {
      const cell = this.byDistrict.get(election.districtOf(list));
      return cell ? this.votesOf(cell, -lost) : 0;
    };
    const inAll = this.nationalChange(-lost);
    return admission.meetsQuorum(
      rival.some((list) => admission.reachesThreshold(list, 0, inDistrict(list))),
      rival.some((list) => admission.reachesNationalThreshold(list, 0, inAll)),
    );
  }

  /** Whether one of its lists may be left without votes. */
  mayEmpty(lost: number): boolean {
    return this.cells.some((cell) => cell.votes > 0 && this.votesOf(cell, -lost) === -cell.votes);
  }

  /** In what the national threshold counts, at the worst for the party. */
  private nationalChange(steps: number): number {
    if (this.election.rules.quorumBase === "voters") return steps / this.scale;
    return steps < 0 ? -this.mostLost(-steps) : this.votesOf(this.cells[this.cells.length - 1], steps);
  }

  private votesOf({ votes, ballot }: Cell, steps: number): number {
    return Math.max(-votes, (steps * ballot) / this.scale);
  }

  private mostLost(steps: number): number {
    let lost = 0;
    for (const cell of this.cells) {
      lost -= this.votesOf(cell, -steps);
      steps -= Math.floor((cell.votes * this.scale) / cell.ballot);
      if (steps <= 0) break;
    }
    return lost;
  }
}
