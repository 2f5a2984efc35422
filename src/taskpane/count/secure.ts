import { CellError, isBlank, type Cell, type Standings } from "../../functions";
import { cellsOf } from "../../sheet";
import type { Language } from "../../text/languages";
import { ask, withOption, withoutOptions, type Election } from "../call/election";
import { pairsOf, partyPairsOf, type SecureSeats } from "../live/rows";
import type { Audit } from "./audit-types";
import type { Count } from "./count";
import { isGrave, type Finding } from "./findings";
import type { Place } from "./places";
import { numberIn, totalOf } from "./table";

/** Why no seat is called secure, although the votes outstanding are given. */
export type Withheld = "findings" | "partial" | "waiting";

/** What secure seats may rest on. */
export interface Basis {
  readonly election: Election;
  readonly outstanding: Cell[][];
  /** The votes outstanding, where the table shows that there are more than were given. */
  readonly raisedTo?: number;
}

/** NaN for text that is no number, which must not pass for no votes. */
const numberOf = (cell: Cell): number => (isBlank(cell) ? 0 : (numberIn(cell) ?? NaN));

/** The votes less those of some polling places. */
function without(election: Election, { table }: Audit, places: readonly Place[]): Election {
  const { votes: area, sums } = table.counts;
  const left = new Map(
    places.flatMap(({ cells }) =>
      cells.map(({ area: { row, column }, number }) => [`${row} ${column}`, number ?? 0]),
    ),
  );
  const votes = election.votes?.map((cells, row) =>
    cells.map((cell, column) => {
      if (!sums) return left.has(`${area.row + row} ${area.column + column}`) ? 0 : cell;
      const added = sums[row * area.columns + column]?.cells.flatMap(cellsOf) ?? [];
      return added.reduce(
        (rest, each) => rest - (left.get(`${each.row} ${each.column}`) ?? 0),
        numberOf(cell),
      );
    }),
  );
  return { ...election, votes: votes ?? null };
}

/**
 * Only the places that have reported count. A partial one may hold a slip, so all of its ballots are taken as
 * still to come; without ballots, nothing bounds it.
 */
export function basisOf(
  { election, audit }: Count,
  findings: readonly Finding[],
  given: Cell[][],
): Basis | Withheld {
  if (findings.some(isGrave)) return "findings";
  const stated = given.flat().reduce<number>((sum, cell) => sum + numberOf(cell), 0);
  if (stated === 0 && findings.some(({ kind }) => kind === "absent")) return "findings";
  const open = audit?.places?.filter(({ state }) => state !== "reported") ?? [];
  if (!audit || open.length === 0) return { election, outstanding: given };
  const partial = open.filter(({ state }) => state === "partial");
  const isOneNumber = given.flat().length === 1 && election.seats?.flat().length === 1;
  // Counts above the ballots show that one of the two is wrong, and not which.
  const isUnbounded = ({ capacity, cells }: Place): boolean =>
    capacity === undefined || totalOf(cells) > capacity;
  if (partial.length > 0 && (!isOneNumber || partial.some(isUnbounded))) return "partial";
  if (stated === 0 && open.some(isUnbounded)) return "waiting";
  // The function says what is wrong with a number that is negative or none.
  if (!isOneNumber || !(stated >= 0)) return { election, outstanding: given };

  const counted = partial.reduce((sum, { cells }) => sum + totalOf(cells), 0);
  const byBallots = open.reduce((sum, { capacity = 0 }) => sum + capacity, 0);
  const outstanding = Math.max(stated + counted, byBallots);
  if (outstanding === stated) return { election, outstanding: given };
  return { election: without(election, audit, partial), outstanding: [[outstanding]], raisedTo: outstanding };
}

export function secureSeatsOf(
  { election, outstanding }: Basis,
  standings: Standings,
  language: Language,
): SecureSeats | CellError {
  // A lot holds for the votes that it was drawn for, so it secures nothing while more can come.
  const isFinal = outstanding.flat().every((cell) => numberOf(cell) === 0);
  const ruled = isFinal ? election : withoutOptions(election, (option) => option === "lots");
  const byParty = standings.method === "biproportional";
  const result = ask(
    "APPORTION_SECURE",
    byParty ? withOption(ruled, "by", [["party"]]) : ruled,
    language,
    outstanding,
  );
  if (result instanceof CellError) return result;
  return byParty ? { parties: partyPairsOf(result, standings) } : { lists: pairsOf(result, standings) };
}
