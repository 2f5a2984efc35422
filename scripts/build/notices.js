const fs = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");

const RULE = "-".repeat(80);
const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

const addedFiles = new WeakMap();

/** Names files that a build holds though webpack did not bundle them. */
function addNotices(compilation, files) {
  addedFiles.set(compilation, files);
}

function bundledFiles({ chunks, chunkGraph }) {
  return [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.nameForCondition() ?? []);
}

/** None for a file of our own, even where the project itself lies in a node_modules. */
function packageFolder(root, file) {
  const folder = PACKAGE_FOLDER.exec(path.relative(root, file))?.[0];
  return folder ? [path.resolve(root, folder)] : [];
}

function readPackage(folder) {
  const packageJson = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const file = fs
    .readdirSync(folder)
    .sort()
    .find((name) => /^licen[cs]e/i.test(name));
  const licenseText = file && fs.readFileSync(path.join(folder, file), "utf8").replaceAll("\r\n", "\n");
  return { packageJson, licenseId: packageJson.license, licenseText };
}

/** Packages that share a licence text, as Fluent UI's and Univer's many do, share one entry. */
function renderLicenses(modules) {
  const packagesByText = new Map();
  for (const { packageJson, licenseId, licenseText } of modules) {
    const text = licenseText?.trim() || declaration(packageJson, licenseId);
    const line = `${packageJson.name} ${packageJson.version} (${licenseId})`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), line]);
  }
  const entries = [...packagesByText].map(
    ([text, lines]) => `${[...new Set(lines)].sort().join("\n")}\n\n${text}`,
  );
  const introduction = "The scripts in this folder contain the following software, under these licences.";
  return `${[introduction, ...entries.sort()].join(`\n\n${RULE}\n\n`)}\n`;
}

function declaration({ author }, licenseId) {
  const name = author?.name ?? author;
  return `${name ? `By ${name}. ` : ""}Published without a licence file, under https://spdx.org/licenses/${licenseId}.html`;
}

/** Writes the licences of all that a production build bundles into the folder of its scripts. */
function noticesPlugin({ mode }, folder) {
  if (mode !== "production") return false;
  const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("Notices", (compilation) =>
      compilation.hooks.processAssets.tap({ name: "Notices", stage }, () => {
        const files = [...bundledFiles(compilation), ...(addedFiles.get(compilation) ?? [])];
        const packages = new Set(files.flatMap((file) => packageFolder(compiler.context, file)));
        const text = renderLicenses([...packages].map(readPackage));
        compilation.emitAsset(path.posix.join(folder, "NOTICES.txt"), new sources.RawSource(text));
      }),
    );
}

module.exports = { addNotices, noticesPlugin };
