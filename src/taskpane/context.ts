import { createContext, useContext, type Dispatch, type SetStateAction } from "react";
import type { Area, Workbook } from "../sheet/workbook";
import type { Language } from "../text/languages";
import type { PaneText } from "../text/pane";
import type { Settings, SettingsStore } from "./settings";
import type { Counts } from "./sheet/counts";
import type { NumberFormats } from "./ui/numbers";

/** What every view of the pane works with. */
export interface Pane {
  readonly workbook: Workbook;
  readonly store: SettingsStore;
  readonly settings: Settings;
  readonly counts: Counts;
  readonly language: Language;
  readonly text: PaneText;
  readonly numbers: NumberFormats;
  /** The id of the field that is taking its cells from the selection; all else then ignores the selection. */
  readonly picking: string | undefined;
  readonly setPicking: Dispatch<SetStateAction<string | undefined>>;
  /** Opens the formula in this cell, if it is one of ours. With `show`, a result of seats comes up live. */
  open(cell: Area, show?: boolean): Promise<void>;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view of the pane is used outside it.");
  return pane;
}
