import { tables as de } from "./de/tables";
import { tables as en, type TablesText } from "./en/tables";
import { tables as fr } from "./fr/tables";
import { tables as it } from "./it/tables";
import type { Language } from "./languages";

export type { TablesText };

export const tablesText: Record<Language, TablesText> = { en, de, fr, it };
