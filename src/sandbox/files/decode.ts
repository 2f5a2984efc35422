import { FileError } from "./contents";

/** What spreadsheets in Western Europe save without saying so: on Windows, and on older Macs. */
const LEGACY = { "Windows-1252": "windows-1252", "Mac Roman": "macintosh" };
const COMMON_LETTERS = /[äöüéèàçâêîôûñáíóúòìøåæßÄÖÜÉØÅ]/g;

function unicodeOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero half of each digit and separator.
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length);
  return Math.max(even, odd) < start.length / 8 ? "utf-8" : odd > even ? "utf-16le" : "utf-16be";
}

function guess(bytes: Uint8Array): { text: string; guessedEncoding: string } {
  // Legacy text is hardly ever valid UTF-8 by chance, so a majority of good characters means a few bad bytes.
  const damaged = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => damaged.match(pattern)?.length ?? 0;
  if (count(/[\u00a0-\ufffc]/g) >= count(/\ufffd/g)) return { text: damaged, guessedEncoding: "UTF-8" };

  const readings = Object.entries(LEGACY).map(([guessedEncoding, label]) => {
    // Without `stream`, Node 20 takes Windows-1252 for Latin-1 and loses ’ and –.
    const text = new TextDecoder(label).decode(bytes, { stream: true });
    // The apostrophes and dashes of Windows are letters on the Mac, so they count where they belong.
    const marks = text.match(/\d[’\u00a0]\d|[dlDL]’\p{L}|(?<!\p{L})[–—“„]|”(?!\p{L})/gu)?.length ?? 0;
    return { text, guessedEncoding, score: (text.match(COMMON_LETTERS)?.length ?? 0) + 2 * marks };
  });
  return readings.reduce((best, reading) => (reading.score > best.score ? reading : best));
}

/** A file's text, without its byte-order mark and with `\n` at the end of each line. */
export function decode(bytes: Uint8Array): { text: string; guessedEncoding?: string } {
  const encoding = unicodeOf(bytes);
  let decoded: { text: string; guessedEncoding?: string };
  try {
    decoded = { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    if (encoding !== "utf-8") throw new FileError("notTable");
    decoded = guess(bytes);
  }
  // DOS programs end a file with Ctrl-Z.
  const text = decoded.text.replace(/\r\n?/g, "\n").replace(/\ufeff|\cZ\s*$/g, "");
  if (/[\0-\cH\cN-\cZ]|^\s*(%PDF|<[?!]|<html|<table|[[{]\s*["{[])/i.test(text))
    throw new FileError("notTable");
  return { text, guessedEncoding: decoded.guessedEncoding };
}
