import { indices, type CellSection, type DivisorRange } from "../../core";
import type { Draft } from "./draft";
import { FORMATS, Field, all, figure, same, spanOf, term, type Term } from "./fields";
import { listHolds } from "./result";

/** A quotient this near to a half is in a tie. */
const NEAR = 1e-7;
const DIVISOR_DECIMALS = 7;

/** A biproportional result: districts down, parties across, and the divisors at the edges. */
export class Crosstable {
  private readonly parties: number[];
  private readonly districts: number[];
  /** For each district and each of `parties`, the lists there. Only one can take part. */
  private readonly grid: (number | undefined)[][];
  private readonly districtDivisors: (Field | undefined)[];
  private readonly partyDivisors: (Field | undefined)[];

  constructor(
    private readonly draft: Draft,
    private readonly cells: CellSection,
  ) {
    const { election } = draft;
    this.parties = indices(election.listsByParty.length).filter(
      (party) => draft.among(election.listsByParty[party]).length > 0,
    );
    this.districts = indices(election.seats.length);
    this.grid = election.listsByDistrict.map((lists) =>
      this.parties.map((party) => draft.among(lists).find((list) => election.partyOf(list) === party)),
    );
    const fieldOf = (range: DivisorRange | undefined): Field | undefined =>
      range && figure(range.divisor, DIVISOR_DECIMALS);
    this.districtDivisors = cells.districts.map(fieldOf);
    this.partyDivisors = cells.parties.map(fieldOf);
  }

  writeResult(): void {
    const { draft, parties } = this;
    const { paper, protocol, words } = draft;
    const { heads } = protocol;
    paper.gap();
    paper.sentence(protocol.cellRule);
    paper.table(
      [protocol.levels.district, ...parties.map(draft.partyName), words.total, heads.districtDivisor],
      { isWhole: true },
    );
    for (const district of this.districts) {
      const lists = this.grid[district];
      const line = (fields: readonly Field[]): Field[] =>
        lists.map((list) => (list === undefined ? new Field("–") : fields[list]));
      const [votes, seats] = [line(draft.votes), line(draft.seats)];
      const across = (fields: Field[]): Term => term`SUM(${spanOf(fields)})`;
      const total = draft.districtVotes[district];
      paper.line(
        [draft.districtName(district), ...votes, total, this.districtDivisors[district]],
        same(total, across(votes)),
      );
      paper.total(
        [heads.seats, ...seats, draft.districtSeats[district]],
        all(
          term`${draft.districtSeats[district]}=${across(seats)}`,
          ...lists.map((list) => list !== undefined && listHolds(draft, list)),
        ),
      );
    }
    const ofParties = parties.map((party) => draft.election.listsByParty[party]);
    paper.total([heads.house, ...ofParties.map((lists) => new Field(draft.seatsOf(lists), FORMATS.whole))]);
    paper.total([heads.partyDivisor, ...parties.map((party) => this.partyDivisors[party])]);
  }

  /** Every quotient rounds to its seats. With the sums, that leaves no other table. */
  writeProof(): void {
    const { draft } = this;
    const { paper, protocol, words } = draft;
    const columns = indices(this.parties.length).filter((at) => this.partyDivisors[this.parties[at]]);
    paper.subsection(protocol.lowerApportionment);
    paper.sentence(words.proofs.cells);
    if (this.cells.winners.length > 0) paper.sentence(words.proofs.winners);
    paper.table([protocol.levels.district, ...columns.map((at) => draft.partyName(this.parties[at]))]);
    for (const district of this.districts.filter((each) => this.districtDivisors[each])) {
      const proofs = columns.map((at) => this.proofOf(this.grid[district][at]));
      paper.line(
        [draft.districtName(district), ...proofs.map((proof) => proof?.quotient ?? "–")],
        all(...proofs.map((proof) => proof?.holds ?? false), this.strongestStay(district)),
      );
    }
  }

  private proofOf(list: number | undefined): { quotient: Field; holds: Term } | undefined {
    const { draft } = this;
    if (list === undefined || draft.explanation.bars[list]) return undefined;
    const down = this.districtDivisors[draft.election.districtOf(list)] as Field;
    const across = this.partyDivisors[draft.election.partyOf(list)] as Field;
    const quotient = new Field(term`${draft.votes[list]}/(${down}*${across})`, FORMATS.part);
    const seats = draft.seats[list];
    const lead = draft.given.votes[list] / Number(down.content) / Number(across.content) - draft.result[list];
    // Only a quotient that the record has in a tie may lie on a half, and only on that side.
    const [below, above] = [-lead, lead].map((side) => (side > 0.5 - 2 * NEAR ? 0.5 + NEAR : 0.5 - NEAR));
    const isWinner = this.cells.winners.includes(list);
    const reaches = term`${seats}-${quotient}<${below}`;
    const holds = isWinner
      ? term`${seats}>=1,OR(${seats}=1,${reaches}),${quotient}-${seats}<${above}`
      : term`${reaches},${quotient}-${seats}<${above}`;
    return { quotient, holds: term`AND(${holds})` };
  }

  /** Where the strongest list is sure of a seat, it must still be the strongest. */
  private strongestStay(district: number): Term | false {
    const { draft } = this;
    const { rules, votes } = draft.given;
    if (!rules.districtWinner) return false;
    const rivals = draft
      .among(draft.election.listsByDistrict[district])
      .filter((list) =>
        rules.districtWinner === true ? !draft.explanation.bars[list] : !draft.admission.isExcluded(list),
      );
    const best = rivals.reduce((most, list) => (votes[list] > votes[most] ? list : most));
    return all(
      ...rivals.map((list) => {
        const [own, top] = [draft.votes[list], draft.votes[best]];
        return list !== best && (votes[list] < votes[best] ? term`${own}<${top}` : term`${own}=${top}`);
      }),
    );
  }
}
