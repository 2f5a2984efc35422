/** A value as a sheet holds it. */
export type Cell = string | number | boolean | null;

/** The two error values that can carry a message in Excel. */
export type ErrorCode = "#VALUE!" | "#N/A";

export class CellError {
  constructor(
    readonly code: ErrorCode,
    readonly message: string,
  ) {}
}

export type ResultCell = string | number | CellError;

/** What a formula gives: a rectangle that spills, or one error in place of it. */
export type Result = ResultCell[][] | CellError;
