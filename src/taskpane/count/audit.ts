import { CellError, type Standings } from "../../functions";
import { across, intersect, isSameArea, sizeOf, type Area, type Axis, type Book } from "../../sheet";
import { sum } from "../../tables";
import { placesAxis, type Election } from "../call/election";
import { isArea, marksOf } from "../call/marks";
import { resultsOn, scopeOf, type Placed } from "../call/placed";
import { argumentAreas, cellsBehind } from "../call/resolve";
import { ballotsOf, missedTotals } from "./ballots";
import { checkOf, isLate } from "./check";
import { coverOf } from "./cover";
import { strayFractions } from "./fractions";
import { countsOf } from "./trace";
import { Neighbourhood } from "./neighbours";
import { type Neighbour, CountTable, type Strip, type TableCell } from "./table";
import { placesInStrips, placesInTally } from "./places";
import { totalsInside } from "./totals";
import type { Audit } from "./audit-types";

/** Undefined where the votes are no cells. `more` is set aside beyond what the formula's check names. */
export function auditOf(
  book: Book,
  placed: Placed,
  election: Election,
  result: Standings | CellError,
  more: readonly Area[] = [],
): Audit | undefined {
  const scope = scopeOf(book, placed);
  const votes = cellsBehind(placed.call.parameters[0], scope);
  if (!votes) return undefined;
  const addUp = placesAxis(election);
  const table = new CountTable(book, countsOf(book, votes, addUp));
  const { block, axes, added } = table.counts;

  const check = checkOf(book, placed.cell);
  const aside = [...(check?.aside ?? []), ...more];
  const outstanding = marksOf(book, placed.cell, "outstanding").filter(isArea);
  const own = [...resultsOn(book, block.sheet), ...argumentAreas(placed.call, scope), ...outstanding];
  const house =
    result instanceof CellError
      ? sum(election.seats?.flat().map((cell) => Number(cell) || 0) ?? [])
      : result.seats;
  const neighbourhood = new Neighbourhood(
    table,
    { own, aside, seats: house, isLate: (strip) => check !== undefined && isLate(check, strip) },
    scope,
  );
  const along = (axis: Axis): Neighbour[] => (axes.includes(axis) ? neighbourhood.along(axis) : []);
  const neighbours = { row: along("row"), column: along("column") };

  const districts =
    result instanceof CellError ? Math.min(2, election.seats?.flat().length ?? 1) : result.districts.length;
  const seats = Number(election.seats?.[0][0]) || 1;
  const isByStrips = added !== undefined && districts === 1;
  const { checked, unchecked } = isByStrips
    ? ballotsOf(table.counted(added), neighbours[across(added)], seats)
    : { checked: [], unchecked: [] };
  const [line] = !added && axes.length === 1 && districts === 1 ? table.counted(across(axes[0])) : [];
  const outside = neighbours[axes[0]].filter(({ role, area }) => role !== "total" || !intersect(area, block));
  const stated = line ? ballotsOf([line], outside, seats).checked : [];
  const districtOf = result instanceof CellError ? [] : result.lists.map(({ district }) => district);
  const [tally] = marksOf(book, placed.cell, "reported").filter(isArea);
  const places =
    (isByStrips ? placesInStrips(table, checked, addUp !== undefined || tally !== undefined) : undefined) ??
    (tally && placesInTally(table, tally, scope, districts, districtOf));
  const inRole = (wanted: Neighbour["role"]): Strip[] =>
    axes.flatMap((axis) => neighbours[axis].filter(({ role }) => role === wanted));
  const { skipped, twice } = coverOf(table);
  const isSpared = (cell: TableCell): boolean =>
    neighbourhood.isDerived(cell) ||
    aside.some((each) => isSameArea(each, cell.area)) ||
    own.some((each) => intersect(each, cell.area));

  return {
    table,
    neighbours,
    uncounted: inRole("uncounted"),
    unproven: inRole("unproven"),
    skipped: skipped.filter((cell) => !isSpared(cell)),
    spared: skipped.filter(isSpared),
    twice,
    fractions: strayFractions(table, aside),
    totals: axes
      .flatMap((axis) => totalsInside(table, axis, scope))
      .filter(({ area }) => !aside.some((each) => intersect(each, area) && sizeOf(each) <= sizeOf(area))),
    places,
    stated,
    missed: line ? missedTotals(line, stated) : [],
    ballots: places ? checked : [],
    unchecked: places ? unchecked : [],
    check,
  };
}
