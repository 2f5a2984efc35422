import { pane as de } from "./de/pane";
import { pane as en, type PaneText } from "./en/pane";
import { pane as fr } from "./fr/pane";
import { pane as it } from "./it/pane";
import type { Language } from "./languages";

export type { PaneText };

export const paneText: Record<Language, PaneText> = { en, de, fr, it };
