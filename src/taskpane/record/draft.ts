import { Admission, Election, explain, indices, type Explanation } from "../../core";
import { Call, readElection, type Given, type SheetElection } from "../../functions";
import { textOf } from "../../text";
import type { RecordText } from "../../text/en/record";
import { messages, protocolText, type Messages, type ProtocolText } from "../../text/formulas";
import type { Language } from "../../text/languages";
import type { Election as Arguments } from "../call/election";
import { FORMATS, Field, figure, formatForAll, sum, term, type Operand } from "./fields";
import { Paper } from "./paper";

/** A record in the making: the election, and the cells that all its parts refer to. */
export class Draft {
  readonly paper: Paper;
  readonly words: RecordText;
  readonly protocol: ProtocolText;
  readonly text: Messages;
  readonly options: Given;
  readonly given: SheetElection;
  readonly election: Election;
  readonly admission: Admission;
  readonly explanation: Explanation;
  /** Each list's seats. No tie is open. */
  readonly result: readonly number[];
  /** The lists that the record shows. In a table of districts, one without votes did not stand. */
  readonly lists: readonly number[];
  readonly votesFormat: string;

  /** By list. Only those of the lists that are shown get a place. */
  readonly votes: readonly Field[];
  readonly seats: readonly Field[];
  readonly lots: readonly (Field | undefined)[];
  /** By district. */
  readonly districtVotes: readonly Field[];
  readonly districtSeats: readonly Field[];
  readonly allVotes: Field;
  private readonly shown: ReadonlySet<number>;

  constructor(
    { votes, seats, method, options }: Arguments,
    readonly language: Language,
  ) {
    this.words = textOf(language).record;
    this.protocol = protocolText[language];
    this.text = messages[language];
    this.paper = new Paper(this.words);

    const call = new Call("APPORTION", [votes, seats, method, options], language);
    call.readOptions();
    const given = (this.given = readElection(call));
    const input = [given.counts, given.seats, given.method, given.rules] as const;
    this.options = call.options;
    this.election = new Election(...input);
    this.admission = new Admission(this.election);
    this.explanation = explain(...input);
    this.result = this.explanation.outcome.fewest;
    const isNamed = (list: number): boolean => !this.hasDistricts && given.naming.label("names", list) !== "";
    this.lists = indices(given.votes.length).filter(
      (list) => given.votes[list] > 0 || this.result[list] > 0 || isNamed(list),
    );
    this.shown = new Set(this.lists);

    this.votesFormat = formatForAll(given.votes);
    this.votes = given.votes.map((count) => new Field(count, this.votesFormat));
    this.seats = this.result.map((count) => figure(count));
    const { ties, lots } = given.rules;
    const drawn = typeof ties === "object" ? ties : lots;
    this.lots = given.votes.map((_, list) => {
      const lot = this.shown.has(list) ? drawn?.[list] : undefined;
      return lot === undefined ? undefined : figure(lot);
    });
    const byDistrict = this.election.listsByDistrict;
    this.districtVotes = byDistrict.map((lists) => new Field(this.votesOf(lists), this.votesFormat));
    this.districtSeats = given.seats.map((count) => new Field(count, FORMATS.whole));
    this.allVotes = new Field(this.countOf(this.lists), this.votesFormat);
  }

  get hasDistricts(): boolean {
    return this.given.seats.length > 1;
  }

  get isBiproportional(): boolean {
    return this.given.method === "biproportional";
  }

  among(lists: readonly number[]): number[] {
    return lists.filter((list) => this.shown.has(list));
  }

  /** A party's lists, less the excluded ones. */
  listsOfParty(party: number): number[] {
    return this.among(this.election.listsByParty[party]).filter((list) => !this.admission.isExcluded(list));
  }

  countOf(lists: readonly number[]): number {
    return this.election.votes.pool([lists]).values[0];
  }

  votesOf(lists: readonly number[]): () => string {
    return sum(this.among(lists).map((list) => this.votes[list]));
  }

  seatsOf(lists: readonly number[]): () => string {
    return sum(this.among(lists).map((list) => this.seats[list]));
  }

  /** The votes as the biproportional method weighs them. */
  votersOf(lists: readonly number[]): () => string {
    const { weighting } = this.given.rules;
    if (weighting === "none") return this.votesOf(lists);
    const voters = this.among(lists).flatMap((list): Operand[] => {
      const district = this.election.districtOf(list);
      const quotient = term`${this.votes[list]}/${this.districtSeats[district]}`;
      if (this.given.seats[district] === 0) return [];
      return [weighting === "rounded" ? term`ROUND(${quotient},0)` : quotient];
    });
    return sum(voters);
  }

  name = (list: number): string => this.given.naming.name(this.text, list);
  nameWithDistrict = (list: number): string => this.given.naming.list(this.text, list);
  partyName = (party: number): string => this.given.naming.party(this.text, party);
  districtName = (district: number): string => this.given.naming.district(this.text, district);
}
