// The words around the sandbox's grid. They are no part of a language that the pane loads, since Excel has no use for them.
import type { SandboxText } from "./en/sandbox";
import { inEachLanguage } from "./languages";

export type { SandboxText };

export const sandboxText = inEachLanguage<SandboxText>(
  (language) => require(`./${language}/sandbox.ts`).sandbox,
);
