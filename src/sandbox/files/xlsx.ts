import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { type FileCell, type FileContents, FileError, LIMITS } from "./contents";

const ERROR_CELL = /(<(?:\w+:)?c\b[^>]*\bt=["'])e(?=["'])/g;
/** A formula that some program wrote and none has calculated. An empty result of the type `str` is a value. */
const NO_VALUE =
  /<c\b(?![^>]*\bt="str")[^>]*?( r="\w+")[^>]*>\s*<f\b[^>]*(?:\/>|>[^<]*<\/f>)\s*(?:<v\s*\/>|<v><\/v>)?\s*<\/c>/g;

/** The library reads both kinds of cell as blank, which would count as 0 votes. They get an error's text instead. */
function withErrorsAsText(bytes: Uint8Array): Uint8Array {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if ((size += originalSize) > 10 * LIMITS.bytes) throw new FileError("large");
      return /\.(xml|rels)$/.test(name);
    },
  });
  for (const name of Object.keys(parts).filter((part) => /sheet[^/]*\.xml$/i.test(part))) {
    const xml = strFromU8(parts[name]).replace(ERROR_CELL, "$1str");
    parts[name] = strToU8(xml.replace(NO_VALUE, '<c$1 t="str"><v>#N/A</v></c>'));
  }
  return zipSync(parts, { level: 0 });
}

function toCell(value: unknown): FileCell {
  if (value instanceof Date)
    return value.toISOString().slice(0, 19).replace("T00:00:00", "").replace("T", " ");
  return (value ?? "") as FileCell;
}

/** The values of all sheets. Formulas give their last result. */
export async function readXlsx(bytes: Uint8Array): Promise<FileContents["sheets"]> {
  try {
    const sheets = await readSheets(new Uint8Array(withErrorsAsText(bytes)).buffer, { trim: false });
    return sheets.map(({ sheet, data }) => ({ name: sheet, cells: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("damaged");
  }
}
