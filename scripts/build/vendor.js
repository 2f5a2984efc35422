const { createHash } = require("node:crypto");
const path = require("node:path");
const esbuild = require("esbuild");
const HtmlPlugin = require("html-webpack-plugin");
const { Compilation, ExternalModule, ExternalsPlugin, sources } = require("webpack");
const { MINIFIED, ROOT } = require("./common");
const { addNotices } = require("./notices");

const GLOBAL = "vendorModules";
// Neither styles nor the grid's languages, which load on demand.
const VENDOR = /^(@univerjs\/[\w-]+|@fluentui\/[\w-]+|react(-dom)?(\/[\w-]+)?)$/;

/** All that Univer loads on demand is 4 MB of hyphenation patterns, which only text documents use. */
const withoutPatterns = {
  name: "without-patterns",
  setup: (build) =>
    build.onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { external: true } : undefined,
    ),
};

/** A module that offers what the page uses of each package, so that the rest is left out. */
function entryFor({ modules, moduleGraph }) {
  const used = new Map();
  for (const module of [...modules].filter((module) => module instanceof ExternalModule)) {
    const names = moduleGraph.getUsedExports(module, undefined);
    const known = used.get(module.userRequest) ?? [];
    // Webpack gives null or true where it cannot tell, and false where nothing is used.
    const isWhole = known === true || names === null || names === true;
    used.set(module.userRequest, isWhole || [...new Set([...known, ...(names || [])])].sort());
  }
  const lines = [...used].sort().map(([request, names], index) => {
    const members = names === true ? `...m${index}` : names.map((name) => `${name}: m${index}.${name}`);
    return `import * as m${index} from "${request}"; ${GLOBAL}["${request}"] = { __esModule: true, ${members} };`;
  });
  return [`globalThis.${GLOBAL} = {};`, ...lines].join("\n");
}

async function bundle(compilation) {
  const { mode } = compilation.options;
  const { outputFiles, metafile } = await esbuild.build({
    ...MINIFIED,
    stdin: { contents: entryFor(compilation), resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: mode === "production",
    define: { "process.env.NODE_ENV": JSON.stringify(mode), global: "globalThis" },
    plugins: [withoutPatterns],
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => path.join(ROOT, file));
  return { code: outputFiles[0].text, files };
}

/**
 * Has esbuild bundle Univer, Fluent UI and React into a script that comes before the page's own.
 * Webpack takes ten times as long over their 20 MB.
 */
class VendorPlugin {
  constructor(folder) {
    this.folder = folder;
  }

  apply(compiler) {
    const external = async ({ request }) => (VENDOR.test(request) ? [GLOBAL, request] : undefined);
    new ExternalsPlugin("var", external).apply(compiler);

    compiler.hooks.thisCompilation.tap("Vendor", (compilation) => {
      let name;
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "Vendor", stage }, async () => {
        const { code, files } = await bundle(compilation);
        name = `${this.folder}/vendor.${createHash("sha256").update(code).digest("hex").slice(0, 10)}.js`;
        compilation.emitAsset(name, new sources.RawSource(code), { minimized: true });
        addNotices(compilation, files);
      });
      HtmlPlugin.getCompilationHooks(compilation).beforeAssetTagGeneration.tap("Vendor", (page) => {
        page.assets.js.unshift(page.assets.publicPath + name);
        return page;
      });
    });
  }
}

module.exports = { VendorPlugin };
