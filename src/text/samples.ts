import { samples as de } from "./de/samples";
import { samples as en, type SamplesText } from "./en/samples";
import { samples as fr } from "./fr/samples";
import { samples as it } from "./it/samples";
import type { Language } from "./languages";

export type { SamplesText };

export const samplesText: Record<Language, SamplesText> = { en, de, fr, it };
