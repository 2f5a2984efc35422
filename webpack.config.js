// Settings: `--mode development`, `--env out=DIR` (default dist), `--env namespace=NAME` (default none),
// and `--config-name functions|pane|sandbox|require|import|cli` to build one part alone.
const path = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const { BannerPlugin, DefinePlugin } = require("webpack");
const { dependencies } = require("./package.json");
const { ROOT, commonConfig, readSettings, renamingMinifier } = require("./scripts/build/common");
const { GeneratedFilesPlugin } = require("./scripts/build/generated-files");
const { noticesPlugin } = require("./scripts/build/notices");
const { leftToPane, takenFromFunctions } = require("./scripts/build/sharing");
const { VendorPlugin } = require("./scripts/build/vendor");

function constants({ namespace }) {
  return new DefinePlugin({ FUNCTION_NAMESPACE: JSON.stringify(namespace) });
}

/** dist/functions.js, which needs no DOM and loads nothing, and the files generated from its declarations. */
function functions(settings) {
  return {
    ...commonConfig("functions", settings),
    entry: "./scripts/build/functions-entry.ts",
    target: "es2020",
    externals: leftToPane,
    // Every workbook with a formula loads this file, and with Terser's choice of names it gzips 4% smaller.
    optimization: { minimizer: [renamingMinifier()] },
    output: { path: settings.out, filename: "functions.js", chunkFormat: false, asyncChunks: false },
    plugins: [constants(settings), new GeneratedFilesPlugin(settings), noticesPlugin(settings, ".")],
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
      constants(settings),
      new CssPlugin({ filename: `${folder}/[name].[contenthash:10].css` }),
      new HtmlPlugin({ template, filename, minify: false }),
      noticesPlugin(settings, folder),
    ],
  };
}

/** The template loads office.js and functions.js itself. The pane's own code is added after them, deferred. */
function pane(settings) {
  return {
    ...page("pane", settings, {
      entry: "./src/excel/main.ts",
      template: "./src/excel/taskpane.html",
      folder: "taskpane",
      filename: "taskpane.html",
    }),
    // A development build of the pane alone works beside any functions.js.
    externals: settings.mode === "production" ? takenFromFunctions : [],
  };
}

function sandbox(settings) {
  const config = page("sandbox", settings, {
    entry: "./src/sandbox/main.ts",
    template: "./src/sandbox/index.html",
    folder: "sandbox",
    filename: "sandbox/index.html",
  });
  // The grid's languages are 3 MB of plain data.
  const languages = /sandbox[\\/]grid[\\/]locales[\\/]/;
  const bundled = {
    test: languages,
    enforce: "post",
    loader: require.resolve("./scripts/build/bundle-loader"),
  };
  return {
    ...config,
    module: { noParse: languages, rules: [...config.module.rules, bundled] },
    plugins: [...config.plugins, new VendorPlugin("sandbox")],
  };
}

/** A readable file of lib/, which is the package's part for Node and for other programs. */
function packaged(name, settings, { output, ...config }) {
  return {
    ...commonConfig(name, settings),
    output: { path: path.join(ROOT, "lib"), ...output },
    optimization: { minimize: false },
    ...config,
  };
}

function library(settings) {
  const core = { entry: "./src/core/library.ts", target: "es2020" };
  return [
    packaged("require", settings, {
      ...core,
      output: { filename: "index.js", chunkFormat: false, library: { type: "commonjs-static" } },
    }),
    packaged("import", settings, {
      ...core,
      output: { filename: "index.mjs", module: true, library: { type: "module" } },
      experiments: { outputModule: true },
    }),
  ];
}

function cli(settings) {
  return packaged("cli", settings, {
    entry: "./src/cli/main.ts",
    target: "node20",
    output: { filename: "cli.js", asyncChunks: false },
    // `open` is an ES module, which Node 20 cannot always require.
    externals: Object.keys(dependencies).map((name) => ({
      [name]: `${name === "open" ? "import" : "commonjs"} ${name}`,
    })),
    node: { __dirname: false },
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }), noticesPlugin(settings, ".")],
  });
}

module.exports = (env = {}, argv = {}) => {
  const settings = readSettings(env, argv);
  const site = [functions(settings), pane(settings), sandbox(settings)];
  // A build into another folder leaves lib/ alone.
  const parts = env.out ? site : [...site, ...library(settings), cli(settings)];
  // Two at a time, so that the later ones find their files transpiled and Terser does not hold them up.
  return Object.assign(parts, { parallelism: 2 });
};
