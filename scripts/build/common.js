const { createHash } = require("node:crypto");
const path = require("node:path");
const CssPlugin = require("mini-css-extract-plugin");
const MinifyPlugin = require("terser-webpack-plugin");

const ROOT = path.resolve(__dirname, "../..");

const LAYERS = ["core", "functions", "sheet", "files", "tables", "taskpane"].map((layer) =>
  path.join(ROOT, "src", layer),
);

function readSettings(env, argv) {
  const namespace = env.namespace ?? "";
  if (typeof namespace !== "string" || !/^([A-Za-z][A-Za-z0-9._]{0,31})?$/.test(namespace)) {
    throw new Error("A namespace is a letter and up to 31 letters, digits, dots or underscores.");
  }
  return {
    mode: argv.mode ?? "production",
    out: path.resolve(env.out ?? path.join(ROOT, "dist")),
    namespace,
  };
}

// Without a function around each chunk, the helpers that esbuild adds would be globals, and clash.
const MINIFIED = { target: "es2020", format: "iife", charset: "utf8", legalComments: "inline" };

/** esbuild, because Terser takes many times as long and webpack's default minifier breaks Univer without a word. */
function minifier() {
  return new MinifyPlugin({
    minify: MinifyPlugin.esbuildMinify,
    extractComments: false,
    // It is a process of its own already.
    parallel: false,
    terserOptions: MINIFIED,
  });
}

/** esbuild, then Terser for the names alone: its other passes take twice as long and save next to nothing. */
function renamingMinifier() {
  return new MinifyPlugin({
    minify: [MinifyPlugin.esbuildMinify, MinifyPlugin.terserMinify],
    extractComments: false,
    terserOptions: [MINIFIED, { ecma: 2020, compress: false }],
  });
}

function commonConfig(name, { mode, out, namespace }) {
  const folderKey = createHash("sha256").update(out).digest("hex").slice(0, 8);
  return {
    name,
    mode,
    context: ROOT,
    devtool: false,
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: {
      rules: [
        {
          test: /\.tsx?$/,
          use: [require.resolve("./once-loader"), { loader: "ts-loader", options: { transpileOnly: true } }],
        },
        // So that an import through a layer's index brings only the files that it needs.
        { include: LAYERS, exclude: /register\.ts$/, sideEffects: false },
        { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
        { test: /\.(png|svg)$/, type: "asset" },
        { test: /@fluentui[\\/]react-.*\.js$/, loader: require.resolve("./icons-loader") },
      ],
    },
    optimization: { minimizer: [minifier()] },
    // Writing the cache adds a third to a build, which only repeated builds win back.
    cache: mode === "development" && {
      type: "filesystem",
      cacheDirectory: path.join(ROOT, ".cache/webpack"),
      name: `${name}-${mode}-${folderKey}`,
      version: namespace,
      buildDependencies: { config: [__filename, path.join(ROOT, "tsconfig.json")] },
    },
    performance: false,
    stats: "minimal",
  };
}

module.exports = { MINIFIED, ROOT, commonConfig, readSettings, renamingMinifier };
