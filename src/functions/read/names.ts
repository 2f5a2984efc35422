import { METHOD_NAMES, aliasesOf, findMethod, spelling, type MethodName } from "../../core";
import { badCell, quoted, single } from "./grid";
import { isBlank } from "./labels";
import type { Grid } from "./range";
import { withSuggestion } from "./suggestion";

/** The name that a text spells, whatever its case, accents, spaces, hyphens and apostrophes. */
export function findName<Name extends string>(text: unknown, names: readonly Name[]): Name | undefined {
  if (typeof text !== "string") return undefined;
  const wanted = spelling(text);
  return names.find((name) => name === text) ?? names.find((name) => spelling(name) === wanted);
}

/** One of a few names. The message lists them all. */
export function choiceOf<Name extends string>(grid: Grid, names: readonly Name[]): Name {
  const cell = single(grid);
  const name = findName(cell, names);
  if (name) return name;
  throw badCell(
    grid,
    0,
    (text) => (place, found) =>
      withSuggestion(text, text.notChoice(place, found, names.map(quoted).join(", ")), cell, names),
  );
}

export function methodAt(grid: Grid, index: number): MethodName {
  const cell = grid.cells[index];
  const method = typeof cell === "string" ? findMethod(cell) : undefined;
  if (method) return method;
  if (typeof cell !== "string" || isBlank(cell)) throw badCell(grid, index, (text) => text.noMethod);
  const names = METHOD_NAMES.flatMap((name) => [name, ...aliasesOf(name)]);
  throw badCell(
    grid,
    index,
    (text) => (place, found) => withSuggestion(text, text.unknownMethod(place, found), cell, names),
  );
}

export function methodIn(grid: Grid): MethodName {
  single(grid);
  return methodAt(grid, 0);
}
