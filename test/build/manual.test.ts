import fs from "node:fs";
import path from "node:path";

const ROOT = path.join(__dirname, "../..");
const PAGES = ["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md"),
);

const read = (file: string) => fs.readFileSync(file, "utf8");
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

/** As GitHub makes them from the headings, and those that are written out. */
function anchorsIn(text: string): string[] {
  const slug = (heading: string) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
  return [...found(text, /^#+ (.*)$/gm).map(slug), ...found(text, /<a id="(.*?)"/g)];
}

test.each(PAGES)("every link, picture and source file that %s names exists", (name) => {
  const page = path.join(ROOT, name);
  const broken = found(read(page), /(?:\]\(|src=")(?!https:)([^)"]*)/g).filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    return !fs.existsSync(target) || (anchor !== undefined && !anchorsIn(read(target)).includes(anchor));
  });
  const gone = found(read(page), /`((?:src|test)\/[\w./-]+)`/g).filter(
    (file) => !fs.existsSync(path.join(ROOT, file)),
  );
  expect([...broken, ...gone]).toEqual([]);
});
