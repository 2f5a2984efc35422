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
  ["files"],
  ["tables"],
  ["taskpane"],
  ["cli", "reference", "sandbox", "excel"],
];

/** `text` has a door for each way of loading it. The top layers are imported by none. */
const WITH_DOOR = ["core", "functions", "sheet", "files", "tables", "taskpane"];

const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
const NODE = Object.keys(globals.node).filter((name) => !(name in globals.browser));

/** These make up dist/functions.js and the library, which run with nothing but JavaScript. */
const isPure = (folder) => ["core", "text", "functions"].includes(folder);

function importRules(folder, level) {
  const others = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== folder);
  const packages = [
    folder === "core" && { regex: "^[^.]", message: "The core has no dependencies." },
    folder !== "cli" && { regex: "^node:", message: "Only src/cli runs on Node." },
    folder !== "sandbox" && { regex: "^@univerjs/", message: "Univer stays in the sandbox." },
    { regex: "^@microsoft/office-js", message: "office.js comes from Microsoft's CDN." },
  ].filter(Boolean);
  // A subfolder may bear a layer's name, so only a path that climbs all the way to src/ counts.
  return [1, 2, 3, 4].map((depth) => {
    const upward = {
      regex: `^(\\.\\./){${depth}}(${others.join("|")})(/|$)`,
      message: "Imports point downward only.",
    };
    const sideDoor = {
      regex: `^(\\.\\./){${depth}}(${WITH_DOOR.join("|")})/`,
      message: "Import another layer through its index.",
    };
    return {
      files: [`src/${folder}/${"*/".repeat(depth - 1)}*.{ts,tsx}`],
      rules: { "no-restricted-imports": ["error", { patterns: [upward, sideDoor, ...packages] }] },
    };
  });
}

function globalsRule(folder) {
  const barred = (names, message) => names.map((name) => ({ name, message }));
  const restricted = [
    ...barred(
      folder === "excel" ? [] : OFFICE,
      "Only src/excel and src/functions/register.ts touch office.js.",
    ),
    ...barred(folder === "cli" ? [] : NODE, "Only src/cli runs on Node."),
  ];
  return {
    files: [`src/${folder}/**/*.{ts,tsx}`],
    // No host's globals are declared for the source, so `no-undef` leaves the pure layers with JavaScript's own.
    rules: isPure(folder) ? { "no-undef": "error" } : { "no-restricted-globals": ["error", ...restricted] },
  };
}

module.exports = defineConfig(
  globalIgnores(["dist", "lib", "site", ".cache", "coverage"]),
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
    folders.flatMap((folder) => [...importRules(folder, level), globalsRule(folder)]),
  ),
  // French sets no-break spaces around its punctuation.
  { files: ["src/text/**/*.ts"], rules: { "no-irregular-whitespace": ["error", { skipTemplates: true }] } },
  // Only `require` takes a file from every language's folder without naming each, and without waiting.
  {
    files: ["src/text/{formulas,fallback,guides,sandbox}.ts"],
    languageOptions: { globals: { require: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/functions/register.ts"],
    languageOptions: { globals: Object.fromEntries(OFFICE.map((name) => [name, "readonly"])) },
  },
);
