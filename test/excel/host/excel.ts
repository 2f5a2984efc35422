import { parseAddress } from "../../../src/sheet/address";
import type { Area } from "../../../src/sheet/workbook";
import { ApiError, batchProcessor } from "./batch";
import { calculate } from "./formula";
import { EVENTS, workbookObject } from "./objects";
import { mapCells, Sheet, type Value } from "./sheet";

const MESSAGE = { event: 65_536, customFunction: 1, invocation: 1000, visibility: 65_539 };
const IN_EDIT_MODE = 5004;
/** As on the web, for a request and for a response. */
const PAYLOAD_BYTES = 5_000_000;
/** The numbers by which office.js reports a thrown error. */
const THROWN = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** A returned `CustomFunctions.Error` travels as an object. */
const received = (value) =>
  value?.valueType === "CustomFunctionError" ? { error: value.code, message: value.message } : value;

/**
 * Excel's side of the conversation with office.js: a small workbook, and the user who works in it. It follows
 * Microsoft's documentation, and is no evidence of what Excel itself does.
 */
export class SimulatedExcel {
  readonly sheets: Sheet[] = [];
  readonly names: { name: string; scope?: string; area?: Area; visible?: boolean }[] = [];
  readonly tables: { name: string; body: Area; columns: string[] }[] = [];
  /** The events that the add-in has asked for. */
  readonly registered = new Set<string>();
  /** The `functions` of functions.json. Without them, formulas are not calculated through the add-in. */
  declarations = [];
  /** As saved with the workbook: JSON by key. */
  settings: Record<string, string> = {};
  /** Error values as another language shows them. */
  errorNames: Record<string, string> = {};
  protectionCode = "AccessDenied";
  editing = false;
  active: Sheet;
  /** Empty while a chart is selected. */
  selected: Area[];
  /** Delivers a message to the add-in's page. */
  send: (message) => void = () => {};

  private calculation = Promise.resolve();
  private readonly calls = new Map<number, (result) => void>();
  private serial = 0;
  private markReady: () => void;
  private readonly functionsReady = new Promise<void>((resolve) => (this.markReady = resolve));

  private readonly process = batchProcessor(workbookObject(this), {
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
    "Microsoft.AppRuntime.AppRuntimeService": {},
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => this.markReady(),
      SetInvocationArrayResults: (results) =>
        results.forEach(([id, ...outcome]) => this.calls.get(id)(outcome)),
    },
  });

  constructor() {
    this.activate(this.addSheet("Sheet1"));
  }

  /** Answers the page's `toExcel`. */
  receive(kind: "batch" | "settings", content) {
    if (kind === "settings") return void (this.settings = content);
    if (this.editing) return { refusal: IN_EDIT_MODE };
    const tooLarge = (Code: string) => ({ body: JSON.stringify({ Error: { Code, Message: Code } }) });
    if (content.length > PAYLOAD_BYTES) return tooLarge("RequestPayloadSizeLimitExceeded");
    const body = JSON.stringify(this.process(JSON.parse(content)));
    return body.length > PAYLOAD_BYTES ? tooLarge("ResponsePayloadSizeLimitExceeded") : { body };
  }

  /** Calls a custom function. The last argument holds all that the repeating parameter takes. */
  async call(id: string, args: unknown[]): Promise<Value | Value[][]> {
    await this.functionsReady;
    const [succeeded, value, code] = await new Promise<[boolean, unknown, number?]>((resolve) => {
      this.calls.set(++this.serial, resolve);
      const body = [this.serial, id, args, "Sheet1!A1", 0];
      this.send({ category: MESSAGE.customFunction, type: MESSAGE.invocation, target: "", body });
    });
    if (!succeeded) return { error: THROWN[code] ?? "#VALUE!", message: String(value) };
    return Array.isArray(value) ? value.map((row) => row.map(received)) : received(value);
  }

  raise(event: keyof typeof EVENTS, sheet = this.active) {
    const body = { worksheetId: sheet.id, address: "A1", source: "Local" };
    if (this.registered.has(event))
      setTimeout(() => this.send({ category: MESSAGE.event, type: EVENTS[event], target: "Workbook", body }));
  }

  changed(sheet: Sheet) {
    this.raise("DataChanged", sheet);
    this.recalculate();
  }

  /** Calculates every formula, again and again until no result changes. */
  recalculate() {
    this.calculation = this.calculation.then(async () => {
      for (let pass = 0, moved = true; moved && pass < 10; pass++) {
        moved = false;
        for (const sheet of this.sheets) {
          for (const cell of sheet.formulaCells()) {
            const result = await calculate(cell.formula, this, sheet);
            if (JSON.stringify(result) === JSON.stringify(cell.result)) continue;
            sheet.setResult(cell, result);
            this.raise("Calculated", sheet);
            moved = true;
          }
        }
      }
    });
  }

  findSheet(key: string) {
    return this.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  sheet(key: string) {
    if (!this.findSheet(key)) throw new ApiError("ItemNotFound", "The requested resource doesn't exist.");
    return this.findSheet(key);
  }

  requireUnprotected(sheet: Sheet) {
    if (sheet.isProtected) throw new ApiError(this.protectionCode);
  }

  // What a user does. Addresses are on the active sheet unless they name another.

  area(address: string): Area {
    const { sheetName, row, column, rows, columns } = parseAddress(address);
    return { sheet: (sheetName ? this.sheet(sheetName) : this.active).id, row, column, rows, columns };
  }

  showPane(shown: boolean) {
    const body = { visibility: shown ? "Visible" : "Hidden" };
    this.send({ category: MESSAGE.event, type: MESSAGE.visibility, target: "", body });
  }

  /** Types rows of input from a corner. */
  type(corner: string, inputs: (string | number | boolean)[][]) {
    const { sheet, row, column } = this.area(corner);
    inputs.forEach((items, i) =>
      items.forEach((input, j) => this.sheet(sheet).enter(row + i, column + j, input)),
    );
    this.changed(this.sheet(sheet));
  }

  /** The values of a range, row after row, with `""` for a blank. */
  values(address: string) {
    const area = this.area(address);
    return mapCells(area, (row, column) => this.sheet(area.sheet).value(row, column) ?? "").flat();
  }

  select(...areas: Area[]) {
    this.selected = areas;
    this.raise("SelectionChanged");
  }

  activate(sheet: Sheet) {
    if (sheet === this.active) return;
    this.active = sheet;
    this.selected = [this.area("A1")];
    this.raise("Activated");
  }

  addSheet(name: string) {
    const sheet = new Sheet(`{sheet-${++this.serial}}`, name);
    this.sheets.push(sheet);
    this.raise("Added", sheet);
    return sheet;
  }

  deleteSheet(sheet: Sheet) {
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.activate(this.sheets[0]);
    this.raise("Deleted", sheet);
  }

  insertRows(sheet: Sheet, at: number, count: number) {
    sheet.insertRows(at, count);
    for (const name of this.names.filter(({ area }) => area?.sheet === sheet.id)) {
      const { row, rows } = name.area;
      if (at < row + rows)
        name.area = { ...name.area, ...(at <= row ? { row: row + count } : { rows: rows + count }) };
    }
    this.changed(sheet);
  }
}
