import { useEffect, useMemo } from "react";
import type { Workbook, WorkbookEvent } from "../../sheet/workbook";

type Listener = (event: WorkbookEvent) => void;

/** Whether events pass, wait until the gate opens, or are dropped. */
export type Gate = "open" | "closed" | "deaf-to-selection";

/** The workbook, for a part of the pane that must rest while it is hidden or another part owns the selection. */
export function useGate(workbook: Workbook, gate: Gate): Workbook {
  const { gated, listeners, waiting } = useMemo(() => {
    const listeners = new Set<Listener>();
    const subscribe: Workbook["subscribe"] = (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    };
    const gated = new Proxy(workbook, {
      get(target, key: keyof Workbook): unknown {
        const member = key === "subscribe" ? subscribe : target[key];
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
    return { gated, listeners, waiting: new Set<WorkbookEvent>() };
  }, [workbook]);

  useEffect(() => {
    const pass: Listener = (event) => {
      if (gate === "closed") waiting.add(event);
      else if (gate === "open" || event !== "selection")
        [...listeners].forEach((listener) => listener(event));
    };
    const missed = [...waiting];
    waiting.clear();
    missed.forEach(pass);
    return workbook.subscribe(pass);
  }, [workbook, gate, listeners, waiting]);
  return gated;
}
