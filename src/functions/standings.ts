import { explain, type Section } from "../core";
import { districtOf, partyOf } from "../core/election/rules";
import { indices, positionsByKey, sumOf } from "../core/numbers/integers";
import type { Language } from "../text/languages";
import { Call } from "./call";
import type { CellError } from "./cell";
import { partySeats, sumByParty } from "./election/parties";
import { readElection } from "./election/read";
import { answer } from "./evaluate";
import { enumeration } from "./problems";
import { labelKey } from "./read/labels";
import type { ListStanding, Standings } from "./standings-types";

const BARRED: Record<string, ListStanding["barred"]> = {
  excluded: "excluded",
  threshold: "threshold",
  "national-threshold": "threshold",
};

/** The result of APPORTION with these arguments, as data. */
export function standings(args: readonly unknown[], displayLanguage: Language = "en"): Standings | CellError {
  return answer(new Call("APPORTION", args, displayLanguage), standingsOf);
}

function standingsOf(call: Call): Standings {
  const election = readElection(call);
  const { votes, seats, method, rules, layout, naming, structure } = election;
  const { outcome, bars, sections } = explain(votes, seats, method, rules);
  const { text } = call;
  const districts = votes.map((_, list) => districtOf(rules, list));
  const byDistrict = positionsByKey(districts, seats.length);
  const total = (lists: number[]): number => lists.reduce((sum, list) => sum + votes[list], 0);
  const admittedVotes = byDistrict.map((lists) => total(lists.filter((list) => !bars[list])));
  const { fewest, most } = partySeats(election, outcome);
  const lastSeats = method === "biproportional" ? new Map<string, number[]>() : lastSeatsOf(sections);

  return {
    method,
    layout: layout.kind,
    seats: sumOf(seats),
    lists: votes.map((count, list) => ({
      row: Math.floor(list / layout.columns),
      column: list % layout.columns,
      name: naming.name(text, list),
      party: partyOf(rules, list),
      district: districts[list],
      votes: count,
      quota: bars[list] ? 0 : (seats[districts[list]] * count) / admittedVotes[districts[list]],
      fewest: outcome.fewest[list],
      most: outcome.most[list],
      barred: BARRED[bars[list] ?? ""],
    })),
    parties: sumByParty(votes, rules).map((count, party) => {
      const name = naming.party(text, party);
      return { name, key: labelKey(name), votes: count, fewest: fewest[party], most: most[party] };
    }),
    districts: indices(seats.length).map((district) => ({
      name: layout.kind === "contest" ? structure.districtNames[0] : naming.district(text, district),
      seats: seats[district],
      votes: total(byDistrict[district]),
      lastSeat: lastSeats.get(`district ${district}`) ?? [],
    })),
    ties: outcome.ties.map((tie) => ({
      ...tie,
      message: text.tie.seats(
        enumeration(text, tie.lists, (list) => naming.list(text, list)),
        tie.seats,
      ),
    })),
  };
}

/** The weakest claim that won, followed into the alliance that holds it. Inner sections come later, so go first. */
function lastSeatsOf(sections: readonly Section[]): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (const section of sections.slice().reverse()) {
    const { district = 0, alliance, subAlliance } = section.place;
    const key =
      subAlliance !== undefined
        ? `sub-alliance ${subAlliance}`
        : alliance !== undefined
          ? `alliance ${alliance}`
          : `district ${district}`;
    const holders = (section.certificate().weakestWon?.members ?? []).flatMap((position) => {
      const { kind, lists } = section.participants[position];
      return found.get(`${kind} ${lists[0]}`) ?? lists;
    });
    if (!found.has(key)) found.set(key, holders);
  }
  return found;
}
