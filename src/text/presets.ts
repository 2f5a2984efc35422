import { presets as de } from "./de/presets";
import { presets as en, type PresetsText } from "./en/presets";
import { presets as fr } from "./fr/presets";
import { presets as it } from "./it/presets";
import type { Language } from "./languages";

export type { PresetsText };

export const presetsText: Record<Language, PresetsText> = { en, de, fr, it };
