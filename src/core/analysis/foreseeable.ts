import type { Election } from "../election/election";
import { ApportionmentError } from "../problem";

/** With these, a seat hangs on votes far from its own contest, and nothing can be promised of it. */
export function checkForeseeable({ rules }: Election): void {
  const rule = (["levellingSeats", "partySeats"] as const).find((each) => rules[each] !== undefined);
  if (rule) throw new ApportionmentError({ code: "not-foreseeable", rule });
}

/** A biproportional cell's seats hang on the whole table. Only the parties' totals can be foreseen. */
export function checkByLists({ methodName }: Election): void {
  if (methodName === "biproportional") throw new ApportionmentError({ code: "not-biproportional" });
}
