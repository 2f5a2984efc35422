import { checkShape } from "../sheet/entries";
import { bookmarkName, freeSheetName } from "../sheet/names";
import {
  type Area,
  type Content,
  type Entry,
  type Picture,
  type Sheet,
  type Style,
  type Workbook,
  WorkbookError,
  type WorkbookEvent,
} from "../sheet/workbook";
import { readCells, writeCells } from "./cells";
import { currentTheme, ExcelEvents } from "./events";
import { definedArea, namedArea } from "./named";
import { locate, rangeOf, toWorkbookError } from "./run";
import { applyStyle } from "./styles";

/** Saved workbooks depend on it. */
export const SETTINGS_KEY = "apportion";

type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/** The pane's view of Excel, within ExcelApi 1.12. Create it after `Office.onReady`. */
export class ExcelWorkbook implements Workbook {
  readonly locale = Office.context.displayLanguage;
  readonly prefix: string;
  private readonly events = new ExcelEvents();

  constructor(namespace: string) {
    this.prefix = namespace && `${namespace}.`;
  }

  theme(): "light" | "dark" {
    return currentTheme();
  }

  sheets(): Promise<Sheet[]> {
    return this.run(async (context) => {
      const sheets = context.workbook.worksheets.load(["items/id", "items/name"]);
      await context.sync();
      return sheets.items.map(({ id, name }) => ({ id, name }));
    });
  }

  async addSheet(wanted: string): Promise<Sheet> {
    const name = freeSheetName(
      wanted,
      (await this.sheets()).map((sheet) => sheet.name),
    );
    return this.run(async (context) => {
      const sheet = context.workbook.worksheets.add(name).load("id");
      sheet.activate();
      await context.sync();
      return { id: sheet.id, name };
    });
  }

  /** Of several areas, the active cell counts; where a chart or a shape leaves none, the sheet's first cell. */
  async selection(): Promise<Area> {
    const attempt = (find: (workbook: Excel.Workbook) => Excel.Range): Promise<Area | undefined> =>
      this.run(({ workbook }) => locate(find(workbook))).catch((error: WorkbookError) => {
        if (error.obstacle === "editing") throw error;
        return undefined;
      });
    const area =
      (await attempt((workbook) => workbook.getSelectedRange())) ??
      (await attempt((workbook) => workbook.getActiveCell())) ??
      (await attempt((workbook) => workbook.worksheets.getActiveWorksheet().getCell(0, 0)));
    if (!area) throw new WorkbookError("other", "No worksheet is active.");
    return area;
  }

  select(area: Area): Promise<void> {
    return this.run(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
    });
  }

  usedArea(sheet: string): Promise<Area | undefined> {
    return this.run(({ workbook }) =>
      locate(workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true)),
    );
  }

  namedArea(name: string, sheet: string): Promise<Area | undefined> {
    return this.run(({ workbook }) => namedArea(workbook, name, sheet));
  }

  tableAreas(sheet: string): Promise<Area[]> {
    return this.run(async (context) => {
      const tables = context.workbook.worksheets.getItem(sheet).tables.load("items/name");
      await context.sync();
      const areas: (Area | undefined)[] = [];
      for (const table of tables.items) areas.push(await locate(table.getDataBodyRange()));
      return areas.filter((area) => area !== undefined);
    });
  }

  spillArea(cell: Area): Promise<Area | undefined> {
    return this.run(async (context) => {
      const range = rangeOf(context, { ...cell, rows: 1, columns: 1 });
      // Microsoft does not say whether the formula's own cell has a parent.
      const parent = await locate(range.getSpillParentOrNullObject());
      return locate((parent ? rangeOf(context, parent) : range).getSpillingToRangeOrNullObject());
    });
  }

  async read(area: Area): Promise<Content> {
    const content = await this.run((context) => readCells(context, area, this.prefix));
    const busy = content.values.some((row) =>
      row.some((value) => typeof value === "object" && value?.error === "#BUSY!"),
    );
    if (busy) this.events.announceWhenFree();
    return content;
  }

  async write(area: Area, entries: Entry[][]): Promise<void> {
    checkShape(area, entries);
    return this.change(area.sheet, (context) => writeCells(context, area, entries));
  }

  format(area: Area, style: Style): Promise<void> {
    return this.change(area.sheet, async (context) => applyStyle(context, area, style));
  }

  addPicture(cell: Area, { png, width, height, description }: Picture): Promise<void> {
    return this.change(cell.sheet, async (context) => {
      const corner = rangeOf(context, cell).load(["left", "top"]);
      await context.sync();
      const shape = corner.worksheet.shapes.addImage(png);
      shape.lockAspectRatio = false;
      Object.assign(shape, {
        left: corner.left,
        top: corner.top,
        width,
        height,
        altTextDescription: description,
      });
      shape.lockAspectRatio = true;
    });
  }

  bookmark(key: string, area: Area | undefined): Promise<void> {
    return this.run(async (context) => {
      const { names } = context.workbook;
      const old = names.getItemOrNullObject(bookmarkName(key));
      // Asked for first, so that a missing sheet does not cost the old bookmark.
      const range = area && rangeOf(context, area).load("rowIndex");
      await context.sync();
      if (!old.isNullObject) old.delete();
      if (range) names.add(bookmarkName(key), range).visible = false;
    });
  }

  bookmarked(key: string): Promise<Area | undefined> {
    return this.run(({ workbook }) => definedArea(bookmarkName(key), [workbook.names]));
  }

  async loadSettings(): Promise<unknown> {
    return Office.context.document.settings.get(SETTINGS_KEY) ?? undefined;
  }

  saveSettings(value: unknown): Promise<void> {
    const { settings } = Office.context.document;
    return this.guard(
      new Promise((resolve, reject) => {
        settings.set(SETTINGS_KEY, value);
        settings.saveAsync(({ status, error }) =>
          status === Office.AsyncResultStatus.Failed ? reject(error) : resolve(),
        );
      }),
    );
  }

  subscribe(listener: (event: WorkbookEvent) => void): () => void {
    return this.events.subscribe(listener);
  }

  /**
   * A closed pane hears of no event until it is opened again. It would otherwise move its bookmarks with the
   * selection, which changes the workbook and may clear the undo list.
   */
  setShown(shown: boolean): void {
    if (shown) this.events.release();
    else this.events.hold();
  }

  /** `Excel.run` sends what is still queued when the batch returns. */
  private run<T>(batch: Batch<T>): Promise<T> {
    return this.guard(Excel.run(batch));
  }

  private async guard<T>(work: Promise<T>): Promise<T> {
    try {
      return await work;
    } catch (cause) {
      const error = toWorkbookError(cause);
      if (error.obstacle === "editing") this.events.announceWhenFree();
      throw error;
    }
  }

  /** No error code is documented for a protected sheet, so after any other failure the sheet is asked. */
  private async change(sheet: string, batch: Batch<void>): Promise<void> {
    try {
      await this.run(batch);
    } catch (error) {
      const { obstacle, message } = toWorkbookError(error);
      throw obstacle === "other" && (await this.isProtected(sheet))
        ? new WorkbookError("protected", message)
        : error;
    }
  }

  private isProtected(sheet: string): Promise<boolean> {
    return this.run(async (context) => {
      const protection = context.workbook.worksheets.getItem(sheet).protection.load("protected");
      await context.sync();
      return protection.protected;
    });
  }
}
