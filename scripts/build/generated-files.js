const path = require("node:path");
const { compileFunction } = require("node:vm");
const esbuild = require("esbuild");
const { Compilation, sources } = require("webpack");

async function loadTypeScript(file) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [file],
    bundle: true,
    platform: "node",
    write: false,
  });
  const module = {};
  compileFunction(outputFiles[0].text, ["module", "require", "__dirname"])(
    module,
    require,
    path.dirname(file),
  );
  return module.exports;
}

/** Adds the files that are written from the source's declarations, not compiled from it. */
class GeneratedFilesPlugin {
  constructor({ namespace }) {
    this.namespace = namespace;
  }

  apply(compiler) {
    compiler.hooks.thisCompilation.tap("GeneratedFiles", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "GeneratedFiles", stage }, async () => {
        const { staticFiles } = await loadTypeScript(path.join(__dirname, "static-files.ts"));
        for (const [name, content] of await staticFiles(this.namespace)) {
          compilation.emitAsset(name, new sources.RawSource(content));
        }
      });
    });
  }
}

module.exports = { GeneratedFilesPlugin };
