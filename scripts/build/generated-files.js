const { createJiti } = require("jiti");
const { Compilation, sources } = require("webpack");

/** Adds the files that are written from the source's declarations, not compiled from it. */
class GeneratedFilesPlugin {
  constructor(settings) {
    this.settings = settings;
  }

  apply(compiler) {
    compiler.hooks.thisCompilation.tap("GeneratedFiles", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: "GeneratedFiles", stage }, async () => {
        for (const [name, content] of Object.entries(await generatedFiles(this.settings))) {
          compilation.emitAsset(name, new sources.RawSource(content));
        }
      });
    });
  }
}

async function generatedFiles() {
  const jiti = createJiti(__filename);
  const { LANGUAGES } = await jiti.import("../../src/text/languages.ts");
  const { functionsMetadata } = await jiti.import("../../src/functions/metadata.ts");
  return Object.fromEntries(
    LANGUAGES.map((language) => [
      language === "en" ? "functions.json" : `functions.${language}.json`,
      JSON.stringify(
        functionsMetadata(language, (name) => `https://localhost:3000/help/${language}.html#${name}`),
      ),
    ]),
  );
}

module.exports = { GeneratedFilesPlugin };
