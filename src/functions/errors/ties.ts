import type { Tie } from "../../core";
import type { Messages } from "../../text/formulas";
import type { Call, Naming } from "../call";
import { CellError } from "../cell";
import { enumeration } from "./enumeration";

/** Whose cells a tie is about. */
export type Stake = "seats" | "units";

/** What it takes to word a tie. A `Call` is one. */
export interface Voice {
  readonly text: Messages;
  readonly advice?: Call["advice"];
  readonly naming: Pick<Naming, "list" | "claimant"> | undefined;
}

export function tieError(voice: Voice, tie: Tie, stake?: Stake): CellError {
  return new CellError(
    "#N/A",
    `${tieSentence(voice, tie, stake)} ${voice.text.tie[voice.advice ?? "advice"]}`,
  );
}

/** Says who is tied for what. */
export function tieSentence(voice: Voice, tie: Tie, stake: Stake = "seats"): string {
  return voice.text.tie[stake](tiedNames(voice, tie), (tie.cause ?? tie).seats);
}

/** Those among whom the lot is drawn. In a procedure of stages, the seats of others may hang on it. */
export function tiedNames({ text, naming }: Voice, { lists, cause }: Tie): string {
  return enumeration(text, cause?.lists ?? lists, (list) => {
    const name = cause ? naming?.claimant(text, list, cause.level) : naming?.list(text, list);
    return name ?? text.list(list + 1);
  });
}
