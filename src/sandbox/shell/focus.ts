/** Where the keyboard starts in a region: in the grid, that is the cell editor. */
const ENTRIES = ["[id$=DOCS_NORMAL][contenteditable]", "button:not([tabindex='-1']), input"];

/** F6 moves on to the next region, as in Excel. The grid keeps Tab for itself, and so has no other way out. */
export function cycleWithF6(regions: HTMLElement[]): void {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "F6") return;
    event.preventDefault();
    event.stopPropagation();
    const current = regions.findIndex((region) => region.contains(document.activeElement));
    const next = regions[(current + (event.shiftKey ? regions.length - 1 : 1)) % regions.length];
    ENTRIES.map((selector) => next?.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
  };
  addEventListener("keydown", onKey, { capture: true });
}
