import type { Division } from "../../../core";
import type { Draft } from "../draft";
import { FORMATS, Field, all, figure, spanOf, term, type Term } from "../fields";
import type { Sharer } from "./sharers";

/** One of the things that decide a tie. */
interface Criterion {
  readonly heading: string;
  readonly isLowerBetter?: boolean;
  of(sharer: Sharer): { value: number; field: Field } | undefined;
}

function criteriaOf(
  draft: Draft,
  { contest }: Pick<Division, "contest">,
  sharers: readonly Sharer[],
  house: Field,
): Criterion[] {
  const { heads } = draft.protocol;
  const { ties } = draft.given.rules;
  const { values, totalWeight } = contest.votes;
  const total = term`SUM(${spanOf(sharers.map(({ votes }) => votes))})`;
  const votes: Criterion = {
    heading: heads.votes,
    of: (own) => ({
      value: values[own.position],
      field: new Field(term`${own.votes}`, own.votes.numberFormat),
    }),
  };
  const remainder: Criterion = {
    heading: heads.remainder,
    of: (own) => ({
      value: values[own.position] % (Math.floor(totalWeight / (contest.seats + 1)) + 1),
      field: new Field(term`MOD(${own.votes},INT(${total}/(${house}+1))+1)`, own.votes.numberFormat),
    }),
  };
  const order: Criterion = {
    heading: draft.words.order,
    isLowerBetter: true,
    of: (own) => {
      const value = Math.min(...own.contenders()) + 1;
      return { value, field: figure(value) };
    },
  };
  const lot: Criterion = {
    heading: draft.words.lot,
    isLowerBetter: true,
    of: (own) => {
      const drawn = own.contenders().flatMap((list) => draft.lots[list] ?? []);
      const [lowest] = drawn.sort((a, b) => Number(a.content) - Number(b.content));
      return (
        lowest && { value: Number(lowest.content), field: new Field(term`${lowest}`, lowest.numberFormat) }
      );
    },
  };
  const rules = { votes: [votes], swiss: [remainder, votes], order: [order], flag: [] };
  return [...(typeof ties === "string" ? rules[ties] : []), ...(draft.lots.some(Boolean) ? [lot] : [])];
}

/** Those who got a tied seat go before those who did not, by the rule for ties and then by the lot. */
export function proveTie(
  draft: Draft,
  division: Omit<Division, "group">,
  sharers: readonly Sharer[],
  house: Field,
): void {
  const { paper, words, protocol } = draft;
  const { knot, result } = division;
  const tied = sharers.filter(({ position }) => knot.fewest[position] < knot.most[position]);
  if (tied.length === 0) return;
  const criteria = criteriaOf(draft, division, sharers, house);
  const rows = tied.map((sharer) => ({
    sharer,
    isWinner: sharer.held > knot.fewest[sharer.position],
    keys: criteria.map((criterion) => criterion.of(sharer)),
  }));
  type Contender = (typeof rows)[number];
  /** Each criterion that both have: how far the first leads, as a number and as a formula. */
  const leads = (one: Contender, other: Contender): [number, Term][] =>
    criteria.flatMap(({ isLowerBetter }, at): [number, Term][] => {
      const [a, b] = isLowerBetter ? [other.keys[at], one.keys[at]] : [one.keys[at], other.keys[at]];
      return a && b ? [[a.value - b.value, term`ROUND(${a.field}-${b.field},6)`]] : [];
    });
  const lead = (one: Contender, other: Contender): number =>
    leads(one, other).find(([by]) => Math.abs(by) > 1e-6)?.[0] ?? 0;
  const goesBefore = (one: Contender, other: Contender): Term =>
    leads(one, other).reduceRight((rest, [, by]) => term`IF(${by}=0,${rest},${by}>0)`, term`FALSE`);

  const [winners, losers] = [true, false].map((side) => rows.filter(({ isWinner }) => isWinner === side));
  const isOpen = tied.some(({ position }) => result.fewest[position] < result.most[position]);
  if (isOpen || !winners.every((winner) => losers.every((loser) => lead(winner, loser) > 0)))
    return paper.sentence(isOpen ? protocol.harmless : words.proofs.tieAsStated);

  paper.sentence(words.proofs.tie);
  paper.table([protocol.heads.list, ...criteria.map(({ heading }) => heading), words.tiedSeat]);
  for (const row of [...winners, ...losers]) {
    const { name, seats, position } = row.sharer;
    const further = new Field(term`${seats}-${knot.fewest[position]}`, FORMATS.whole);
    paper.line(
      [name, ...row.keys.map((key) => key?.field), further],
      row.isWinner
        ? all(term`${further}=1`, ...losers.map((loser) => goesBefore(row, loser)))
        : term`${further}=0`,
    );
  }
}
