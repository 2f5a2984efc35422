import type { IWorkbookData } from "@univerjs/presets";

export const STORAGE_KEY = "apportion-excel.sandbox";
export const STORAGE_VERSION = 1;

/** Why changes are not being kept. */
export type StorageProblem = "unreadable" | "newer" | "otherTab" | "full" | "unavailable";

interface Stored {
  readonly version: number;
  readonly workbook: IWorkbookData;
  readonly settings?: unknown;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function parse(text: string): Stored | "unreadable" | "newer" {
  try {
    const stored = JSON.parse(text) as Stored;
    if (stored.version > STORAGE_VERSION) return "newer";
    const { sheetOrder, sheets } = stored.workbook;
    const whole = sheetOrder.length > 0 && sheetOrder.every((id) => isObject(sheets[id]));
    return stored.version === STORAGE_VERSION && whole ? stored : "unreadable";
  } catch {
    return "unreadable";
  }
}

/** The workbook and the pane's settings in the browser's storage. It replaces only what it has read or written. */
export class Store {
  readonly workbook: IWorkbookData | undefined;
  settings: unknown;
  problem: StorageProblem | undefined;
  private known: string | null = null;

  /** `storage` is a function because a browser that blocks it throws on the very access. */
  constructor(private readonly storage: () => Storage) {
    try {
      this.known = storage().getItem(STORAGE_KEY);
    } catch {
      this.problem = "unavailable";
    }
    const stored = this.known === null ? undefined : parse(this.known);
    if (typeof stored === "string") this.problem = stored;
    else if (stored) ({ workbook: this.workbook, settings: this.settings } = stored);
  }

  /** True while the storage holds something that only the user may decide to replace. */
  get holdsOther(): boolean {
    return this.problem === "unreadable" || this.problem === "newer" || this.problem === "otherTab";
  }

  save(workbook: IWorkbookData, { replace = false } = {}): void {
    if (this.problem === "unavailable" || (this.holdsOther && !replace)) return;
    const text = JSON.stringify({
      version: STORAGE_VERSION,
      workbook,
      settings: this.settings,
    } satisfies Stored);
    if (text === this.known && !this.problem) return;
    if (!replace && this.stored() !== this.known) {
      this.problem = "otherTab";
      return;
    }
    try {
      this.storage().setItem(STORAGE_KEY, text);
      this.problem = undefined;
    } catch {
      this.problem = "full";
    }
    this.known = this.stored();
  }

  stored(): string | null {
    return this.storage().getItem(STORAGE_KEY);
  }

  /** Forgets the workbook, and keeps nothing more until the page is loaded again. */
  clear(): void {
    if (this.problem !== "unavailable") this.storage().removeItem(STORAGE_KEY);
    this.problem = "unavailable";
  }
}
