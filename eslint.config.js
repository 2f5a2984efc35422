const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** The folders of src/, from the bottom up. Each may import those below it, but none beside or above it. */
const LAYERS = [
  ["core"],
  ["text"],
  ["functions"],
  ["sheet"],
  ["tables"],
  ["taskpane"],
  ["cli", "reference", "sandbox", "excel"],
];

const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
const onlyIn = (host) => Object.keys(globals[host]).filter((name) => !(name in globals.es2022));
const BROWSER_AND_NODE = [...new Set([...onlyIn("browser"), ...onlyIn("node")])];
const NODE = onlyIn("node").filter((name) => !(name in globals.browser));

/** These make up dist/functions.js and the library, which run with nothing but JavaScript. */
const isPure = (folder) => ["core", "text", "functions"].includes(folder);

function importRule(folder, level) {
  const barred = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    // A subfolder may bear a layer's name, so only a path that climbs all the way to src/ counts.
    (depth) => ({
      regex: `^(\\.\\./){${depth}}(${barred.join("|")})(/|$)`,
      message: "Imports point downward only.",
    }),
    isPure(folder) && (() => ({ regex: "^[^.]", message: "This layer has no dependencies." })),
    folder !== "cli" && (() => ({ regex: "^node:", message: "Only src/cli runs on Node." })),
    folder !== "sandbox" && (() => ({ regex: "^@univerjs/", message: "Univer stays in the sandbox." })),
    () => ({ regex: "^@microsoft/office-js", message: "office.js comes from Microsoft's CDN." }),
  ].filter(Boolean);
  return [1, 2, 3, 4].map((depth) => ({
    files: [`src/${folder}/${"*/".repeat(depth - 1)}*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns: patterns.map((pattern) => pattern(depth)) }] },
  }));
}

function globalsRule(folder, files, mayUseOffice) {
  const barred = (names, message) => names.map((name) => ({ name, message }));
  const office = mayUseOffice
    ? []
    : barred(OFFICE, "Only src/excel and the functions' registration touch office.js.");
  const host = isPure(folder)
    ? barred(BROWSER_AND_NODE, "This layer runs without a DOM and without Node.")
    : barred(folder === "cli" ? [] : NODE, "Only src/cli runs on Node.");
  return { files: [files], rules: { "no-restricted-globals": ["error", ...office, ...host] } };
}

module.exports = defineConfig(
  globalIgnores(["dist", "lib", ".cache", "coverage"]),
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"] }, linterOptions: { reportUnusedDisableDirectives: "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  LAYERS.flatMap((folders, level) =>
    folders.flatMap((folder) => [
      ...importRule(folder, level),
      globalsRule(folder, `src/${folder}/**/*.{ts,tsx}`, folder === "excel"),
    ]),
  ),
  globalsRule("functions", "src/functions/register.ts", true),
);
