import { districtOf } from "../../core";
import { Call } from "../call";
import { CellError } from "../cell";
import { answer } from "../evaluate";
import { readElection } from "../input/read";

/** A list as the sheet calls it. `""` where it does not. */
export interface ListLabels {
  readonly name: string;
  readonly district: string;
}

/** The lists of a call to APPORTION, read without apportioning. None where its table cannot be read. */
export function labelsOf(args: readonly unknown[]): ListLabels[] {
  const labels = answer(new Call("APPORTION", args, "en"), (call) => {
    const { votes, rules, naming, structure } = readElection(call);
    return votes.map((_, list) => ({
      name: naming.label("names", list),
      district: rules.districts ? structure.districtNames[districtOf(rules, list)] : "",
    }));
  });
  return labels instanceof CellError ? [] : labels;
}
