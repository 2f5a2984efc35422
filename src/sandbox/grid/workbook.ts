import { InsertSheetCommand } from "@univerjs/preset-sheets-core";
import {
  CommandType,
  generateRandomId,
  type ICellData,
  ImageSourceType,
  type IWorksheetData,
} from "@univerjs/presets";
import {
  LocalWorkbook,
  SHEET_COLUMNS,
  SHEET_ROWS,
  WorkbookError,
  cellAt,
  checkShape,
  firstCell,
  freeSheetName,
  intersect,
  onSheet,
  parseAddress,
  type Area,
  type Content,
  type Entry,
  type PageSetup,
  type Picture,
  type Sheet,
  type Style,
  type Workbook,
  type WorkbookEvent,
  type Write,
} from "../../sheet";
import { breathe } from "../breathe";
import { blankWith } from "./blank";
import { areaOf, toCellData, valueOf } from "./cells";
import type { Grid, Worksheet } from "./start";
import { applyStyle, PIXELS_PER_POINT } from "./styles";

const CELLS_AT_ONCE = 10_000;

/** Univer's sheets end somewhere, and a spill past the end is blocked. This much is kept free for it. */
export const ROOM = { rows: 10_000, columns: 100 };

/** Mutations that report on a calculation or set up its rules, and change no cell. */
const BOOKKEEPING =
  /^(doc\.|formula\.mutation\.(?!set-formula-calculation-result|(set|remove)-defined-name))/;

/** What a new sheet holds from the start, and how far that reaches. */
export type Filling = Pick<IWorksheetData, "cellData" | "columnData"> & Pick<Area, "rows" | "columns">;

/** The pane's view of the sandbox. Its methods are async so that a failure is a rejection, as in Excel. */
export class SandboxWorkbook extends LocalWorkbook implements Workbook {
  readonly prefix = "";
  private readonly listeners = new Set<(event: WorkbookEvent) => void>();
  private readonly due = new Set<WorkbookEvent>();
  /** What the sheets that an action adds begin with, by their names. */
  private readonly blanks = new Map<string, Partial<IWorksheetData>>();
  private calculation = Promise.resolve();

  constructor(
    private readonly grid: Grid,
    readonly locale: string,
    private readonly store: { settings: unknown },
    private readonly onSettings: () => void,
  ) {
    super();
    const { api } = grid;
    api.addEvent(api.Event.SelectionChanged, () => this.emit("selection"));
    api.addEvent(api.Event.ActiveSheetChanged, () => this.emit("selection"));
    api.addEvent(api.Event.SheetCreated, ({ worksheet }) => {
      this.makeRoom(firstCell(worksheet.getSheetId()));
    });
    api.addEvent(api.Event.SheetEditEnded, () => this.emit("content"));
    api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
      if (type === CommandType.MUTATION && !BOOKKEEPING.test(id)) this.emit("content");
    });
    this.awaitCalculation();
  }

  theme(): "light" | "dark" {
    return this.grid.api.isDarkMode() ? "dark" : "light";
  }

  setTheme(theme: "light" | "dark"): void {
    this.grid.api.toggleDarkMode(theme === "dark");
    this.emit("theme");
  }

  async sheets(): Promise<Sheet[]> {
    return this.grid.book
      .getSheets()
      .map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() }));
  }

  async addSheet(wanted: string): Promise<Sheet> {
    this.refuseWhileEditing();
    const { book } = this.grid;
    const name = this.freeName(wanted);
    const sheet = book.create(name, ROOM.rows, ROOM.columns, { sheet: this.blanks.get(wanted) });
    book.setActiveRange(sheet.getRange(0, 0));
    return { id: sheet.getSheetId(), name };
  }

  /** Far faster than writing to an empty sheet, which Univer prepares to undo cell by cell. It is not shown yet. */
  async addFilledSheet(wanted: string, { rows, columns, ...content }: Filling): Promise<Sheet> {
    const { api, book } = this.grid;
    const name = this.freeName(wanted);
    const id = generateRandomId();
    const rowCount = Math.min(rows + ROOM.rows, SHEET_ROWS);
    const columnCount = Math.min(columns + ROOM.columns, SHEET_COLUMNS);
    const sheet = { ...content, id, name, rowCount, columnCount };
    if (!api.syncExecuteCommand(InsertSheetCommand.id, { unitId: book.getId(), sheet }))
      throw new WorkbookError("other", "The sheet could not be added.");
    return { id, name };
  }

  async selection(): Promise<Area> {
    const sheet = this.grid.book.getActiveSheet();
    const range = sheet.getActiveRange() ?? sheet.getRange(0, 0);
    return areaOf(sheet.getSheetId(), range.getRange());
  }

  async select(area: Area): Promise<void> {
    this.refuseWhileEditing();
    const sheet = this.sheet(area.sheet);
    const rows = Math.min(area.rows, Math.max(1, sheet.getMaxRows() - area.row));
    const columns = Math.min(area.columns, Math.max(1, sheet.getMaxColumns() - area.column));
    this.makeRoom({ ...area, rows, columns });
    this.grid.book.setActiveRange(sheet.getRange(area.row, area.column, rows, columns));
    const view = sheet.getVisibleRange();
    if (view && !intersect(areaOf(area.sheet, view), cellAt(area))) {
      sheet.scrollToCell(Math.max(0, area.row - 2), Math.max(0, area.column - 2));
    }
    this.emit("selection");
  }

  async usedArea(id: string): Promise<Area | undefined> {
    await this.calculation;
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    const include = (row: number, column: number): void => {
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    };
    const cells = this.sheet(id).getSheet().getCellMatrix();
    cells.forValue((row, column, cell) => {
      if (cell?.f || cell?.si || valueOf(cell) !== "") include(row, column);
    });
    for (const spill of this.spills(id))
      include(spill.row + spill.rows - 1, spill.column + spill.columns - 1);
    return bottom < 0
      ? undefined
      : areaOf(id, { startRow: top, startColumn: left, endRow: bottom, endColumn: right });
  }

  async namedArea(name: string, sheet: string): Promise<Area | undefined> {
    const { book } = this.grid;
    const matches = book
      .getDefinedNames()
      .filter((each) => each.getName().toLowerCase() === name.toLowerCase());
    const found =
      matches.find((each) => each.getLocalSheetId() === sheet) ??
      matches.find((each) => each.isWorkbookScope());
    const address = found && parseAddress(found.getFormulaOrRefString().replace(/^=/, ""));
    if (!address) return undefined;
    const { sheetName } = address;
    const id = sheetName === undefined ? sheet : book.getSheetByName(sheetName)?.getSheetId();
    return id === undefined ? undefined : onSheet(address, id);
  }

  async spillArea(cell: Area): Promise<Area | undefined> {
    await this.calculation;
    return this.spills(cell.sheet).find((spill) => intersect(spill, cellAt(cell)));
  }

  async read(area: Area): Promise<Content> {
    await this.calculation;
    const sheet = this.sheet(area.sheet);
    const formulaAt = (row: number, column: number): string | null => {
      const cell = sheet.getSheet().getCellRaw(row, column);
      // A formula that was filled down is stored once, under an id.
      return cell?.f || (cell?.si && sheet.getRange(row, column).getFormula()) || null;
    };
    const content: Content = { values: [], formulas: [] };
    const columns = Array.from({ length: area.columns }, (_, at) => area.column + at);
    for (let row = area.row; row < area.row + area.rows; row++) {
      content.values.push(columns.map((column) => valueOf(this.grid.cell(area.sheet, row, column))));
      content.formulas.push(columns.map((column) => formulaAt(row, column)));
      // The page goes on answering while a large sheet is read.
      if (content.values.length % Math.ceil(CELLS_AT_ONCE / area.columns) === 0) await breathe();
    }
    return content;
  }

  async write(area: Area, entries: Entry[][]): Promise<void> {
    checkShape(area, entries);
    const sheet = this.sheetToChange(area);
    const cells: Record<number, Record<number, ICellData>> = {};
    entries.forEach((line, i) =>
      line.forEach((entry, j) => {
        if (entry === null) return;
        const [row, column] = [area.row + i, area.column + j];
        // In a cell that is formatted as text, a number would be text.
        const unformat =
          typeof entry !== "string" && sheet.getSheet().getCellStyle(row, column)?.n?.pattern === "@";
        (cells[row] ??= {})[column] = { ...toCellData(entry), ...(unformat && { s: { n: null } }) };
      }),
    );
    sheet.getRange(area.row, area.column, area.rows, area.columns).setValues(cells);
    this.awaitCalculation();
  }

  async format(area: Area, style: Style): Promise<void> {
    applyStyle(this.sheetToChange(area), area, style);
  }

  /** Univer knows no pages, so they are kept with the sheet for saving and printing. */
  async setUpPage(area: Area, page: PageSetup): Promise<void> {
    this.sheetToChange(area).setCustomMetadata({ page }).setHiddenGridlines(true);
  }

  async addPicture(cell: Area, { png, width, height }: Picture): Promise<void> {
    const sheet = this.sheetToChange(cell);
    const image = sheet
      .newOverGridImage()
      .setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64)
      .setRow(cell.row)
      .setColumn(cell.column)
      .setWidth(width * PIXELS_PER_POINT)
      .setHeight(height * PIXELS_PER_POINT);
    try {
      sheet.insertImages([await image.buildAsync()]);
    } catch (error) {
      throw new WorkbookError("other", String(error));
    }
  }

  override async apply(writes: readonly Write[]): Promise<void> {
    this.refuseWhileEditing();
    const step = this.grid.undoStep();
    try {
      await super.apply(this.withBlanks(writes));
    } finally {
      this.blanks.clear();
      step.dispose();
    }
  }

  /** Takes the formats of a new sheet with pages out of the writes, and into its blank. */
  private withBlanks(writes: readonly Write[]): Write[] {
    const sheet = writes.find((write) => "page" in write)?.of.sheet;
    if (!sheet || !writes.some((write) => "addSheet" in write && write.addSheet === sheet))
      return [...writes];
    const isTaken = (write: Write): write is { format: Area; style: Style } =>
      "format" in write && write.format.sheet === sheet && write.style.when === undefined;
    this.blanks.set(sheet, blankWith(writes.filter(isTaken), this.grid.book.getWorkbook().getStyles()));
    return writes.filter((write) => !isTaken(write));
  }

  protected definedNames(): [name: string, formula: string][] {
    return this.grid.book.getDefinedNames().map((each) => [each.getName(), each.getFormulaOrRefString()]);
  }

  protected defineHidden(name: string, formula: string): void {
    const { book } = this.grid;
    if (book.getDefinedName(name)) book.deleteDefinedName(name);
    const builder = book.newDefinedNameBuilder().setName(name).setHidden(true);
    const body = formula.slice(1);
    book.insertDefinedNameBuilder(
      (body.startsWith('"') ? builder.setFormula(body) : builder.setRef(body)).build(),
    );
  }

  async loadSettings(): Promise<unknown> {
    return structuredClone(this.store.settings);
  }

  async saveSettings(settings: unknown): Promise<void> {
    this.store.settings = structuredClone(settings);
    this.onSettings();
  }

  subscribe(listener: (event: WorkbookEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** One action is many mutations. Listeners hear of it once, when it is complete. */
  private emit(event: WorkbookEvent): void {
    if (this.due.has(event)) return;
    this.due.add(event);
    setTimeout(() => {
      this.due.delete(event);
      for (const listener of [...this.listeners]) listener(event);
    });
  }

  /** Univer calculates a moment after a change. Reads wait for it, as they do in Excel. */
  private awaitCalculation(): void {
    this.calculation = this.grid.api.getFormula().onCalculationResultApplied();
  }

  private spills(id: string): Area[] {
    const cells = this.sheet(id).getSheet();
    const spills = ({ row, column, rows, columns }: Area): boolean => {
      const first = cells.getCellRaw(row, column);
      return rows * columns > 1 && Boolean(first?.f || first?.si) && first?.v !== "#SPILL!";
    };
    return this.grid
      .spills(id)
      .map((range) => areaOf(id, range))
      .filter(spills);
  }

  private freeName(wanted: string): string {
    const taken = this.grid.book.getSheets().map((sheet) => sheet.getSheetName());
    return freeSheetName(wanted, taken);
  }

  private sheet(id: string): Worksheet {
    const sheet = this.grid.book.getSheetBySheetId(id);
    if (!sheet) throw new WorkbookError("missing", "The sheet no longer exists.");
    return sheet;
  }

  private sheetToChange(area: Area): Worksheet {
    this.refuseWhileEditing();
    const sheet = this.sheet(area.sheet);
    this.makeRoom(area);
    if (!sheet.getWorksheetPermission().canEdit())
      throw new WorkbookError("protected", "The sheet is protected.");
    return sheet;
  }

  private makeRoom(area: Area): void {
    const sheet = this.sheet(area.sheet);
    const [rows, columns] = [area.row + area.rows, area.column + area.columns];
    if (rows > SHEET_ROWS || columns > SHEET_COLUMNS)
      throw new WorkbookError("other", "The cells lie outside the sheet.");
    if (sheet.getMaxRows() < Math.max(rows, ROOM.rows))
      sheet.setRowCount(Math.min(rows + ROOM.rows, SHEET_ROWS));
    if (sheet.getMaxColumns() < Math.max(columns, ROOM.columns)) {
      sheet.setColumnCount(Math.min(columns + ROOM.columns, SHEET_COLUMNS));
    }
  }

  private refuseWhileEditing(): void {
    if (this.grid.book.isCellEditing()) throw new WorkbookError("editing", "A cell is being edited.");
  }
}
