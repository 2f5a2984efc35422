import { useRef, useState } from "react";
import { HELD_BACK, PATIENCE_MS } from "./watch";

export interface Action {
  /** Does nothing while an earlier run is under way. The work may return a sentence that says what it did. */
  run(work: () => Promise<string | void>): void;
  readonly done?: string;
  readonly problem?: unknown;
}

/** Runs what a button does, and keeps how it ended. */
export function useAction(): Action {
  const [outcome, setOutcome] = useState<Omit<Action, "run">>({});
  const running = useRef(false);

  function run(work: () => Promise<string | void>): void {
    if (running.current) return;
    running.current = true;
    setOutcome({});
    const timer = setTimeout(() => setOutcome({ problem: HELD_BACK }), PATIENCE_MS);
    void work()
      .then(
        (done) => setOutcome({ done: done || undefined }),
        (problem: unknown) => setOutcome({ problem }),
      )
      .finally(() => {
        clearTimeout(timer);
        running.current = false;
      });
  }
  return { run, ...outcome };
}
