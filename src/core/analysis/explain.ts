import { apportionBiproportionally } from "../biproportional/apportion";
import { tableDivisors, type DivisorRange, type TableDivisors } from "../biproportional/divisors";
import { Admission, type Bar } from "../election/admission";
import { Tally, allDivisions, divideDistrict } from "../election/districts";
import type { Division } from "../election/division";
import { Election, type Seats } from "../election/election";
import { listsOf } from "../election/group";
import type { Rules } from "../election/rules";
import { indices } from "../numbers/integers";
import { outcomeOf, type Outcome } from "../outcome";
import type { Place } from "../problem";
import { tiedItems, type Knot } from "../solver/knot";
import { certificateOf, divisorOf, type Certificate } from "./certificate";
import { workingOf, type Working } from "./working";

/** One of those who share a section's seats. */
export interface Participant {
  readonly kind: "list" | "alliance" | "sub-alliance" | "party";
  readonly lists: readonly number[];
  readonly votes: number;
}

/** One set of seats and its division: of a district, within an alliance, or among the parties. */
export interface Section {
  readonly place: Place;
  readonly seats: number;
  readonly votes: number;
  readonly participants: Participant[];
  /** What the method allows, and what the rule for ties leaves of it. */
  readonly knot: Knot;
  readonly result: Knot;
  /** For divisor methods: the divisor of the seat after the `held`-th. */
  readonly divisorAt?: (held: number) => number;
  /** Multiplies a quotient into votes for one seat. */
  readonly scale: number;
  working(): Working;
  certificate(): Certificate;
  divisor(): DivisorRange;
}

/** The lower apportionment of the biproportional method. */
export interface CellSection extends TableDivisors {
  /** The lists whose first seat is theirs as their district's strongest. */
  readonly winners: number[];
  readonly partySeats: number[];
}

export interface Explanation {
  readonly outcome: Outcome;
  /** For each list, why it takes no part. */
  readonly bars: (Bar | undefined)[];
  /** District by district, each followed by its alliances. None for a set of 0 seats. */
  readonly sections: Section[];
  /** Biproportional only, and not while the party totals are tied. */
  readonly cells?: () => CellSection;
  /** The rule for ties has decided at least one. */
  readonly tieBroken: boolean;
}

/**
 * An apportionment with its steps as data.
 *
 * @example explain([600, 300, 100], 10, "Z").sections[0].working().votesPerSeat // 91
 */
export function explain(votes: readonly number[], seats: Seats, method: string, rules?: Rules): Explanation {
  const election = new Election(votes, seats, method, rules);
  const admission = new Admission(election);
  const parts =
    election.methodName === "biproportional"
      ? biproportionalParts(election)
      : districtParts(election, admission);
  return {
    ...parts,
    bars: indices(election.size).map((list) => admission.barOf(list)),
    sections: parts.sections.filter((section) => section.seats > 0),
  };
}

function districtParts(election: Election, admission: Admission): Omit<Explanation, "bars"> {
  election.checkVotesExist();
  const tally = new Tally(election);
  const divisions = election.seats.flatMap((_, district) => {
    const division = divideDistrict(election, admission, district);
    if (division) tally.enter(division);
    return division ? allDivisions(election, [division]) : [];
  });
  const sections = divisions.map((division) => {
    const { members, place } = division.group;
    const pooled = place.alliance === undefined ? "alliance" : "sub-alliance";
    return sectionOf(division, place, (position) => ({
      kind: typeof members[position] === "number" ? "list" : pooled,
      lists: listsOf(members[position]),
    }));
  });
  return { outcome: outcomeOf(tally, tally.ties), sections, tieBroken: divisions.some(isNarrowed) };
}

function biproportionalParts(election: Election): Omit<Explanation, "bars"> {
  const { table, totals, distributions, outcome } = apportionBiproportionally(election);
  const section = sectionOf(totals, {}, (party) => ({ kind: "party", lists: election.listsByParty[party] }));
  const cells = (): CellSection => ({
    ...tableDivisors(election, table, distributions[0]),
    partySeats: distributions[0].partySeats,
    winners: table.lists.filter((_, cell) => table.lower[cell] > 0),
  });
  const tieBroken = isNarrowed(totals) || distributions.some((distribution) => distribution.narrowed);
  return { outcome, sections: [section], cells: distributions.length === 1 ? cells : undefined, tieBroken };
}

function isNarrowed({ knot, result }: Omit<Division, "group">): boolean {
  return tiedItems(result).length < tiedItems(knot).length;
}

function sectionOf(
  { contest, knot, result }: Omit<Division, "group">,
  place: Place,
  participant: (position: number) => Omit<Participant, "votes">,
): Section {
  const { votes, seats, method } = contest;
  return {
    place,
    seats,
    votes: votes.extreme ? votes.values.reduce((sum, each) => sum + each, 0) : votes.totalWeight,
    participants: votes.values.map((own, position) => ({ ...participant(position), votes: own })),
    knot,
    result,
    divisorAt: method.divisors && ((held) => method.divisors.at(held)),
    scale: method.divisors?.scale ?? 1,
    working: () => workingOf(contest, knot, result),
    certificate: () => certificateOf(contest, knot),
    divisor: () => divisorOf(contest, knot),
  };
}
