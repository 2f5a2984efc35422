import { readFileSync } from "node:fs";
import path from "node:path";
import { ENCODING_NAMES, FileError, readFile, type FileContents, type ReadOptions } from "../files";
import { parseAddress } from "../sheet";
import { areaOf, count, gridOf, isAbsent, isFigure, largest, take, type Grid, type Taken } from "../tables";
import { sandbox as sandboxText } from "../text/en/sandbox";
import { tables as tablesText } from "../text/en/tables";
import { Failure, reasonOf } from "./failure";

export interface TableOptions {
  readonly at?: string;
  readonly decimal?: string;
  readonly encoding?: string;
}

function readOptions({ decimal, encoding }: TableOptions): ReadOptions {
  if (decimal !== undefined && decimal !== "." && decimal !== ",")
    throw new Failure(`--decimal takes "." or ",", not "${decimal}".`);
  const known = ENCODING_NAMES.find((name) => name.toLowerCase() === encoding?.toLowerCase());
  if (encoding !== undefined && !known)
    throw new Failure(`--encoding takes one of ${ENCODING_NAMES.join(", ")}.`);
  return { decimal, encoding: known };
}

/** A file's sheets, and what had to be assumed to read them. */
async function open(
  file: string,
  options: ReadOptions,
): Promise<{ contents: FileContents; questions: string[] }> {
  try {
    const contents = await readFile(path.basename(file), readFileSync(file), options);
    if (!contents.doubt) return { contents, questions: [] };
    // Votes are whole numbers, so the mark is likelier to set off thousands.
    const { text, address } = contents.doubt;
    const again = await open(file, { ...options, decimal: text.includes(".") ? "," : "." });
    return {
      ...again,
      questions: [
        `Does the mark in ${text} (${address}) set off thousands? Taken: yes. Otherwise give --decimal.`,
      ],
    };
  } catch (error) {
    const reason =
      error instanceof FileError ? sandboxText.file.problems[error.problem](error.line) : reasonOf(error);
    throw error instanceof Failure ? error : new Failure(`${file} cannot be read. ${reason}`);
  }
}

function gridOfSheet({ name, cells }: FileContents["sheets"][number]): Grid {
  const values = cells.map((row) => row.map((cell) => (typeof cell === "object" ? cell.share : cell)));
  const area = { sheet: name, row: 0, column: 0, rows: values.length, columns: values[0].length };
  const grid = gridOf({ id: name, name }, area, {
    values,
    formulas: values.map((row) => row.map(() => null)),
  });
  // Nobody is there to clear the marks for "did not stand", which the formula refuses.
  return grid.map((row) => row.map((cell) => (isAbsent(cell) ? { ...cell, value: "" } : cell)));
}

/** The table at `--at`, or else the first sheet's table that has most of the rows full of figures. */
export async function tableIn(
  file: string,
  options: TableOptions,
): Promise<{ taken: Taken; questions: string[] }> {
  const { at } = options;
  const bang = at?.lastIndexOf("!") ?? -1;
  const place = at === undefined ? undefined : parseAddress(at.slice(bang + 1).trim());
  if (at !== undefined && !place)
    throw new Failure(`--at takes a cell or range such as B3, Q7:DN58 or "Sheet name!B3", not "${at}".`);
  const { contents, questions } = await open(file, readOptions(options));
  const name =
    bang < 0
      ? undefined
      : at?.slice(0, bang).replace(/^'(.*)'$/, (_, inner: string) => inner.replaceAll("''", "'"));
  // The only sheet of a file is given the file's name, so any name will do for it.
  const sheets = contents.sheets.filter(
    (sheet, _, all) =>
      name === undefined || all.length === 1 || sheet.name.toLowerCase() === name.toLowerCase(),
  );
  if (sheets.length === 0)
    throw new Failure(
      `${file} has no sheet "${name}". It has ${contents.sheets.map((sheet) => `"${sheet.name}"`).join(", ")}.`,
    );

  for (const sheet of place ? sheets.slice(0, 1) : sheets) {
    const grid = gridOfSheet(sheet);
    const figures = grid.map((row) => count(row, isFigure));
    const widest = largest(figures);
    const full = grid.filter((_, at) => 2 * figures[at] > widest);
    const fullest = full[full.length >> 2]?.find(isFigure);
    const start = place
      ? { sheet: sheet.name, row: place.row, column: place.column, rows: place.rows, columns: place.columns }
      : areaOf([fullest ?? grid[0][0]]);
    const taken = take(grid, start, tablesText.scaffold);
    if (taken) return { taken, questions };
  }
  throw new Failure(
    `${file} has no table of votes${at ? ` at ${at}` : ""}. Name a cell of it, or the block of votes, with --at.`,
  );
}
