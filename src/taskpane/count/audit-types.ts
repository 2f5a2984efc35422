import type { Area, Axis } from "../../sheet";
import type { Ballots } from "./ballots";
import type { Cover } from "./cover";
import { type Neighbour, CountTable, type Strip, type TableCell } from "./table";
import type { Place } from "./places";
import type { Total } from "./totals";

/** A formula's counts, held against the table that they stand in. All of it is read off the sheet, and none is stored. */
export interface Audit extends Cover {
  readonly table: CountTable;
  readonly neighbours: Readonly<Record<Axis, readonly Neighbour[]>>;
  /** Figures that adjoin the counts and are left out. */
  readonly uncounted: readonly Strip[];
  /** Figures that came after the check was written, and that only look like no votes. */
  readonly unproven: readonly Strip[];
  /** Figures among the counts that no sum adds up, and rightly so. */
  readonly spared: readonly TableCell[];
  /** Missing where the votes need not be whole. */
  readonly fractions?: readonly TableCell[];
  /** Totals that are counted. */
  readonly totals: readonly Total[];
  /** Where each list has one count: the totals that are typed beside them, and those that they do not add up to. */
  readonly stated: readonly Ballots[];
  readonly missed: readonly Strip[];
  readonly places?: readonly Place[];
  readonly ballots: readonly Ballots[];
  /** Ballots against which the places cannot be checked. */
  readonly unchecked: readonly Strip[];
  readonly check?: Check;
}

/** A cell of the sheet's own functions that watches over a formula's counts while the pane is closed. */
export interface Check {
  readonly cell: Area;
  readonly formula: string;
  /** The cell of the formula that it watches. */
  readonly of: Area;
  /** The rows and columns of which the user has said that they are right as they are. */
  readonly aside: readonly Area[];
  /** What it takes for no votes. Missing where that was too much to list, and it watches the `edges` of the table. */
  readonly explained?: readonly Area[];
  readonly edges: readonly Area[];
  readonly isAlarmed: boolean;
}
