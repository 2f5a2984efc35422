// Most files are in several bundles. The loaders after this one run for the first, and the others take their result.
const fs = require("node:fs");

const results = new Map();

module.exports = function onceLoader(result) {
  results.set(this.resourcePath, { source: this.data.source, result });
  return result;
};

module.exports.pitch = function pitch() {
  this.addDependency(this.resourcePath);
  this.data.source = fs.readFileSync(this.resourcePath, "utf8");
  const known = results.get(this.resourcePath);
  return known?.source === this.data.source ? known.result : undefined;
};
