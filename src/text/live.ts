import { live as de } from "./de/live";
import { live as en, type LiveText } from "./en/live";
import { live as fr } from "./fr/live";
import { live as it } from "./it/live";
import type { Language } from "./languages";

export type { LiveText };

export const liveText: Record<Language, LiveText> = { en, de, fr, it };
