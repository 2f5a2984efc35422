import { LIMITS } from "../../core/limits";
import type { ListStanding, Standings } from "../../functions/standings-types";
import { groupBy } from "../../tables/arrays";
import type { Pair } from "./rows";

/** The contest for the last seat of one district. */
export interface Race {
  readonly district: number;
  /** Several where they are level. `spare` is what any one of them can lose. */
  readonly holders: ListStanding[];
  readonly spare?: number;
  /** Those that need the fewest further votes for one more seat. */
  readonly next: ListStanding[];
  readonly needed: number;
}

/** In one district, for margins and secure seats. */
export const MOST_LISTS = Math.sqrt(LIMITS["analysis-size"]);

export function hasTooManyLists({ lists }: Standings): boolean {
  return groupBy(lists, ({ district }) => district).some((own) => own.length > MOST_LISTS);
}

function least(numbers: readonly (number | undefined)[]): number | undefined {
  return numbers.filter((number) => number !== undefined).sort((a, b) => a - b)[0];
}

/** The races of the districts that have votes and no open tie, the closest first. `margins` is by list. */
export function racesOf({ lists, districts, ties }: Standings, margins: readonly Pair[]): Race[] {
  const races = districts.map(({ lastSeat }, district) => ({
    district,
    holders: lastSeat.map((index) => lists[index]),
    spare: least(lastSeat.map((index) => margins[index][1])),
    next: [] as ListStanding[],
    needed: Infinity,
  }));
  lists.forEach((list, index) => {
    const race = races[list.district];
    const [needed] = margins[index];
    if (needed === undefined || needed > race.needed) return;
    if (needed < race.needed) Object.assign(race, { needed, next: [] });
    race.next.push(list);
  });
  const tied = new Set(ties.flatMap((tie) => tie.lists.map((index) => lists[index].district)));
  return races
    .filter(({ district, holders }) => holders.length > 0 && !tied.has(district))
    .sort((a, b) => (a.needed < b.needed ? -1 : Number(a.needed > b.needed)));
}
