// IronCalc, a spreadsheet engine that shares nothing with ours, on the cells of a saved file.
import { buildSync } from "esbuild";
import { strFromU8, unzipSync } from "fflate";
import fs from "node:fs";
import path from "node:path";
import { parseAddress } from "../../src/sheet/address";

const FOLDER = path.join(__dirname, "../../node_modules/@ironcalc/wasm");

// Jest cannot load ES modules on Node 20.
const ironCalc = (() => {
  const entryPoints = [path.join(FOLDER, "wasm.js")];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    format: "cjs",
    write: false,
    logLevel: "error",
  }).outputFiles;
  const module = { exports: undefined };
  new Function("module", text)(module);
  module.exports.initSync({
    module: new WebAssembly.Module(fs.readFileSync(path.join(FOLDER, "wasm_bg.wasm"))),
  });
  return module.exports;
})();

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const unescaped = (xml: string) =>
  xml
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name])
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

export interface FileCell {
  row: number;
  column: number;
  /** For a formula, the result that it was saved with. */
  value: string | number;
  formula?: string;
}

export const partOf = (bytes: Uint8Array, name: string) => strFromU8(unzipSync(bytes)[name]);

export function cellsIn(bytes: Uint8Array, sheet = 1): FileCell[] {
  const strings = [...partOf(bytes, "xl/sharedStrings.xml").matchAll(/<t\b[^>]*>([^<]*)/g)];
  const cells = partOf(bytes, `xl/worksheets/sheet${sheet}.xml`).matchAll(
    /<c ([^>]*)>(?:<f[^>]*>([^<]*)<\/f>)?<v>([^<]*)/g,
  );
  return [...cells].map(([, attributes, formula, content]) => {
    const { row, column } = parseAddress(/\br="(\w+)"/.exec(attributes)[1]);
    const type = /\bt="(\w+)"/.exec(attributes)?.[1] ?? "n";
    const value = type === "n" ? Number(content) : unescaped(type === "s" ? strings[content][1] : content);
    return { row, column, value, formula: formula && unescaped(formula) };
  });
}

/** A record's file, opened and calculated anew. */
export class Opened {
  readonly cells: FileCell[];
  private readonly model = new ironCalc.Model("record", "en", "UTC", "en");
  private readonly checks: FileCell[];
  private isStale = true;

  constructor(readonly bytes: Uint8Array) {
    this.cells = cellsIn(bytes);
    this.checks = this.cells.filter(({ formula, row }) => row > 1 && formula?.includes('"✓"'));
    this.enter(this.cells);
  }

  private enter(cells: FileCell[]) {
    this.model.pauseEvaluation();
    for (const { row, column, value, formula } of cells) {
      const input = formula ? `=${formula}` : typeof value === "string" ? `'${value}` : String(value);
      this.model.setUserInput(0, row + 1, column + 1, input);
    }
    this.isStale = true;
  }

  shown = ({ row, column }: Pick<FileCell, "row" | "column">): string => {
    if (this.isStale) this.model.evaluate();
    this.isStale = false;
    return this.model.getFormattedCellValue(0, row + 1, column + 1);
  };

  get verdict() {
    return this.shown({ row: 1, column: 0 });
  }

  /** The rows whose check fails. */
  get failures() {
    return this.checks.filter((cell) => this.shown(cell) !== "✓").map(({ row }) => row);
  }

  get text() {
    return this.cells.flatMap(({ value, formula }) => (formula ? [] : value)).join(" | ");
  }

  at = (row: number, column: number) => this.cells.find((cell) => cell.row === row && cell.column === column);

  /** The row of the last label, each looked for below the one before. */
  rowOf = (...labels: string[]) =>
    labels.reduce(
      (from, label) =>
        this.cells.find(({ row, column, value }) => row > from && column === 0 && value === label).row,
      -1,
    );

  /** What the record says while these cells hold other values. */
  tampered(...changes: [FileCell, number | string][]) {
    this.enter(changes.map(([cell, value]) => ({ ...cell, value, formula: undefined })));
    const { verdict, failures } = this;
    this.enter(changes.map(([cell]) => cell));
    return { verdict, failures };
  }
}
