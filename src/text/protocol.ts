import { protocol as de } from "./de/protocol";
import { protocol as en, type ProtocolText } from "./en/protocol";
import { protocol as fr } from "./fr/protocol";
import { protocol as it } from "./it/protocol";
import type { Language } from "./languages";

export type { ProtocolText };

export const protocolText: Record<Language, ProtocolText> = { en, de, fr, it };
