// Fluent UI takes its dozen icons from an index of 16 MB. This gives each importer an index of its own icons alone.
// package.json holds the icons at 2.0.311: later releases unpack to 50,000 files, half of all that is installed.
const fs = require("node:fs");
const path = require("node:path");

const INDEX = path.join(path.dirname(require.resolve("@fluentui/react-icons")), "../lib/index.js");
const IMPORT = /import \{([^}]*)\} from ["']@fluentui\/react-icons["']/g;
const CHUNK = /^export \* from '(.*\/chunk-\d+)(?:\.js)?';$/gm;
const chunks = new Map();

function definitionsIn(file, names) {
  if (!chunks.has(file)) chunks.set(file, fs.readFileSync(file, "utf8"));
  const definition = new RegExp(`^export const (${names.join("|")}) =[^]*?\\);$`, "gm");
  return (chunks.get(file).match(definition) ?? []).join("\n");
}

module.exports = function iconsLoader(source) {
  if (!this.resourceQuery) {
    const index = this.utils.contextify(this.context, INDEX);
    return source.replace(IMPORT, (_, names) => `import {${names}} from "${index}?${names.match(/\w+/g)}"`);
  }
  const names = this.resourceQuery.match(/\w+/g);
  const index = source.replace(CHUNK, (_, chunk) =>
    definitionsIn(path.join(this.context, `${chunk}.js`), names),
  );
  return `import { createFluentIcon } from "./utils/createFluentIcon.js";\n${index}`;
};
