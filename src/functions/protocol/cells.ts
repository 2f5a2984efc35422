import { districtOf, partyOf, type CellSection, type DivisorRange, type Outcome } from "../../core";
import { enumeration } from "../errors/enumeration";
import type { SheetElection } from "../input/read";
import type { Figure, Writer } from "./writer";

/** With more lists than this, a second table of them all would not fit the limit of a result. */
const MOST_LISTED_TWICE = 10_000;

/** How each party's votes for the upper apportionment come about. */
export function writeVoters(
  out: Writer,
  { votes, seats, rules, naming }: SheetElection,
  standing: number[],
): void {
  const { words, text } = out;
  const { heads } = words;
  const { weighting = "exact", parties, districts } = rules;
  out.sentence(words.weighting[weighting]);
  if (weighting === "none" || !parties || !districts || standing.length > MOST_LISTED_TWICE) return;
  const lists = standing.filter((list) => seats[districts[list]] > 0).sort((a, b) => parties[a] - parties[b]);
  out.table(
    [heads.list, heads.votes, heads.districtSeats, heads.voters],
    lists.map((list) => {
      const voters = votes[list] / seats[districts[list]];
      return [
        naming.list(text, list),
        votes[list],
        seats[districts[list]],
        weighting === "rounded" ? Math.round(voters) : voters,
      ];
    }),
  );
}

/** The lower apportionment: the divisors, and each cell with the one division that checks it. */
export function writeCells(
  out: Writer,
  election: SheetElection,
  outcome: Outcome,
  cells: CellSection,
  standing: number[],
): void {
  const { words, text } = out;
  const { heads } = words;
  const { votes, seats, rules, naming } = election;
  const rowsOf = (
    ranges: (DivisorRange | undefined)[],
    kind: "district" | "party",
    totals: Figure[],
  ): Figure[][] =>
    ranges.flatMap((range, index) =>
      range ? [[naming[kind](text, index), totals[index], range.divisor]] : [],
    );

  out.title(words.lowerApportionment);
  out.sentence(words.cellRule);
  out.table(
    [words.levels.district, heads.seats, heads.districtDivisor],
    rowsOf(cells.districts, "district", seats),
  );
  out.table(
    [words.levels.party, heads.seats, heads.partyDivisor],
    rowsOf(cells.parties, "party", cells.partySeats),
  );

  const winners = new Set(cells.winners);
  const ordered = standing
    .filter((list) => cells.districts[districtOf(rules, list)])
    .sort((a, b) => districtOf(rules, a) - districtOf(rules, b));
  let raised = false;
  const rows = ordered.map((list) => {
    const [district, party] = [cells.districts[districtOf(rules, list)], cells.parties[partyOf(rules, list)]];
    const divisor = (district?.divisor ?? NaN) * (party?.divisor ?? NaN);
    const asWinner = winners.has(list) && votes[list] / divisor < 0.5;
    raised ||= asWinner;
    const name = naming.list(text, list) + (asWinner ? " *" : "");
    return [
      name,
      votes[list],
      divisor,
      votes[list] / divisor,
      out.seats(outcome.fewest[list], outcome.most[list]),
    ];
  });
  out.table([heads.list, heads.votes, heads.bothDivisors, heads.quotient, heads.seats], rows);
  if (raised) out.sentence(words.districtWinner);
  const named = (lists: number[]): string => enumeration(text, lists, (list) => naming.list(text, list));
  if (cells.byRule.length > 0) out.sentence(words.tieBroken[rules.ties as "order"](named(cells.byRule)));
  if (cells.byLot.length > 0) out.sentence(words.tieBroken.lot(named(cells.byLot)));
}
