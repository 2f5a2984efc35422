import { divideGroup, type Division } from "../election/division";
import type { Election } from "../election/election";
import { filled, indices, keyCount, sumOf } from "../numbers/integers";
import { tiedItems } from "../solver/knot";

/** The fewest and the most seats of some lists or parties. */
export type SeatRanges = Map<number, [fewest: number, most: number]>;

export function partiesOf({ rules, size }: Election): readonly number[] {
  return rules.parties ?? indices(size);
}

export function addRange(ranges: SeatRanges, key: number, fewest: number, most: number): void {
  const [low, high] = ranges.get(key) ?? [0, 0];
  ranges.set(key, [low + fewest, high + most]);
}

/** Adds up the parties' seats, district by district. */
export class PartyTally {
  readonly fewest: number[];
  readonly most: number[];

  constructor(parties: readonly number[]) {
    this.fewest = filled(keyCount(parties), 0);
    this.most = this.fewest.slice();
  }

  addSeats(party: number, seats: number): void {
    this.fewest[party] += seats;
    this.most[party] += seats;
  }

  add(ranges: SeatRanges): SeatRanges {
    for (const [party, [fewest, most]] of ranges) {
      this.fewest[party] += fewest;
      this.most[party] += most;
    }
    return ranges;
  }
}

/** Over all the equally good results of a division and of those below it. */
export function partyRanges(
  election: Election,
  { group, contest, result }: Division,
  parties: readonly number[],
): SeatRanges {
  const ranges: SeatRanges = new Map();
  /** For each party, what its fewest and its most gain if a tied member gets the seat. */
  const gains = new Map<number, [number[], number[]]>();
  group.members.forEach((member, position) => {
    const at = (seats: number): SeatRanges =>
      typeof member === "number"
        ? new Map([[parties[member], [seats, seats]]])
        : partyRanges(election, divideGroup(election, member, seats), parties);
    const winning = result.fewest[position] < result.most[position] ? at(result.most[position]) : undefined;
    for (const [party, [fewest, most]] of at(result.fewest[position])) {
      addRange(ranges, party, fewest, most);
      const won = winning?.get(party);
      if (!won) continue;
      const own = gains.get(party) ?? [[], []];
      own[0].push(won[0] - fewest);
      own[1].push(won[1] - most);
      gains.set(party, own);
    }
  });

  const [tied, stake] = [tiedItems(result).length, contest.seats - sumOf(result.fewest)];
  for (const [party, [lows, highs]] of gains) {
    const losses = highs.map((gain) => -gain);
    addRange(ranges, party, leastSum(lows, tied, stake), -leastSum(losses, tied, stake));
  }
  return ranges;
}

/** The least sum of `count` among `size` numbers, of which those not given are 0. */
function leastSum(values: number[], size: number, count: number): number {
  const zeros = size - values.length;
  return sumOf(values.sort((a, b) => a - b).filter((value, rank) => rank + (value < 0 ? 0 : zeros) < count));
}
