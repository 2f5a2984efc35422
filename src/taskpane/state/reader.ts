import { Snapshot, Unseen, WorkbookError, type Query, type Sight, type Workbook } from "../../sheet";
import { Unloaded } from "../../text";
import type { Selected } from "./selection";

/** No view needs this many requests. It ends a loop in which the workbook changes faster than it can be read. */
const MOST_ROUNDS = 40;

/** Keeps one snapshot of the workbook, in as few requests as it can. */
export class Reader {
  snapshot?: Snapshot;
  selected?: Selected;
  private lastSight = "";

  constructor(private readonly workbook: Workbook) {}

  /** Reads again all that was in use, in one request. Where nothing has changed, the snapshot stays the same object. */
  async readAll(more: Query = {}): Promise<void> {
    const used = this.snapshot?.nextQuery() ?? {};
    let query: Query = { ...used, anchors: [...(used.anchors ?? []), ...(more.anchors ?? [])] };
    const sight = await this.look(query).catch((error: unknown) => {
      // A sheet that was in use has been deleted.
      if (error instanceof WorkbookError && error.obstacle === "missing") return this.look((query = {}));
      throw error;
    });
    const seen = JSON.stringify([query, { ...sight, selection: null, spillParent: null }]);
    if (seen !== this.lastSight) this.snapshot = new Snapshot(this.workbook.prefix, query, sight);
    this.lastSight = seen;
  }

  /** Adds to the snapshot, unless the answer shows that it is out of date. */
  async read(query: Query): Promise<void> {
    const sight = await this.look(query).catch((error: unknown) => {
      if (error instanceof WorkbookError && error.obstacle === "missing") return undefined;
      throw error;
    });
    if (!sight || !this.snapshot || this.snapshot.isOutdatedBy(sight)) return this.readAll();
    this.snapshot.add(query, sight);
  }

  /** Runs work on the snapshot, and reads or loads whatever it turns out to need. */
  async complete<T>(work: (snapshot: Snapshot, selected: Selected) => T): Promise<T> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      try {
        if (!this.snapshot || !this.selected) throw new Unseen({});
        return work(this.snapshot, this.selected);
      } catch (error) {
        if (error instanceof Unloaded) await error.load();
        else if (error instanceof Unseen) await this.read(error.query);
        else throw error;
      }
    }
    throw new WorkbookError("other", "The workbook keeps changing.");
  }

  private async look(query: Query): Promise<Sight> {
    const sight = await this.workbook.look(query);
    this.selected = { selection: sight.selection, spillParent: sight.spillParent };
    return sight;
  }
}
