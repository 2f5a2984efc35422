const path = require("node:path");
const { LicenseWebpackPlugin } = require("license-webpack-plugin");

const RULE = "-".repeat(80);

/** Packages that share a licence text, as Fluent UI's and Univer's many do, share one entry. */
function renderLicenses(modules) {
  const packagesByText = new Map();
  for (const { packageJson, licenseId, licenseText } of modules) {
    const text = licenseText?.trim() || declaration(packageJson, licenseId);
    const line = `${packageJson.name} ${packageJson.version} (${licenseId})`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), line]);
  }
  const entries = [...packagesByText].map(([text, lines]) => `${lines.sort().join("\n")}\n\n${text}`);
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
  return new LicenseWebpackPlugin({
    outputFilename: path.posix.join(folder, "NOTICES.txt"),
    perChunkOutput: false,
    renderLicenses,
    stats: { warnings: false },
  });
}

module.exports = { noticesPlugin };
