import {
  apportionByParty,
  canGrow,
  districtOf,
  explain,
  indices,
  partyOf,
  positionsByKey,
  regularHouse,
  sumOf,
  type Explanation,
} from "../../core";
import type { Language } from "../../text/languages";
import { Call } from "../call";
import type { CellError } from "../cell";
import { answer } from "../evaluate";
import { sumByParty } from "../input/parties";
import { readElection, type SheetElection } from "../input/read";
import { labelKey } from "../read/labels";
import { drawnTies, openTies } from "./ties";
import type { ListStanding, Standings } from "./types";

const BARRED: Record<string, ListStanding["barred"]> = {
  excluded: "excluded",
  threshold: "threshold",
  "threshold-votes": "threshold",
  "national-threshold": "threshold",
};

/** The result of APPORTION with these arguments, as data. The option `by` makes no difference to it. */
export function standings(args: readonly unknown[], displayLanguage: Language = "en"): Standings | CellError {
  return answer(new Call("APPORTION", args, displayLanguage), standingsOf);
}

function standingsOf(call: Call): Standings {
  const election = readElection(call);
  const { votes, counts, seats, method, rules, layout, naming, structure } = election;
  const explanation = explain(counts, seats, method, rules);
  const { outcome, bars, course } = explanation;
  const regularSeats = regularHouse(seats, rules);
  const { text } = call;
  const districts = votes.map((_, list) => districtOf(rules, list));
  const byDistrict = positionsByKey(districts, seats.length);
  const total = (lists: number[]): number => lists.reduce((sum, list) => sum + votes[list], 0);
  const admittedVotes = byDistrict.map((lists) => total(lists.filter((list) => !bars[list])));
  const certain = sumByParty(outcome.fewest, rules);
  const { fewest, most } = outcome.seats
    ? { fewest: certain, most: certain }
    : apportionByParty(counts, seats, method, rules);

  return {
    method,
    isSwiss: rules.ties === "swiss",
    layout: layout.kind,
    seats: regularSeats + grown(election, explanation),
    regularSeats,
    won: sumOf(course?.sources.won ?? []),
    canGrow: canGrow(election),
    isStaged: course !== undefined,
    lists: votes.map((count, list) => ({
      row: Math.floor(list / layout.columns),
      column: list % layout.columns,
      name: naming.name(text, list),
      party: partyOf(rules, list),
      district: districts[list],
      alliance: labelKey(naming.label("alliances", list)),
      allianceName: naming.label("alliances", list),
      votes: count,
      quota: bars[list] ? 0 : (seats[districts[list]] * count) / admittedVotes[districts[list]],
      fewest: outcome.fewest[list],
      most: outcome.most[list],
      levelling: course?.sources.levelling?.[list] ?? 0,
      overhang: course?.overhang[list] ?? 0,
      barred: BARRED[bars[list] ?? ""],
    })),
    parties: sumByParty(votes, rules).map((count, party) => {
      const name = naming.party(text, party);
      return { name, key: labelKey(name), votes: count, fewest: fewest[party], most: most[party] };
    }),
    districts: indices(seats.length).map((district) => ({
      name: layout.kind === "contest" ? structure.districtNames[0] : naming.district(text, district),
      seats: Math.max(seats[district], sumOf(byDistrict[district].map((list) => outcome.fewest[list]))),
      regularSeats: seats[district],
      votes: total(byDistrict[district]),
      lastSeat: explanation.lastSeat(district),
    })),
    ties: openTies(text, election, explanation),
    drawn: drawnTies(text, election, explanation),
  };
}

/** Seats of districts that are still to be counted, and seats that stay empty, remain part of the house. */
function grown({ votes, seats, rules }: SheetElection, { course, outcome }: Explanation): number {
  if (!course) return 0;
  const counted = new Set(votes.flatMap((count, list) => (count > 0 ? [districtOf(rules, list)] : [])));
  const waiting = sumOf(outcome.fewest.filter((_, list) => !counted.has(districtOf(rules, list))));
  const due = regularHouse(
    seats.filter((_, district) => counted.has(district)),
    rules,
  );
  return Math.max(0, course.house[0] - waiting - due);
}
