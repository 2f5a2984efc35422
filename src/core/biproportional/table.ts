import type { Election } from "../election/election";
import type { Arcs } from "../flow/network";
import { checkLimit } from "../limits";
import { sumOf } from "../numbers/integers";
import { ApportionmentError } from "../problem";
import type { Admission } from "../stages/admission";
import { admittedIn } from "../stages/districts";

/** The lists that can win a seat, as arcs from their party's node to their district's. */
export interface Table extends Arcs {
  /** The nodes below this are the parties, the others the districts. */
  readonly parties: number;
  readonly lists: readonly number[];
  /** 1 for a district's winner, where that rule holds. */
  readonly lower: readonly number[];
}

export function tableOf(election: Election, admission: Admission): Table {
  const { listsByParty, seats } = election;
  checkLimit("table-cells", election.size);
  checkLimit("table-seats", sumOf(seats));
  checkLimit("table-side", Math.min(listsByParty.length, seats.length));
  election.checkVotesExist();
  checkOneListEach(election);

  const winners = new Set<number>();
  const { districtWinner } = election.rules;
  const standing = seats.flatMap((count, district) => {
    if (count === 0) return [];
    const lists = admittedIn(election, admission, district);
    if (lists.length === 0) throw new ApportionmentError({ code: "district-without-votes" }, { district });
    // Where the rule may lapse, the seat of a winner below the quorum does not pass to the runner-up.
    const rivals =
      districtWinner === "where possible"
        ? election.listsByDistrict[district].filter((list) => !admission.isExcluded(list))
        : lists;
    const strongest = districtWinner ? election.votes.strongestOf(rivals) : [];
    if (strongest.length <= count) for (const list of strongest) winners.add(list);
    return lists;
  });
  const lists = standing.sort((a, b) => a - b);
  return {
    nodes: listsByParty.length + seats.length,
    parties: listsByParty.length,
    lists,
    tails: lists.map((list) => election.partyOf(list)),
    heads: lists.map((list) => listsByParty.length + election.districtOf(list)),
    lower: lists.map((list) => Number(winners.has(list))),
  };
}

/** Under `where possible`, the winners whose parties have no seat lose their claim. */
export function tableFor({ rules }: Election, table: Table, partySeats: readonly number[]): Table {
  if (rules.districtWinner !== "where possible") return table;
  return {
    ...table,
    lower: table.lower.map((seats, cell) => Math.min(seats, partySeats[table.tails[cell]])),
  };
}

export function checkOneListEach(election: Election): void {
  for (const lists of election.listsByParty) {
    const districts = new Set<number>();
    for (const list of lists.filter((own) => election.votes.values[own] > 0)) {
      const district = election.districtOf(list);
      if (districts.has(district)) throw new ApportionmentError({ code: "party-twice", list }, { district });
      districts.add(district);
    }
  }
}
