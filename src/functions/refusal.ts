import type { Messages } from "../text/messages";
import type { ErrorCode } from "./cell";

/** Input that gives no result. It is put into words last, when the language is known. */
export class Refusal extends Error {
  constructor(
    readonly word: (text: Messages) => string,
    readonly code: ErrorCode = "#VALUE!",
  ) {
    super(code);
  }
}
