import { explain, type Explanation } from "../../core";
import type { Language } from "../../text/languages";
import { Call } from "../call";
import type { CellError } from "../cell";
import { answer } from "../evaluate";
import { readElection, type SheetElection } from "../input/read";

/** A call to APPORTION as it was read, with its steps. */
export interface Reasoning {
  readonly election: SheetElection;
  readonly explanation: Explanation;
}

export function reasoningOf(args: readonly unknown[], language: Language): Reasoning | CellError {
  return answer(new Call("APPORTION", args, language), (call) => {
    const election = readElection(call);
    const { counts, seats, method, rules } = election;
    return { election, explanation: explain(counts, seats, method, rules) };
  });
}
