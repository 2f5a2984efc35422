import { messages as de } from "./de/messages";
import { messages as en, type Messages } from "./en/messages";
import { messages as fr } from "./fr/messages";
import { messages as it } from "./it/messages";
import type { Language } from "./languages";

export type { Messages };

export const messages: Record<Language, Messages> = { en, de, fr, it };
