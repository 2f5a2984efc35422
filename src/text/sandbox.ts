import { sandbox as de } from "./de/sandbox";
import { sandbox as en, type SandboxText } from "./en/sandbox";
import { sandbox as fr } from "./fr/sandbox";
import { sandbox as it } from "./it/sandbox";
import type { Language } from "./languages";

export type { SandboxText };

export const sandboxText: Record<Language, SandboxText> = { en, de, fr, it };
