import { textOf, type Spot } from "../grid";
import { labelsAt } from "./labels";
import type { Corrections, Doubt, FieldRole, LineRole } from "../reading";
import type { Strip } from "../survey/strip";
import { seatsInLabel } from "../words/words";

/** A reading in the making. */
export interface Draft {
  readonly lines: Strip[];
  readonly fields: Strip[];
  readonly lineRoles: LineRole[];
  readonly fieldRoles: FieldRole[];
  readonly doubts: Doubt[];
  readonly said: Corrections;
  /** Whether the sheet gives seats for districts with these labels. */
  readonly hasSeats: (districts: Spot[]) => boolean;
  lists: number[];
}

export const spotsOf = (strip: Strip, places: number[]): Spot[] => labelsAt(strip.spots, places, true);
export const examplesOf = (labels: Spot[]): string[] =>
  [...new Set(labels.map(textOf))].filter(Boolean).slice(0, 3);

export function seatsKnown({ hasSeats }: Draft, labels: Spot[]): boolean {
  return (
    labels.length > 0 &&
    (hasSeats(labels) || labels.every((spot) => seatsInLabel(textOf(spot)) !== undefined))
  );
}
