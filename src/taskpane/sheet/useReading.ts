import { useEffect, useState } from "react";
import type { Workbook } from "../../sheet/workbook";
import { watch } from "./watch";

export interface Reading<T> {
  /** The last that could be read. It stays the same object while the sheet gives the same. */
  readonly value?: T;
  readonly problem?: unknown;
}

/** Keeps what `read` gives in step with the workbook. Both functions must be stable, and the value plain data. */
export function useReading<T>(
  workbook: Workbook,
  read: () => Promise<T>,
  isUnsettled?: (value: T) => boolean,
): Reading<T> {
  const [reading, setReading] = useState<Reading<T>>({});
  useEffect(() => {
    const report = (outcome: { value: T } | { problem: unknown }): void =>
      setReading((old) => {
        if ("problem" in outcome) return { value: old.value, problem: outcome.problem };
        if (JSON.stringify(old.value) !== JSON.stringify(outcome.value)) return outcome;
        return old.problem ? { value: old.value } : old;
      });
    return watch(workbook, read, report, isUnsettled);
  }, [workbook, read, isUnsettled]);
  return reading;
}
