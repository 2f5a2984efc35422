import { CellError, evaluate } from "../../src/functions";

export const column = (...cells) => cells.map((cell) => [cell]);

/** Calls a function with its fixed arguments, and options as an object. */
export const call = (name, args, options = {}) => evaluate(name, [...args, Object.entries(options).flat()]);

/** The cells of a result, row by row, with errors as their codes. */
export function flat(result) {
  if (result instanceof CellError) throw new Error(result.message);
  return result.flat().map((cell) => (cell instanceof CellError ? cell.code : cell));
}

export const seatsOf = (votes, seats, method, options) =>
  flat(call("APPORTION", [column(...votes), seats, method], options));

export function expectError(result, message, code = "#VALUE!") {
  expect(result).toBeInstanceOf(CellError);
  expect(result.message).toMatch(message);
  expect(result.code).toBe(code);
}
