import { CellError, type Cell } from "../../functions/cell";
import type { OptionName } from "../../functions/options/declarations";
import type { Area } from "../../sheet/workbook";
import { withRule, type Call } from "./call";
import { hasOption, readElection, standingsOf, withOption, type Election } from "./election";
import { referenceTo } from "./references";
import { Unreadable, areaOf, attempt, readValues, type Scope } from "./resolve";

export interface Labelled {
  readonly call: Call;
  readonly election: Election;
}

async function lend(option: OptionName, area: Area, to: Labelled, scope: Scope): Promise<Labelled> {
  if (area.row < 0 || area.column < 0) return to;
  const labels = await attempt(readValues(area, scope));
  const isLabel = (cell: Cell): boolean => typeof cell === "string" && /[^\d\s'’.,%–—-]/.test(cell);
  if (labels instanceof Unreadable || !labels.flat().every(isLabel)) return to;
  return {
    call: withRule(to.call, option, referenceTo(area, scope.sheet, scope.sheets)),
    election: withOption(to.election, option, labels),
  };
}

/**
 * Reads a formula of seats. One that was typed by hand often has no `names`, so the labels beside its votes are
 * lent to it, for the views and the reports.
 */
export async function readLabelled(call: Call, scope: Scope): Promise<Labelled> {
  const election = await readElection(call, scope);
  const plain = { call, election };
  if (!election.seats || hasOption(election, "names") || hasOption(election, "districts")) return plain;
  const votes = await attempt(areaOf(call.parameters[0], scope));
  if (votes instanceof Unreadable) return plain;

  const left = { ...votes, column: votes.column - 1, columns: 1 };
  const above = { ...votes, row: votes.row - 1, rows: 1 };
  const hasDistricts = election.seats.flat().length > 1;
  const listsAreRows = hasDistricts ? election.seats.length === 1 : votes.columns === 1;
  const named = await lend("names", listsAreRows ? left : above, plain, scope);
  const labelled = hasDistricts ? await lend("districts", listsAreRows ? above : left, named, scope) : named;
  // Labels can be refused, as a row called "Total" is. The pane must not fail where the formula does not.
  const result = labelled === plain ? undefined : standingsOf(labelled.election, "en");
  return result instanceof CellError && result.code === "#VALUE!" ? plain : labelled;
}
