import { cellAt, isSameCell } from "./area";
import { checkShape } from "./blocks";
import { bookmarkFormula, bookmarkIn, bookmarkKey, bookmarkName } from "./names";
import type { Area, Content, Entry, PageSetup, Picture, Query, Sheet, Sight, Style, Write } from "./workbook";

/** Looking and writing for a workbook that lives in the page, where a call costs nothing. */
export abstract class LocalWorkbook {
  abstract sheets(): Promise<Sheet[]>;
  /** Adds and shows a sheet; a name that is taken gets a number. */
  abstract addSheet(name: string): Promise<Sheet>;
  abstract selection(): Promise<Area>;
  abstract select(area: Area): Promise<void>;
  abstract usedArea(sheet: string): Promise<Area | undefined>;
  abstract namedArea(name: string, sheet: string): Promise<Area | undefined>;
  /** The whole spill that a cell belongs to, its formula at the top left. */
  abstract spillArea(cell: Area): Promise<Area | undefined>;
  abstract read(area: Area): Promise<Content>;
  abstract write(area: Area, entries: Entry[][]): Promise<void>;
  abstract format(area: Area, style: Style): Promise<void>;
  abstract setUpPage(area: Area, page: PageSetup): Promise<void>;
  abstract addPicture(cell: Area, picture: Picture): Promise<void>;
  protected abstract definedNames(): [name: string, formula: string][];
  protected abstract defineHidden(name: string, formula: string): void;

  async look({ sheets: wanted = [], areas = [], anchors = [], references = [] }: Query): Promise<Sight> {
    const each = <T, R>(
      items: readonly T[],
      get: (item: T) => Promise<R | undefined>,
    ): Promise<(R | null)[]> => Promise.all(items.map(async (item) => (await get(item)) ?? null));
    const selection = await this.selection();
    const ids = [...wanted, selection.sheet];
    const [used, contents, [spill, ...spills], named, sheets] = await Promise.all([
      each(ids, (sheet) => this.usedArea(sheet)),
      Promise.all(areas.map((area) => this.read(area))),
      each([selection, ...anchors], (cell) => this.spillArea(cellAt(cell))),
      each(references, ({ text, sheet }) => this.namedArea(text, sheet)),
      this.sheets(),
    ]);
    const bookmarks = this.definedNames().flatMap(([name, formula]) => {
      const key = bookmarkKey(name);
      return key === undefined ? [] : [[key, bookmarkIn(formula, sheets) ?? null] as const];
    });
    return {
      sheets,
      selection,
      spillParent: spill && !isSameCell(spill, selection) ? cellAt(spill) : null,
      isManual: false,
      bookmarks: Object.fromEntries(bookmarks),
      used: Object.fromEntries(ids.map((sheet, at) => [sheet, used[at]])),
      contents,
      spills: spills.map((area, at) => (area && isSameCell(area, anchors[at]) ? area : null)),
      references: named,
      tables: [],
    };
  }

  async apply(writes: readonly Write[]): Promise<void> {
    for (const write of writes) if ("entries" in write) checkShape(write.area, write.entries);
    const added = new Map<string, string>();
    const on = (area: Area): Area => ({ ...area, sheet: added.get(area.sheet) ?? area.sheet });
    for (const write of writes) {
      if ("addSheet" in write) added.set(write.addSheet, (await this.addSheet(write.addSheet)).id);
      else if ("select" in write) await this.select(on(write.select));
      else if ("picture" in write) await this.addPicture(on(write.at), write.picture);
      else if ("format" in write) await this.format(on(write.format), write.style);
      else if ("page" in write) await this.setUpPage(on(write.of), write.page);
      else if ("bookmark" in write)
        this.defineHidden(bookmarkName(write.bookmark), bookmarkFormula(write.to, await this.sheets()));
      else if ("entries" in write) {
        await this.write(on(write.area), write.entries);
        if (write.style) await this.format(on(write.area), write.style);
      }
    }
  }
}
