import fs from "node:fs";
import path from "node:path";
import { DIST } from "../support/browser";

export const ROOT = path.join(__dirname, "../..");

export const builtFile = (name) => fs.readFileSync(path.join(DIST, name));
export const built = (name) => builtFile(name).toString();

/** The first group of each match. */
export const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** The built file that an address of the manifest or a help link names. */
export function builtAt(address) {
  const url = new URL(address);
  expect(url.origin).toBe("https://localhost:3000");
  return builtFile(url.pathname);
}
