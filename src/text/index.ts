// The wording that is loaded for one language at a time. That of the formulas is in formulas.ts.
import type { Text } from "./en";
import { inEachLanguage, type Language } from "./languages";
import { onDemand } from "./on-demand";

export { choiceLabel } from "./choices";
export { onDemand, Unloaded } from "./on-demand";
export type { CountText } from "./en/count";
export type { HelpText } from "./en/help";
export type { PaneText } from "./en/pane";
export type { ReferenceText } from "./en/reference";
export type { SamplesText } from "./en/samples";
export type { TablesText } from "./en/tables";

const folders = inEachLanguage((language) =>
  onDemand<{ text: Text }>(() => import(`./${language}/index.ts`)),
);

export function loadText(language: Language): Promise<void> {
  return folders[language].load();
}

/** Throws `Unloaded` until the language has been loaded. */
export function textOf(language: Language): Text {
  return folders[language].get().text;
}
