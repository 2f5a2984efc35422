import type { Election } from "../election/election";
import { regularHouse } from "../election/rules";
import type { Method } from "../methods/catalogue";
import { indices, sumOf } from "../numbers/integers";
import { ApportionmentError } from "../problem";
import { Count, seatsIn, type Shares } from "./count";
import { MajorityClause } from "./majority";
import type { Proceedings } from "./proceedings";
import type { Scope } from "./steps";

export const NATION: Scope = { place: { nation: true }, level: "party" };

const NONE: readonly number[] = [];

/** Sets of lists that count as one. Each is known by its first list. */
export class Pools {
  /** Has the votes and the lot of each set at its first list. */
  readonly election: Election;
  readonly firsts: number[];
  private readonly byList: (readonly number[])[];

  constructor(whole: Election, sets: readonly (readonly number[])[], method: Method = whole.method) {
    this.byList = new Array<readonly number[]>(whole.size).fill(NONE);
    for (const lists of sets) for (const list of lists) this.byList[list] = lists;
    this.firsts = sets.map(([first]) => first).sort((a, b) => a - b);
    const parts = this.byList.map((lists, list) => (lists.length > 0 && lists[0] === list ? lists : NONE));
    const { ties, lots } = whole.rules;
    const drawn = typeof ties === "object" ? ties : lots;
    // A lot beside any one of its lists with votes is the set's.
    const lowest = (lists: readonly number[]): number | undefined =>
      lists
        .flatMap((list) => (whole.votes.values[list] > 0 ? (drawn?.[list] ?? []) : []))
        .sort((a, b) => a - b)[0];
    const rules = { ties: typeof ties === "object" ? undefined : ties, lots: drawn && parts.map(lowest) };
    this.election = whole.with({ votes: whole.votes.pool(parts), rules, method });
  }

  listsOf(list: number): readonly number[] {
    return this.byList[list];
  }

  /** −1 for a list that is in none. */
  firstOf(list: number): number {
    const lists = this.byList[list];
    return lists.length > 0 ? lists[0] : -1;
  }
}

/** The parties that have votes, each with its lists that are not excluded, those with votes first. */
export function standingParties({ election, admission }: Proceedings): number[][] {
  const { values } = election.votes;
  const parties: number[][] = [];
  for (const all of election.listsByParty) {
    const voted: number[] = [];
    const empty: number[] = [];
    for (const list of all) if (!admission.isExcluded(list)) (values[list] > 0 ? voted : empty).push(list);
    if (voted.length > 0) parties.push(voted.concat(empty));
  }
  return parties;
}

/** A standing party has one levelling threshold, whichever of its lists it stands beside. */
export function levellingThresholdOf(
  { votes, rules }: Election,
  lists: readonly number[],
): number | undefined {
  const thresholds = rules.levellingThreshold;
  if (typeof thresholds !== "object") return thresholds;
  const threshold = thresholds[lists[0]];
  const list = lists.find((other) => votes.values[other] > 0 && thresholds[other] !== threshold);
  if (list === undefined) return threshold;
  throw new ApportionmentError({ code: "party-differs", rule: "levellingThreshold", list });
}

/** The count of all seats, less those of other lists, among the parties that qualify. */
export function nationalCount(
  proceedings: Proceedings,
  parties: Pools,
  stage: "qualified" | "qualified-folketing",
): Count {
  const { election } = proceedings;
  const { votes, rules } = election;
  const house = regularHouse(election.seats, rules);
  const held = (party: number): number => proceedings.seatsOfAll(parties.listsOf(party));
  const ofOthers = proceedings.seatsOfAll(indices(election.size)) - sumOf(parties.firsts.map(held));
  const seats = house - ofOthers;
  if (parties.firsts.length === 0 && seats > 0)
    throw new ApportionmentError({ code: "nobody-admitted" }, NATION.place);

  const pooled = parties.election.votes;
  const count = new Count(proceedings, {
    place: NATION.place,
    level: NATION.level,
    election: parties.election,
    district: 0,
    lists: parties.firsts,
    seats,
    clause:
      rules.majority && new MajorityClause(rules.majority, house, votes.exactTotal(), pooled.exactTotal()),
    held,
  });
  const percent = (party: number): number => (100 * pooled.values[party]) / votes.totalWeight;
  const entries = parties.firsts.map((party) => count.entry(party, undefined, held(party), percent(party)));
  count.record(stage, entries, seats);
  return count;
}

/** What each party lacks of its total. */
export function owedSeats(count: Count, totals: Shares): Shares {
  const { lists, held } = count.terms;
  const owed = new Map(lists.map((party) => [party, seatsIn(totals, party) - held(party)]));
  const entries = lists.map((party) => count.entry(party, held(party), seatsIn(totals, party)));
  count.record("owed", entries, sumOf([...owed.values()]));
  return owed;
}
