import type { Workbook } from "../sheet/workbook";
import { LANGUAGES, type Language } from "../text/languages";

/** Raised only when a field changes its meaning. New fields do not raise it, since unknown ones are kept. */
export const SETTINGS_VERSION = 1;

/** What the pane remembers of one formula, beside the bookmarks that carry the same id. */
export interface CountSettings {
  /** The votes outstanding as typed, unless they are cells. */
  readonly outstanding?: string;
}

export interface Settings {
  /** Missing while the pane follows the host. */
  readonly language?: Language;
  /** `#rrggbb` by the key of a list's name. */
  readonly colours: Readonly<Record<string, string>>;
  /** The keys of the lists in the coalition tally. */
  readonly coalition: readonly string[];
  /** By id: `A`, `B`, `C`… */
  readonly counts: Readonly<Record<string, CountSettings>>;
}

/** The formula that the live view follows, and another of our formulas that is open for editing. */
export type OpenBookmark = "followed" | "edited";

/** The places of one count. Each is bookmarked under this word followed by the count's id. */
export const COUNT_PLACES = ["formula", "reported", "outstanding", "protocol", "comparison"] as const;
export type CountPlace = (typeof COUNT_PLACES)[number];

function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : {};
}

function readCount(stored: unknown): CountSettings {
  const { outstanding, ...unknown } = recordOf(stored);
  return typeof outstanding === "string" ? { ...unknown, outstanding } : unknown;
}

function readSettings({ language, colours, coalition, counts }: Record<string, unknown>): Settings {
  return {
    language: LANGUAGES.find((known) => known === language),
    colours: Object.fromEntries(
      Object.entries(recordOf(colours)).filter(
        (entry): entry is [string, string] => typeof entry[1] === "string" && /^#[\da-f]{6}$/i.test(entry[1]),
      ),
    ),
    coalition: Array.isArray(coalition) ? coalition.filter((key) => typeof key === "string") : [],
    counts: Object.fromEntries(
      Object.entries(recordOf(counts))
        .filter(([id]) => /^[A-Z]+$/.test(id))
        .map(([id, count]) => [id, readCount(count)]),
    ),
  };
}

/** `newer` and `unread` settings are never written over: changes then last while the pane is open. */
export type SettingsState = "saved" | "unsaved" | "newer" | "unread";

export interface SettingsSnapshot {
  readonly settings: Settings;
  readonly state: SettingsState;
}

/** The pane's settings, kept with the workbook. */
export class SettingsStore {
  private readonly listeners = new Set<() => void>();
  private saving = Promise.resolve();

  private constructor(
    private readonly workbook: Workbook,
    private stored: Record<string, unknown>,
    private current: SettingsSnapshot,
  ) {}

  static async load(workbook: Workbook): Promise<SettingsStore> {
    const without = (state: SettingsState): SettingsStore =>
      new SettingsStore(workbook, {}, { settings: readSettings({}), state });
    try {
      const loaded = await workbook.loadSettings();
      const stored = recordOf(loaded);
      if (loaded !== undefined && loaded !== null && stored.version !== SETTINGS_VERSION)
        return without("newer");
      return new SettingsStore(workbook, stored, { settings: readSettings(stored), state: "saved" });
    } catch {
      return without("unread");
    }
  }

  readonly snapshot = (): SettingsSnapshot => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes effect at once. Only the fields given are written, and a failed save is made up for by the next. */
  update(change: Partial<Settings>): Promise<void> {
    const { settings, state } = this.current;
    this.publish({ settings: { ...settings, ...change }, state });
    if (state === "newer" || state === "unread") return this.saving;
    const stored = { ...this.stored, ...change, version: SETTINGS_VERSION };
    this.stored = stored;
    this.saving = this.saving.then(() => (this.stored === stored ? this.save() : undefined));
    return this.saving;
  }

  private async save(): Promise<void> {
    const state = await this.workbook.saveSettings(this.stored).then(
      (): SettingsState => "saved",
      (): SettingsState => "unsaved",
    );
    if (state !== this.current.state) this.publish({ ...this.current, state });
  }

  private publish(snapshot: SettingsSnapshot): void {
    this.current = snapshot;
    for (const listener of this.listeners) listener();
  }
}
