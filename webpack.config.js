// Settings: `--mode development`, `--env out=DIR` (default dist), `--env namespace=NAME` (default none),
// and `--config-name functions|pane|sandbox` to build one part alone.
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const { commonConfig, minifier, readSettings } = require("./scripts/build/common");
const { GeneratedFilesPlugin } = require("./scripts/build/generated-files");

/** dist/functions.js, which needs no DOM and loads nothing, and the files generated from its declarations. */
function functions(settings) {
  return {
    ...commonConfig("functions", settings),
    entry: "./src/functions/register.ts",
    target: "es2020",
    output: { path: settings.out, filename: "functions.js", chunkFormat: false, asyncChunks: false },
    plugins: [...settings.plugins(), new GeneratedFilesPlugin(settings)],
  };
}

/** A page whose scripts and styles lie in a folder of their own, under names that change with their content. */
function page(name, settings, { entry, template, folder, filename }) {
  const isElsewhere = (file) => file !== folder && !file.startsWith(`${folder}/`);
  return {
    ...commonConfig(name, settings),
    entry: { main: entry },
    target: ["web", "es2020"],
    output: {
      path: settings.out,
      filename: `${folder}/[name].[contenthash:10].js`,
      assetModuleFilename: `${folder}/[name].[contenthash:10][ext]`,
      clean: { keep: isElsewhere },
    },
    plugins: [
      ...settings.plugins(),
      new CssPlugin({ filename: `${folder}/[name].[contenthash:10].css` }),
      new HtmlPlugin({ template, filename, minify: false }),
    ],
  };
}

/** The template loads office.js and functions.js itself. The pane's own code is added after them, deferred. */
function pane(settings) {
  return page("pane", settings, {
    entry: "./src/excel/main.ts",
    template: "./src/excel/taskpane.html",
    folder: "taskpane",
    filename: "taskpane.html",
  });
}

function sandbox(settings) {
  return {
    ...page("sandbox", settings, {
      entry: "./src/sandbox/main.ts",
      template: "./src/sandbox/index.html",
      folder: "sandbox",
      filename: "sandbox/index.html",
    }),
    optimization: {
      // Compressing Univer takes a minute and saves little. In chunks of its own it is minified only once.
      minimizer: [minifier({ compress: false })],
      concatenateModules: false,
      runtimeChunk: "single",
      splitChunks: {
        cacheGroups: { vendor: { test: /node_modules/, name: "vendor", chunks: "initial", maxSize: 4e6 } },
      },
    },
  };
}

module.exports = (env = {}, argv = {}) => {
  const settings = readSettings(env, argv);
  return [functions(settings), pane(settings), sandbox(settings)];
};
