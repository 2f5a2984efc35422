import { formatAddress } from "./address";
import { type Area, type Entry, WorkbookError } from "./workbook";

/** Hosts would repeat a single entry over the area, or write a part and then fail. */
export function checkShape(area: Area, entries: Entry[][]): void {
  if (entries.length !== area.rows || entries.some((row) => row.length !== area.columns)) {
    throw new WorkbookError("other", `The entries do not have the shape of ${formatAddress(area)}.`);
  }
}
