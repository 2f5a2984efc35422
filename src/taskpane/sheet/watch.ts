import { WorkbookError, type Workbook } from "../../sheet/workbook";
import { Unreadable } from "../formula/resolve";

/** A host may hold a call back while the user types in a cell. After this long the pane says so. */
export const PATIENCE_MS = 2500;
const RETRY_MS = 700;

export const HELD_BACK = new WorkbookError("editing", "The host has not answered yet.");

/** Obstacles that end by themselves, and perhaps without an event. */
function isPassing(problem: unknown): boolean {
  return (
    (problem instanceof WorkbookError && problem.obstacle === "editing") ||
    (problem instanceof Unreadable && problem.reason === "busy")
  );
}

/**
 * Reads now and after every change of content. One read runs at a time, and the changes that arrive meanwhile
 * cause one more, so any burst of edits ends on its last state. After a passing obstacle, or a
 * value that `isUnsettled`, it reads again by itself. Returns the function that stops it.
 */
export function watch<T>(
  workbook: Workbook,
  read: () => Promise<T>,
  report: (outcome: { value: T } | { problem: unknown }) => void,
  isUnsettled?: (value: T) => boolean,
): () => void {
  let stopped = false;
  let running = false;
  let stale = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    stale = true;
    if (running) return;
    running = true;
    while (stale && !stopped) {
      stale = false;
      clearTimeout(timer);
      timer = setTimeout(() => report({ problem: HELD_BACK }), PATIENCE_MS);
      const outcome = await read().then(
        (value) => ({ value }),
        (problem: unknown) => ({ problem }),
      );
      if (stopped) return;
      clearTimeout(timer);
      report(outcome);
      const again = "problem" in outcome ? isPassing(outcome.problem) : isUnsettled?.(outcome.value);
      if (again) timer = setTimeout(() => void refresh(), RETRY_MS);
    }
    running = false;
  }

  const unsubscribe = workbook.subscribe((event) => {
    if (event === "content") void refresh();
  });
  void refresh();
  return () => {
    stopped = true;
    clearTimeout(timer);
    unsubscribe();
  };
}
