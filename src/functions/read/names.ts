import { closest } from "fastest-levenshtein";
import { METHOD_NAMES, aliasesOf, findMethod, type MethodName } from "../../core";
import { spelling } from "../../core/methods/catalogue";
import { Refusal } from "../refusal";
import { placeIn, quoted, single, type Grid } from "./grid";
import { isBlank } from "./labels";

/** The name that a text spells, whatever its case, accents, spaces, hyphens and apostrophes. */
export function findName<Name extends string>(text: unknown, names: readonly Name[]): Name | undefined {
  if (typeof text !== "string") return undefined;
  const wanted = spelling(text);
  return names.find((name) => name === text) ?? names.find((name) => spelling(name) === wanted);
}

export function nearestName(text: string, names: readonly string[]): string {
  const wanted = spelling(text.slice(0, 60));
  const spellings = names.map(spelling);
  // Part of a name, such as "hondt" or "huntington", says more than the number of edits does.
  const related = spellings.filter(
    (name) => Math.min(name.length, wanted.length) > 3 && (name.includes(wanted) || wanted.includes(name)),
  );
  return names[spellings.indexOf(closest(wanted, related.length > 0 ? related : spellings))];
}

/** One of a few names. The message lists them all. */
export function choiceOf<Name extends string>(grid: Grid, names: readonly Name[]): Name {
  const cell = single(grid);
  const name = findName(cell, names);
  if (name) return name;
  const nearest = typeof cell === "string" && cell.trim().length > 2 ? nearestName(cell, names) : undefined;
  throw new Refusal((text) =>
    [
      text.notChoice(grid.name, quoted(cell), names.map(quoted).join(", ")),
      ...(nearest ? [text.didYouMean(nearest)] : []),
    ].join(" "),
  );
}

export function methodAt(grid: Grid, index: number): MethodName {
  const cell = grid.cells[index];
  const method = typeof cell === "string" ? findMethod(cell) : undefined;
  if (method) return method;
  if (typeof cell !== "string" || isBlank(cell))
    throw new Refusal((text) => text.noMethod(placeIn(text, grid, index)));
  const nearest = nearestName(
    cell,
    METHOD_NAMES.flatMap((name) => [name, ...aliasesOf(name)]),
  );
  throw new Refusal(
    (text) => `${text.unknownMethod(placeIn(text, grid, index), quoted(cell))} ${text.didYouMean(nearest)}`,
  );
}

export function methodOf(grid: Grid): MethodName {
  single(grid);
  return methodAt(grid, 0);
}
