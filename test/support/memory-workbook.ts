import { intersect, parseAddress } from "../../src/sheet/address";
import { checkShape } from "../../src/sheet/entries";
import { freeSheetName } from "../../src/sheet/names";
import { WorkbookError, type Area, type Workbook } from "../../src/sheet/workbook";

/** A Workbook that stores cells and calculates nothing. A cell is a value, `{ error }` or `{ formula, value? }`. */
export class MemoryWorkbook implements Workbook {
  locale = "en-US";
  prefix = "";
  settings: unknown;
  readonly names = new Map<string, Area>();
  readonly spills: Area[] = [];
  private readonly all = new Map<string, { name: string; cells: Map<string, unknown> }>();
  private readonly bookmarks = new Map<string, Area>();
  private readonly listeners = new Set<(event) => void>();
  private selected: Area = { sheet: "1", row: 0, column: 0, rows: 1, columns: 1 };

  constructor(rows: unknown[][] = [], name = "Sheet1") {
    this.all.set("1", { name, cells: new Map() });
    this.set("A1", rows);
  }

  /** On the first sheet, unless the address names another. */
  area(address: string): Area {
    const { sheetName, row, column, rows, columns } = parseAddress(address);
    const sheet = sheetName ? [...this.all].find(([, { name }]) => name === sheetName)[0] : "1";
    return { sheet, row, column, rows, columns };
  }

  set(corner: string, rows: unknown[][]) {
    this.put(this.area(corner), rows);
  }

  /** The cells as they were written. */
  get(address: string) {
    return this.map(this.area(address), (cell) => cell);
  }

  async scope() {
    return { workbook: this, sheet: "1", sheets: await this.sheets() };
  }

  private cells(sheet: string) {
    if (!this.all.has(sheet)) throw new WorkbookError("missing", "No such sheet.");
    return this.all.get(sheet).cells;
  }

  private map({ sheet, row, column, rows, columns }: Area, of) {
    const cells = this.cells(sheet);
    return Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => of(cells.get(`${row + i},${column + j}`) ?? "")),
    );
  }

  private put({ sheet, row, column }: Area, entries: unknown[][]) {
    const cells = this.cells(sheet);
    entries.forEach((line, i) =>
      line.forEach((entry, j) => {
        if (entry === "") cells.delete(`${row + i},${column + j}`);
        else if (entry !== null) cells.set(`${row + i},${column + j}`, entry);
      }),
    );
    this.listeners.forEach((listener) => listener("content"));
  }

  theme = () => "light" as const;
  sheets = async () => [...this.all].map(([id, { name }]) => ({ id, name }));
  selection = async () => this.selected;
  select = async (area: Area) => void (this.selected = area);
  namedArea = async (name: string) => this.names.get(name);
  tables: Area[] = [];
  tableAreas = async () => this.tables;
  format = async () => undefined;
  addPicture = async () => undefined;
  bookmark = async (key: string, area?: Area) => void this.bookmarks.set(key, area);
  bookmarked = async (key: string) => this.bookmarks.get(key);
  loadSettings = async () => structuredClone(this.settings);
  saveSettings = async (settings: unknown) => void (this.settings = JSON.parse(JSON.stringify(settings)));
  spillArea = async (cell: Area) => this.spills.find((spill) => intersect(spill, cell));

  async addSheet(wanted: string) {
    const name = freeSheetName(
      wanted,
      (await this.sheets()).map((sheet) => sheet.name),
    );
    const id = String(this.all.size + 1);
    this.all.set(id, { name, cells: new Map() });
    return { id, name };
  }

  async usedArea(sheet: string) {
    const places = [...this.cells(sheet).keys()].map((key) => key.split(",").map(Number));
    if (places.length === 0) return undefined;
    const [[row, rows], [column, columns]] = [0, 1].map((axis) => {
      const indices = places.map((place) => place[axis]);
      return [Math.min(...indices), Math.max(...indices) - Math.min(...indices) + 1];
    });
    return { sheet, row, column, rows, columns };
  }

  async read(area: Area) {
    return {
      values: this.map(area, (cell) => (cell.formula ? (cell.value ?? "") : cell)),
      formulas: this.map(area, (cell) => cell.formula ?? null),
    };
  }

  async write(area: Area, entries) {
    checkShape(area, entries);
    this.put(area, entries);
  }

  subscribe(listener) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
