// Bundles a module with all that it imports, so that webpack need not parse it.
const esbuild = require("esbuild");

module.exports = async function bundleLoader() {
  const entryPoints = [this.resourcePath];
  const { outputFiles } = await esbuild.build({
    entryPoints,
    bundle: true,
    format: "cjs",
    charset: "utf8",
    write: false,
  });
  return outputFiles[0].text;
};
