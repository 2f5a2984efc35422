import { useCallback, useMemo } from "react";
import { evaluate } from "../../functions";
import type { CellError, Result } from "../../functions/cell";
import type { Standings } from "../../functions/standings-types";
import type { Workbook } from "../../sheet/workbook";
import type { Language } from "../../text/languages";
import { givesSeats, type Call } from "../formula/call";
import { standingsOf, type Election } from "../formula/election";
import { readLabelled } from "../formula/labels";
import { resolve, type Scope, type Values } from "../formula/resolve";
import { useReading } from "../sheet/useReading";

export interface PreviewState {
  readonly result?: Standings | Result | CellError;
  readonly problem?: unknown;
}

type Figures = { election: Election } | { name: Call["name"]; values: Values } | undefined;

/** What the call would give if it stood in the sheet. `call` and `scope` must be memoised. */
export function usePreview(
  workbook: Workbook,
  call: Call | undefined,
  scope: Scope,
  language: Language,
): PreviewState {
  const read = useCallback(async (): Promise<Figures> => {
    if (!call) return undefined;
    if (!givesSeats(call)) return { name: call.name, values: await resolve(call, scope) };
    return { election: (await readLabelled(call, scope)).election };
  }, [call, scope]);
  const { value, problem } = useReading(workbook, read);
  const result = useMemo(() => {
    if (!value) return undefined;
    if ("election" in value) return standingsOf(value.election, language);
    return evaluate(value.name, [...value.values.parameters, value.values.options], language);
  }, [value, language]);
  return problem ? { problem } : { result };
}
