import { help as de } from "./de/help";
import { help as en, type HelpText } from "./en/help";
import { help as fr } from "./fr/help";
import { help as it } from "./it/help";
import type { Language } from "./languages";

export type { HelpText };

export const helpText: Record<Language, HelpText> = { en, de, fr, it };
