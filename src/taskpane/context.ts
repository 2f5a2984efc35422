import { createContext, useContext } from "react";
import type { Language } from "../text/languages";
import type { PaneText } from "../text";
import type { StateChange, State } from "./state/state";
import type { Current, Store } from "./state/store";
import type { NumberFormats } from "./ui/numbers";

/** What every view of the pane works with. */
export interface Pane extends Current {
  readonly store: Store;
  readonly state: State;
  readonly dispatch: (event: StateChange) => void;
  readonly language: Language;
  readonly text: PaneText;
  readonly numbers: NumberFormats;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view of the pane is used outside it.");
  return pane;
}
