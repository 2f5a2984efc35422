import { reference as de } from "./de/reference";
import { reference as en, type ReferenceText } from "./en/reference";
import { reference as fr } from "./fr/reference";
import { reference as it } from "./it/reference";
import type { Language } from "./languages";

export type { ReferenceText };

export const referenceText: Record<Language, ReferenceText> = { en, de, fr, it };
