// Which code is in functions.js, and which in the pane's own scripts. Both are webpack's `externals`.
const path = require("node:path");
const { ROOT } = require("./common");

/** What an import names, as a path in src/. */
function pathOf({ context, request }) {
  return path.relative(path.join(ROOT, "src"), path.resolve(context, request)).replaceAll(path.sep, "/");
}

/** No formula needs the electoral systems, so the pane loads them itself, with the form that offers them. */
const isPreset = (file) => file.startsWith("core/presets/");

async function leftToPane(dependency) {
  return isPreset(pathOf(dependency)) ? "var {}" : undefined;
}

/** What the pane takes from functions.js: see shared-modules.ts. */
async function takenFromFunctions(dependency) {
  const file = pathOf(dependency);
  if (file === "functions" || file === "text/formulas") return `var apportionModules["${file}"]`;
  // The core's two doors hold no code. The pane goes through them, to find the presets.
  const isShared = file.startsWith("core/") && file !== "core/library" && !isPreset(file);
  return isShared ? "var apportionModules.core" : undefined;
}

module.exports = { leftToPane, takenFromFunctions };
