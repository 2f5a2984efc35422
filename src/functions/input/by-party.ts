import { partyOf, positionsByKey } from "../../core";
import { messages, type Messages } from "../../text/formulas";
import type { Call } from "../call";
import type { ResultCell } from "../cell";
import { Refusal } from "../errors/refusal";
import { labelKey } from "../read/labels";
import { choiceOf } from "../read/names";
import { checkResultSize } from "../spill";
import { checkPartiesNamed, type SheetElection } from "./read";
import { numbered } from "./structure";

/** A result with a row for each party. */
export interface PartyTable {
  /** Each list's party, in the order of first appearance. */
  readonly parties: number[];
  name(text: Messages, party: number): string;
  /** The name, then a cell of each series. */
  rows(...series: readonly ResultCell[][]): ResultCell[][];
}

/** Undefined unless the option `by` asks for it. */
export function partyTableOf(call: Call, election: SheetElection): PartyTable | undefined {
  const option = call.options.get("by");
  if (!option) return undefined;
  choiceOf(option, ["party"]);
  checkPartiesNamed(call, election);
  const { votes, method, rules, layout, naming } = election;
  const own = votes.map((_, list) => partyOf(rules, list));
  const labels = positionsByKey(own).map(
    (lists) => lists.map((list) => labelKey(naming.label("names", list))).find(Boolean) ?? "",
  );
  // Lists of one name are one party, but a biproportional table has its seats by its own lines.
  const joined = numbered(method === "biproportional" ? labels.map(() => "") : labels);
  const firsts: number[] = [];
  joined.forEach((party, index) => (firsts[party] ??= index));
  const name = (text: Messages, party: number): string => naming.party(text, firsts[party]);

  return {
    parties: own.map((party) => joined[party]),
    name,
    rows: (...series) => {
      checkResultSize(firsts.length * (series.length + 1));
      // In the long layout, a row without a name is a gap or is excluded.
      const rows = firsts.flatMap((first, party) =>
        layout.kind === "long" && !labels[first]
          ? []
          : [[name(messages[call.language], party), ...series.map((cells) => cells[party])]],
      );
      if (rows.length === 0) throw new Refusal((text) => text.problems["no-votes"], "#N/A");
      return rows;
    },
  };
}
