const LONGEST_SHEET_NAME = 31;

/** A name that Excel accepts for a sheet and that is not among `taken`, as near to `wanted` as can be. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps "History" for itself, and compares names without case.
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const allowed = wanted.replace(/[\\/?*[\]:\s]+/g, " ").replace(/^[' ]+/, "");
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const stem = allowed.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[' \ud800-\udbff]+$/, "");
    const name = (stem || "Sheet") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

/** The hidden defined name that holds a bookmark. Saved workbooks depend on it. */
export function bookmarkName(key: string): string {
  return `_apportion_${key}`;
}
