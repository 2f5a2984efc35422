import { whatIf as de } from "./de/what-if";
import { whatIf as en, type WhatIfText } from "./en/what-if";
import { whatIf as fr } from "./fr/what-if";
import { whatIf as it } from "./it/what-if";
import type { Language } from "./languages";

export type { WhatIfText };

export const whatIfText: Record<Language, WhatIfText> = { en, de, fr, it };
