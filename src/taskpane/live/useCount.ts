import { useCallback, useRef, useState } from "react";
import type { Cell } from "../../functions/cell";
import { parseAddress } from "../../sheet/address";
import type { Workbook } from "../../sheet/workbook";
import { usePane } from "../context";
import { referenceTo } from "../formula/references";
import { Unreadable, areaOf, attempt, readValues, valuesOf } from "../formula/resolve";
import { scopeOf, type Placed } from "../sheet/formulas";
import { useReading } from "../sheet/useReading";

/** How far the count behind a formula has come. */
export interface Progress {
  readonly reported?: readonly [done: number, all: number];
  /** The votes outstanding as the field shows them, and their values. */
  readonly outstanding: string;
  readonly values?: Cell[][] | null | Unreadable;
  /** Why the votes outstanding could not be kept with the workbook. They still count while the pane is open. */
  readonly problem?: unknown;
  setOutstanding(expression: string): void;
}

interface Entered {
  readonly expression: string;
  /** Its cells, once they are bookmarked. */
  readonly keptAs?: string;
  readonly problem?: unknown;
}

export function useCount(workbook: Workbook, placed: Placed): Progress {
  const { counts } = usePane();
  const [entered, setEntered] = useState<Entered>();
  const keeping = useRef({ turn: 0, queue: Promise.resolve() });

  const read = useCallback(async () => {
    const scope = scopeOf(workbook, placed);
    const count = await counts.of(placed.cell);
    const kept = count.outstanding
      ? referenceTo(count.outstanding, scope.sheet, scope.sheets)
      : count.outstandingTyped;
    // What was entered stays as it was spelt, until its cells move and the bookmark leads.
    const hasMoved = entered?.keptAs !== undefined && entered.keptAs !== kept;
    const outstanding = entered && !hasMoved ? entered.expression : (kept ?? "");
    const cells = count.reported && (await attempt(readValues(count.reported, scope)));
    const [done, all] = !cells || cells instanceof Unreadable ? [] : cells.flat();
    return {
      reported:
        typeof done === "number" && typeof all === "number" && all > 0 ? ([done, all] as const) : undefined,
      outstanding,
      hasMoved,
      values: await attempt(valuesOf(outstanding, scope)),
    };
  }, [workbook, counts, placed, entered]);
  const { value } = useReading(workbook, read);

  async function keep(expression: string): Promise<Entered> {
    const scope = scopeOf(workbook, placed);
    const area = parseAddress(expression) && (await attempt(areaOf(expression, scope)));
    const cells = area instanceof Unreadable ? undefined : area;
    await counts.update(placed.cell, {
      outstanding: cells,
      outstandingTyped: cells ? undefined : expression || undefined,
    });
    return { expression, keptAs: cells && referenceTo(cells, scope.sheet, scope.sheets) };
  }

  function setOutstanding(expression: string): void {
    setEntered({ expression });
    const state = keeping.current;
    const turn = ++state.turn;
    state.queue = state.queue.then(async () => {
      if (turn !== state.turn) return;
      const outcome = await keep(expression).catch((problem: unknown) => ({ expression, problem }));
      if (turn === state.turn) setEntered(outcome);
    });
  }

  const isAsEntered = entered && !(entered.keptAs !== undefined && value?.hasMoved);
  return {
    reported: value?.reported,
    values: value?.values,
    outstanding: isAsEntered ? entered.expression : (value?.outstanding ?? ""),
    problem: entered?.problem,
    setOutstanding,
  };
}
