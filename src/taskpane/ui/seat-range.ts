import type { NumberFormats } from "./numbers";

export interface SeatRange {
  readonly fewest: number;
  readonly most: number;
}

export function bySeats(a: SeatRange & { votes: number }, b: SeatRange & { votes: number }): number {
  return b.most - a.most || b.fewest - a.fewest || b.votes - a.votes;
}

/** `3`, or `3–4` while a tie is open. */
export function seatsText({ fewest, most }: SeatRange, numbers: NumberFormats): string {
  return fewest === most ? numbers.count(fewest) : `${numbers.count(fewest)}–${numbers.count(most)}`;
}
