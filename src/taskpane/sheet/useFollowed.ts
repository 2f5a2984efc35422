import { useCallback, useMemo, useState } from "react";
import { CellError } from "../../functions/cell";
import type { Standings } from "../../functions/standings-types";
import type { Workbook } from "../../sheet/workbook";
import type { Language } from "../../text/languages";
import { givesSeats } from "../formula/call";
import { standingsOf, type Election } from "../formula/election";
import { readLabelled } from "../formula/labels";
import { Unreadable, attempt } from "../formula/resolve";
import { scopeOf, type Placed } from "./formulas";
import { readAnchored, type Anchor } from "./useOpenFormula";
import { useReading } from "./useReading";

/** The formula that the live view follows, with all that the pane can tell of it. */
export interface Followed {
  readonly state: "none" | "loading" | "gone" | "found";
  readonly placed?: Placed;
  readonly election?: Election;
  readonly result?: Standings | CellError;
  /** The standings before the last update. */
  readonly before?: Standings;
  /** What keeps the pane from reading. An election that is still given is the last that could be read. */
  readonly problem?: unknown;
}

interface Found {
  readonly id?: number;
  readonly placed?: Placed;
  /** As JSON, so that equal figures are not counted as an update. */
  readonly figures?: string;
  readonly unreadable?: Unreadable;
}

async function readFollowed(workbook: Workbook, anchor: Anchor | undefined): Promise<Found> {
  const placed = anchor && (await readAnchored(workbook, anchor));
  if (!placed || !givesSeats(placed.call)) return { id: anchor?.id };
  const read = await attempt(readLabelled(placed.call, scopeOf(workbook, placed)));
  if (!(read instanceof Unreadable)) return { id: anchor.id, placed, figures: JSON.stringify(read.election) };
  if (read.reason === "busy") throw read;
  return { id: anchor.id, placed, unreadable: read };
}

const isBusy = ({ placed }: Found): boolean => placed?.error === "#BUSY!";

function useStandings(
  figures: string | undefined,
  language: Language,
): Pick<Followed, "election" | "result"> {
  return useMemo(() => {
    const election = figures === undefined ? undefined : (JSON.parse(figures) as Election);
    return { election, result: election && standingsOf(election, language) };
  }, [figures, language]);
}

export function useFollowed(workbook: Workbook, anchor: Anchor | undefined, language: Language): Followed {
  const read = useCallback(() => readFollowed(workbook, anchor), [workbook, anchor]);
  const { value, problem } = useReading(workbook, read, isBusy);
  const found = value?.id === anchor?.id ? value : undefined;
  const now = useStandings(found?.figures, language);

  // Only figures that give a result count, so a slip of the finger does not hide what its correction moved.
  const [history, setHistory] = useState<{ id?: number; last?: string; before?: string }>({});
  const isSameFormula = history.id === anchor?.id;
  if (
    found &&
    now.result &&
    !(now.result instanceof CellError) &&
    !(isSameFormula && history.last === found.figures)
  ) {
    setHistory({ id: found.id, last: found.figures, before: isSameFormula ? history.last : undefined });
  }
  const before = useStandings(isSameFormula ? history.before : undefined, language).result;

  return {
    state: !anchor ? "none" : !found ? "loading" : found.placed ? "found" : "gone",
    placed: found?.placed,
    ...now,
    before: before instanceof CellError ? undefined : before,
    problem: problem ?? found?.unreadable,
  };
}
