import { excel as de } from "./de/excel";
import { excel as en, type ExcelText } from "./en/excel";
import { excel as fr } from "./fr/excel";
import { excel as it } from "./it/excel";
import type { Language } from "./languages";

export type { ExcelText };

export const excelText: Record<Language, ExcelText> = { en, de, fr, it };
