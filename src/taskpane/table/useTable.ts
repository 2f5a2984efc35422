import { useCallback, useEffect, useRef, useState } from "react";
import { WorkbookError, type Area, type Workbook } from "../../sheet/workbook";
import type { Grid } from "../../tables/grid";
import { loadGrid, loadSheet, TooLarge } from "../../tables/find/load";
import type { ScaffoldWords } from "../../tables/derive/pieces";
import { answer, refresh, take, type Answers, type Taken } from "../../tables/take";
import { areaOf, attempt, Unreadable } from "../formula/resolve";
import { watch } from "../sheet/watch";

export interface Table {
  readonly taken?: Taken;
  readonly problem?: unknown;
  /** False until the sheet has been read once. */
  readonly ready: boolean;
  /** Takes the table anew, at a typed address or else at the selection. */
  pick(address?: string): void;
  say(answers: Answers): void;
}

interface Loaded {
  readonly selection: Area;
  readonly sheet: Grid;
  readonly seats?: Grid;
}

async function resolve(workbook: Workbook, address: string, sheet: string): Promise<Area> {
  return areaOf(address.trim().replace(/^=/, ""), { workbook, sheet, sheets: await workbook.sheets() });
}

async function load(
  workbook: Workbook,
  known: Area | undefined,
  address?: string,
  seatsAddress?: string,
): Promise<Loaded> {
  const selected = known ?? (await workbook.selection());
  const selection =
    known || address === undefined ? selected : await resolve(workbook, address, selected.sheet);
  const sheet = await loadSheet(workbook, selection);
  if (!seatsAddress) return { selection, sheet };
  const area = await attempt(resolve(workbook, seatsAddress, selection.sheet));
  return { selection, sheet, seats: area instanceof Unreadable ? [] : await loadGrid(workbook, area) };
}

/** Whether a problem leaves nothing of the table, rather than a state that is a moment old. */
const isFinal = (problem: unknown): boolean =>
  problem instanceof TooLarge ||
  problem instanceof Unreadable ||
  (problem instanceof WorkbookError && problem.obstacle === "missing");

/** The table that the user picked, kept in step with the sheet. Until there is one, it follows the selection. */
export function useTable(workbook: Workbook, words: ScaffoldWords): Table {
  const [request, setRequest] = useState<{ address?: string }>({});
  const [state, setState] = useState<Pick<Table, "taken" | "problem" | "ready">>({ ready: false });
  // It outlasts a moment in which the cells are no table, so that the corrections do too.
  const last = useRef<Taken>();
  const seats = state.taken?.answers.seats;
  const seatsAddress = seats?.from === "range" ? seats.address : undefined;

  useEffect(() => {
    const read = (): Promise<Loaded> =>
      load(workbook, last.current?.selection, request.address, seatsAddress);
    return watch(workbook, read, (outcome) => {
      if ("problem" in outcome) {
        const { problem } = outcome;
        if (isFinal(problem)) last.current = undefined;
        return setState((old) => ({ taken: last.current && old.taken, problem, ready: true }));
      }
      const { selection, sheet, seats: cells } = outcome.value;
      const said = last.current?.answers.seats;
      const taken = last.current
        ? refresh(last.current, sheet, words, said?.from === "range" ? { ...said, cells } : said)
        : take(sheet, selection, words);
      last.current = taken ?? last.current;
      return setState({ taken, ready: true });
    });
  }, [workbook, request, words, seatsAddress]);

  const pick = useCallback((address?: string): void => {
    last.current = undefined;
    setRequest({ address });
  }, []);

  const follows = !state.taken && request.address === undefined;
  useEffect(
    () =>
      follows ? workbook.subscribe((event) => event === "selection" && !last.current && pick()) : undefined,
    [workbook, follows, pick],
  );

  function say(answers: Answers): void {
    if (!last.current) return;
    last.current = answer(last.current, answers, words);
    setState({ taken: last.current, ready: true });
  }
  return { ...state, pick, say };
}
