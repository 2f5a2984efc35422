import { columnLetters } from "../../sheet/address";
import type { Area, Workbook } from "../../sheet/workbook";
import { isSameCell } from "../formula/resolve";
import { COUNT_PLACES, type CountPlace, type SettingsStore } from "../settings";

/** What the pane keeps for one formula: the cells that go with it, and the votes outstanding as typed. */
export type Count = { readonly [place in Exclude<CountPlace, "formula">]?: Area } & {
  readonly outstandingTyped?: string;
};

/** Finds a formula's count by its bookmark, wherever its cell has moved. */
export class Counts {
  private changing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    private readonly store: SettingsStore,
  ) {}

  async of(cell: Area): Promise<Count> {
    const id = await this.idOf(cell);
    if (!id) return {};
    const places = COUNT_PLACES.map(async (place) => [place, await this.workbook.bookmarked(place + id)]);
    const outstandingTyped = this.store.snapshot().settings.counts[id].outstanding;
    return { ...(Object.fromEntries(await Promise.all(places)) as Count), outstandingTyped };
  }

  /** Changes the fields that `change` has. One change at a time, so that a formula never gets two ids. */
  update(cell: Area, change: Count): Promise<void> {
    const done = this.changing.then(() => this.apply(cell, change));
    this.changing = done.catch(() => undefined);
    return done;
  }

  private async idOf(cell: Area): Promise<string | undefined> {
    const ids = Object.keys(this.store.snapshot().settings.counts);
    const cells = await Promise.all(ids.map((id) => this.workbook.bookmarked(`formula${id}`)));
    return ids[cells.findIndex((at) => isSameCell(at, cell))];
  }

  /** Asks the workbook, since settings that this version cannot read may have bookmarks too. */
  private async freeId(): Promise<string> {
    let index = 0;
    while (await this.workbook.bookmarked(`formula${columnLetters(index)}`)) index++;
    return columnLetters(index);
  }

  private async apply(cell: Area, change: Count): Promise<void> {
    const known = await this.idOf(cell);
    if (!known && Object.values(change).every((value) => value === undefined)) return;
    const id = known ?? (await this.freeId());
    const { settings } = this.store.snapshot();
    const places = { ...change, ...(known ? {} : { formula: cell }) };
    for (const place of COUNT_PLACES) {
      if (place in places || !known) await this.workbook.bookmark(place + id, places[place]);
    }
    const count = {
      ...(known ? settings.counts[id] : {}),
      ...("outstandingTyped" in change ? { outstanding: change.outstandingTyped } : {}),
    };
    await this.store.update({ counts: { ...settings.counts, [id]: count } });
  }
}
