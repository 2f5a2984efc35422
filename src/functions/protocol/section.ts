import {
  fifteenDigits,
  sumOf,
  tiedItems,
  type Claim,
  type Knot,
  type Section,
  type Working,
} from "../../core";
import type { Messages } from "../../text/formulas";
import { enumeration } from "../errors/enumeration";
import type { ElectionNaming } from "../input/naming";
import type { SheetElection } from "../input/read";
import { brief, type Writer } from "./writer";

const FIRST_SEATS = [0, 1, 2, 3];

export function participantNames(text: Messages, naming: ElectionNaming, section: Section): string[] {
  return section.participants.map(({ kind, lists: [first] }, position) => {
    if (kind === "alliance") return text.alliance(naming.label("alliances", first));
    if (kind === "sub-alliance") return text.subAlliance(naming.label("sub-alliances", first));
    return kind === "party" ? naming.party(text, position) : naming.name(text, first);
  });
}

/** Writes how one set of seats is divided: the first distribution, the steps, and the certificate. */
export class SectionWriter {
  private readonly working: Working;
  private readonly names: string[];
  /** Those who have votes. A party below the quorum has none here. */
  private readonly present: number[];
  /** Those who have left in an advance round, and have no remainder. */
  private readonly gone: Set<number>;

  constructor(
    private readonly out: Writer,
    private readonly election: SheetElection,
    private readonly section: Section,
  ) {
    this.working = section.working();
    this.gone = new Set(this.working.advance.flatMap((round) => round.leaving));
    this.present = section.participants.flatMap(({ votes }, position) => (votes > 0 ? [position] : []));
    this.names = participantNames(out.text, election.naming, section);
  }

  /** `isWhole`: the protocol has no other section, so that this one's verdict is the result's. */
  write(isWhole: boolean): void {
    const { out, section } = this;
    out.fact(out.words.heads.votes, section.votes);
    out.fact(out.words.heads.seats, section.seats);
    this.alliances();
    this.advance();
    this.firstDistribution();
    this.steps();
    this.closing();
    this.verdict(isWhole);
  }

  private votesOf(member: number): number {
    return this.section.participants[member].votes;
  }

  private named(members: readonly number[]): string {
    return enumeration(this.out.text, members, (member) => this.names[member]);
  }

  private alliances(): void {
    const { out, election } = this;
    this.section.participants.forEach(({ kind, lists }, member) => {
      if (kind !== "alliance" && kind !== "sub-alliance") return;
      out.sentence(
        `${this.names[member]}: ${enumeration(out.text, lists, (list) => election.naming.name(out.text, list))}`,
      );
    });
  }

  private advance(): void {
    const { words } = this.out;
    const { heads } = words;
    const rows = this.working.advance.flatMap(({ votes, seats, quota, leaving }) =>
      leaving.map((member) => [this.names[member], this.votesOf(member), quota, votes, seats]),
    );
    if (rows.length > 0) this.out.sentence(words.advance);
    this.out.table([heads.list, heads.votes, heads.votesPerSeat, heads.votesLeft, heads.seatsLeft], rows);
  }

  private firstDistribution(): void {
    const { out, section } = this;
    const { words } = out;
    const { heads } = words;
    const { opening, basis, votesPerSeat, first, advance } = this.working;
    const last = advance.at(-1);
    const [votes, seats] = [fifteenDigits(last?.votes ?? section.votes), last?.seats ?? section.seats];
    const formulas = {
      hare: `${votes} ÷ ${seats}`,
      droop: `⌊${votes} ÷ ${seats + 1}⌋ + 1`,
      cantons: `⌊${votes} ÷ ${seats}⌋ + 1`,
      slovak: `≈ ${votes} ÷ ${seats + 1}`,
      own: "",
    };
    out.fact(
      opening === "electoral-number" ? heads.electoralNumber : heads.votesPerSeat,
      votesPerSeat,
      formulas[basis],
    );

    const { divisorAt, scale } = section;
    const marks = divisorAt ? FIRST_SEATS.map((held) => brief(divisorAt(held) / scale)).join(", ") : "";
    out.sentence(opening === "method-rounding" ? words.methodRounding(marks) : words.openings[opening]);
    if (basis === "cantons" || basis === "slovak") out.sentence(words.equalRemainders[basis]);
    const { min, max } = this.election.rules;
    if (min !== undefined || max !== undefined) out.sentence(words.bounded);
    out.table(
      [heads.list, heads.votes, heads.share, heads.first, ...(divisorAt ? [] : [heads.remainder])],
      this.present.map((member) => {
        const remainder = divisorAt || this.gone.has(member) ? [] : [this.working.remainders[member]];
        return [
          this.names[member],
          this.votesOf(member),
          this.votesOf(member) / votesPerSeat,
          first[member],
          ...remainder,
        ];
      }),
    );
    out.fact(heads.distributed, undefined, undefined, sumOf(first));
  }

  private steps(): void {
    const { out } = this;
    const { words } = out;
    const { heads } = words;
    const { steps } = this.working;
    if (steps.length === 0) return;
    const { divisorAt } = this.section;
    const adding = steps[0].direction > 0;
    out.sentence(words.steps[divisorAt ? "quotient" : "remainder"][adding ? "add" : "remove"]);
    out.table(
      [
        adding ? heads.seatTo : heads.seatFrom,
        heads.votes,
        ...(divisorAt ? [heads.divisor, heads.quotient] : [heads.remainder]),
        heads.seatsAfter,
      ],
      steps.map(({ member, seatsAfter, strength }) => {
        const divisor = divisorAt ? [divisorAt(adding ? seatsAfter - 1 : seatsAfter)] : [];
        return [this.names[member], this.votesOf(member), ...divisor, strength, seatsAfter];
      }),
    );
  }

  private closing(): void {
    const { out, section } = this;
    const { heads } = out.words;
    const { closing } = this.working;
    const { divisorAt } = section;
    if (divisorAt)
      out.sentence(out.words.quotients(FIRST_SEATS.map((held) => brief(divisorAt(held))).join(", ")));
    const claims = divisorAt
      ? [heads.lastQuotient, heads.nextQuotient]
      : [heads.lastRemainder, heads.nextRemainder];
    out.table(
      [heads.list, heads.votes, heads.seats, ...claims],
      this.present.map((member) => [
        this.names[member],
        this.votesOf(member),
        out.seats(section.result.fewest[member], section.result.most[member]),
        closing[member].last,
        this.gone.has(member) ? undefined : closing[member].next,
      ]),
    );
  }

  private verdict(isWhole: boolean): void {
    const { out, section } = this;
    const { words } = out;
    const { weakestWon: won, strongestLost: lost } = this.working.certificate;
    const claim = (own: Claim, other: Claim): string =>
      `${brief(own.strength, other.strength)} (${this.named(own.members)})`;
    out.sentence(
      won && lost ? words.certificate(claim(won, lost), claim(lost, won)) : words.certificateOfBounds,
    );

    const { fitting, ruled, result } = section;
    const knot = fitting ?? section.knot;
    const tie = (open: Knot): [string, number] => [
      this.named(tiedItems(open)),
      section.seats - sumOf(open.fewest),
    ];
    const winners = (before: Knot, after: Knot): string =>
      this.named(tiedItems(before).filter((member) => after.fewest[member] > before.fewest[member]));
    const [tied, afterRule, open] = [knot, ruled, result].map((stage) => tiedItems(stage).length);
    if (fitting) {
      out.sentence(out.text.tie.seats(...tie(section.knot)));
      out.sentence(words.fitted);
      if (tied === 0) return;
    }
    if (tied === 0) return out.sentence(isWhole ? words.unique : words.uniqueHere);
    if (open < tied) out.sentence(out.text.tie.seats(...tie(knot)));
    const [byRule, byLot] = [winners(knot, ruled), winners(ruled, result)];
    if (byRule) out.sentence(words.tieBroken[this.election.rules.ties as "order"](byRule));
    if (open < afterRule && afterRule < tied) out.sentence(words.leftOpen(...tie(ruled)));
    if (byLot) out.sentence(words.tieBroken.lot(byLot));
    if (open > 0) out.sentence(words.lot(...tie(result)));
    if (open > 0 && isWhole && this.election.rules.ties === "swiss") out.sentence(out.text.tie.swissAdvice);
  }
}
