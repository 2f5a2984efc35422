import { districtOf, partyOf, valueFor, type Claim, type Section, type Source } from "../../core";
import { brief, type Reasoning } from "../../functions";
import { textOf } from "../../text";
import type { WhyText } from "../../text/en/why";
import { messages, protocolText } from "../../text/formulas";
import type { Language } from "../../text/languages";
import type { NumberFormats } from "../ui/numbers";
import { seatsText } from "../ui/seat-range";
import { memberNames, pathOf } from "./sections";

/** Why a list has its seats, in sentences with the figures. */
export class Reasons {
  private readonly words: WhyText;
  private readonly and: Intl.ListFormat;

  constructor(
    private readonly reasoning: Reasoning,
    private readonly language: Language,
    private readonly numbers: NumberFormats,
  ) {
    this.words = textOf(language).why;
    this.and = new Intl.ListFormat(language);
  }

  /** A paragraph for each stage. */
  of(list: number): string[] {
    const { explanation } = this.reasoning;
    const barred = explanation.bars[list] ? [this.barred(list)] : [];
    const path = pathOf(this.reasoning, list).filter(
      ([section, member]) => section.participants[member].votes > 0,
    );
    const divisions = path.map(([section, member]) => this.division(section, member).join(" "));
    return [...barred, ...divisions, ...(barred.length > 0 ? [] : this.cell(list)), ...this.stages(list)];
  }

  private name(list: number): string {
    return this.reasoning.election.naming.name(messages[this.language], list);
  }

  private figure(value: number, other?: number): string {
    return Number.isFinite(value) ? this.numbers.count(Number(brief(value, other))) : "∞";
  }

  private barred(list: number): string {
    const { words, numbers } = this;
    const { votes, rules } = this.reasoning.election;
    const [name, bar] = [this.name(list), this.reasoning.explanation.bars[list]];
    if (bar === "excluded" || bar === "no-votes") return words[bar](name);
    if (bar === "threshold-votes" || (bar === "threshold" && !valueFor(rules.threshold, list)))
      return words.tooFew(
        name,
        numbers.count(valueFor(rules.thresholdVotes, list) ?? 0),
        numbers.count(votes[list]),
      );
    if (bar === "national-threshold" && rules.quorumBase === "voters") return words.fewVoters(name);

    const sum = (counts: (other: number) => boolean): number =>
      votes.reduce((all, count, other) => all + (counts(other) ? count : 0), 0);
    const isOwn = (other: number): boolean =>
      partyOf(rules, other) === partyOf(rules, list) && !valueFor(rules.exclude, other);
    const [own, all, needed] =
      bar === "threshold"
        ? [votes[list], sum((other) => districtOf(rules, other) === districtOf(rules, list)), rules.threshold]
        : [sum(isOwn), sum(() => true), rules.nationalThreshold];
    const [percent, threshold] = [(100 * own) / all, 100 * (valueFor(needed, list) ?? 0)];
    const sentence = bar === "threshold" ? words.underThreshold : words.underNational;
    return sentence(
      numbers.count(all),
      name,
      numbers.count(own),
      this.figure(percent, threshold),
      this.figure(threshold),
    );
  }

  private division(section: Section, member: number): string[] {
    const { words, numbers } = this;
    const { participants, result, knot, divisorAt, place } = section;
    const names = memberNames(this.reasoning, section, this.language);
    const { kind, lists, votes } = participants[member];
    const [fewest, most] = [result.fewest[member], result.most[member]];
    const { closing, certificate, votesPerSeat } = section.working();
    const intro = [
      ...(place.nation ? [words.nationally] : kind === "party" ? [words.upper] : []),
      ...(kind.endsWith("alliance")
        ? [words.allied(this.and.format(lists.map((list) => this.name(list))))]
        : []),
      words.gets(
        numbers.count(section.seats),
        names[member],
        seatsText({ fewest, most }, numbers),
        this.figure(votes),
      ),
      ...(divisorAt ? [] : [words.quotas(this.figure(votesPerSeat), this.figure(votes / votesPerSeat))]),
    ];
    if (knot.fewest[member] < knot.most[member]) return [...intro, ...this.tie(section, member, names)];

    const { last, next } = closing[member];
    const { weakestWon, strongestLost } = certificate;
    const rival = (claim: Claim, own: number): string =>
      `${this.figure(claim.strength, own)} (${this.and.format(claim.members.slice(0, 3).map((other) => names[other]))})`;
    const sum = (held: number, own: number, claim: Claim): string =>
      (divisorAt ? `${this.figure(votes)} ÷ ${this.figure(divisorAt(held))} = ` : "") +
      this.figure(own, claim.strength);
    if (participants.length === 1) return intro;
    const said = divisorAt ? words.quotient : words.remainder;
    // A whole quota needs no defence, and a remainder that has won no second look.
    const showsLast = last !== undefined && strongestLost && (divisorAt || last < 1);
    const showsNext =
      next !== undefined && weakestWon && (divisorAt || (next >= 0 && weakestWon.strength < 1));
    return [
      ...intro,
      ...(showsLast ? [said.won(sum(fewest - 1, last, strongestLost), rival(strongestLost, last))] : []),
      ...(showsNext ? [said.lost(sum(fewest, next, weakestWon), rival(weakestWon, next))] : []),
    ];
  }

  private tie(
    { participants, knot, ruled, result, divisorAt }: Section,
    member: number,
    names: string[],
  ): string[] {
    const { words } = this;
    const rivals = names.flatMap((_, other) =>
      other !== member && knot.fewest[other] < knot.most[other] ? other : [],
    );
    const shown = rivals.slice(0, 3);
    const sumOf = (other: number): string =>
      `${this.figure(participants[other].votes)} ÷ ${this.figure(divisorAt?.(knot.fewest[other]) ?? 1)}`;
    const others =
      this.and.format(shown.map((other) => names[other])) + (rivals.length > shown.length ? ", …" : "");
    const by = ruled.fewest[member] === ruled.most[member] ? "rule" : "lot";
    const verdict = result.fewest[member] > knot.fewest[member] ? words.wins[by] : words.loses[by];
    return [
      divisorAt ? words.tied(others, [member, ...shown].map(sumOf).join(" = ")) : words.tiedRemainder(others),
      result.fewest[member] < result.most[member] ? words.open : verdict,
    ];
  }

  private cell(list: number): string[] {
    const { election, explanation } = this.reasoning;
    const { votes, rules } = election;
    const cells = explanation.cells?.();
    const [district, party] = [
      cells?.districts[districtOf(rules, list)],
      cells?.parties[partyOf(rules, list)],
    ];
    if (!cells || !district || !party) return [];
    const quotient = votes[list] / (district.divisor * party.divisor);
    const { count } = this.numbers;
    const sum = `${count(votes[list])} ÷ (${count(district.divisor)} × ${count(party.divisor)}) = ${this.figure(quotient, Math.floor(quotient) + 0.5)}`;
    const seats = seatsText(
      { fewest: explanation.outcome.fewest[list], most: explanation.outcome.most[list] },
      this.numbers,
    );
    const isRaised = cells.winners.includes(list) && quotient < 0.5;
    return [`${this.words.cell(sum)} ${isRaised ? this.words.winner : this.words.rounds(seats)}`];
  }

  private stages(list: number): string[] {
    const { election, explanation } = this.reasoning;
    const { course } = explanation;
    if (!course) return [];
    const protocol = protocolText[this.language];
    const own = course.steps.flatMap((step) => {
      if (
        step.stage === "division" ||
        step.stage === "tie" ||
        /^(qualified|owed|placed-region)/.test(step.stage)
      )
        return [];
      const isOwn = (other: number): boolean =>
        step.level === "list"
          ? other === list
          : partyOf(election.rules, other) === partyOf(election.rules, list);
      const entries = step.entries.filter((entry) => isOwn(entry.list));
      const figures = entries
        .flatMap(({ figure }) => (figure === undefined ? [] : this.figure(figure)))
        .slice(0, 5);
      const told = figures.length > 0 ? ` ${this.name(list)}: ${figures.join("; ")}.` : "";
      return entries.length > 0 ? protocol.stages[step.stage](this.figure(step.amount)) + told : [];
    });
    const hasTiers = election.rules.levellingSeats !== undefined;
    const parts = (Object.entries(course.sources) as [Source, number[]][]).flatMap(([source, seats]) =>
      seats[list] === 0
        ? []
        : `${protocol.sources[source === "share" && hasTiers ? "district" : source]} ${this.numbers.count(seats[list])}`,
    );
    return [...own, ...(parts.length > 0 ? [this.words.sources(this.name(list), parts.join(" · "))] : [])];
  }
}
