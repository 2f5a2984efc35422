// The product as it is shipped: the built library, and dist/functions.js with Excel's global stood in for.
import fs from "node:fs";
import vm from "node:vm";

export * as library from "../lib/index.mjs";

export const DIST = new URL("../dist/", import.meta.url);
export const functions = {};

class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

vm.runInThisContext(`(CustomFunctions) => {${fs.readFileSync(new URL("functions.js", DIST), "utf8")}\n}`)({
  associate: (name, run) => (functions[name] = run),
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
});
