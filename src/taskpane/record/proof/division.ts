import { divisorOf, measureOf, strengthOf, type Division } from "../../../core";
import type { Draft } from "../draft";
import { FORMATS, Field, all, figure, spanOf, term, type Term } from "../fields";
import { claimOf } from "./claims";
import type { Sharer } from "./sharers";
import { proveTie } from "./tie";

/** Claims that differ by less than this part are level. Floating point is exact to about 1e-16. */
const LEVEL = 1e-14;

/**
 * The certificate as formulas: no claim that failed is as strong as one that won. Only those who are level in the
 * record may be level, and only on their own side, so that a seat cannot change hands within a tie.
 */
export function proveDivision(
  draft: Draft,
  division: Omit<Division, "group">,
  sharers: readonly Sharer[],
): void {
  const { paper, protocol, words } = draft;
  const { heads } = protocol;
  const { contest, knot } = division;
  const { divisors } = contest.method;
  const measure = measureOf(contest);
  const [votes, seats] = [sharers.map((each) => each.votes), sharers.map((each) => each.seats)];
  const house = figure(contest.seats);
  const claim = claimOf(draft, contest, votes, house);
  const format = divisors ? FORMATS.quotient : FORMATS.part;

  const rows = sharers.map((sharer) => {
    const { position, held } = sharer;
    const [lower, upper] = [measure.lower(position), measure.upper(position)];
    const isCapped = upper <= contest.seats;
    const [last, next] = [term`(${sharer.seats}-1)`, sharer.seats].map((k) => claim(sharer.votes, k));
    return {
      ...sharer,
      won: held > lower ? strengthOf(contest, measure, position, held - 1) : Infinity,
      lost: held < upper ? strengthOf(contest, measure, position, held) : -Infinity,
      last: new Field(term`IF(${sharer.seats}>${lower},${last},"")`, format),
      next: new Field(isCapped ? term`IF(${sharer.seats}<${upper},${next},"")` : next, format),
      bounds: [term`${sharer.seats}>=${lower}`, isCapped && term`${sharer.seats}<=${upper}`] as const,
    };
  });
  const weakestWon = Math.min(...rows.map(({ won }) => won));
  const strongestLost = Math.max(...rows.map(({ lost }) => lost));
  const size = divisors ? [weakestWon, strongestLost, 1].find(Number.isFinite) : contest.seats;
  const noise = Number(`1e${Math.ceil(Math.log10((size as number) * LEVEL))}`);
  const [lasts, nexts] = [spanOf(rows.map(({ last }) => last)), spanOf(rows.map(({ next }) => next))];
  const weakest = new Field(term`IF(COUNT(${lasts})>0,MIN(${lasts}),"")`, format);
  const strongest = new Field(term`IF(COUNT(${nexts})>0,MAX(${nexts}),"")`, format);
  const beats = (one: Field, other: Field, isLevel: boolean): Term =>
    term`IF(COUNT(${one},${other})<2,TRUE,${one}-${other}>${isLevel ? -noise : noise})`;

  const claims = divisors
    ? [heads.lastQuotient, heads.nextQuotient]
    : [heads.lastRemainder, heads.nextRemainder];
  paper.table([heads.list, heads.votes, heads.seats, ...claims]);
  for (const { name, votes, seats, last, next, won, lost, bounds } of rows) {
    paper.line(
      [name, votes, seats, last, next],
      all(
        ...bounds,
        beats(last, strongest, won - strongestLost < 2 * noise),
        beats(weakest, next, weakestWon - lost < 2 * noise),
      ),
    );
  }
  paper.total([words.total, undefined, house], term`SUM(${spanOf(seats)})=${house}`);
  paper.total([words.proofs.weakest, undefined, undefined, weakest]);
  paper.total([words.proofs.strongest, undefined, undefined, undefined, strongest]);
  if (divisors) {
    const divisor = figure(divisorOf(contest, knot).divisor, 6);
    const quotient = divisors.scale === 1 ? divisor : term`${divisor}/${divisors.scale}`;
    paper.total(
      [heads.divisor, divisor],
      all(
        term`IF(COUNT(${weakest})=0,TRUE,${weakest}-${quotient}>${-10 * noise})`,
        term`${quotient}-N(${strongest})>${-10 * noise}`,
      ),
    );
  }
  proveTie(draft, division, sharers, house);
}
