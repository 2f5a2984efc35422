// Builds dist/ and lib/, and passes its arguments on to webpack.
//   --if-stale        only where a source or a built file has changed since the last build
//   --same-settings   with the arguments of the last build, such as its namespace
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");

process.chdir(path.join(__dirname, ".."));

const RECORD = ".cache/last-build.json";
const OUTPUTS = ["dist", "lib"];
const INPUTS = [
  ...["src", "assets", "scripts/build", "manifest.xml", "webpack.config.js"],
  ...["package.json", "package-lock.json", "tsconfig.json", "tsconfig.core.json"],
];
// With room for short-lived objects, the build spends less on collecting them.
const YOUNG_HEAP = "--max-semi-space-size=64";

function fingerprint(entries) {
  const hash = createHash("sha256");
  const add = (entry) => {
    const stats = fs.statSync(entry, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of fs.readdirSync(entry).sort()) add(path.join(entry, name));
    else if (stats) hash.update(entry).update(fs.readFileSync(entry));
  };
  entries.forEach(add);
  return hash.digest("hex");
}

function lastBuild() {
  try {
    return JSON.parse(fs.readFileSync(RECORD, "utf8"));
  } catch {
    return { args: [] };
  }
}

/** All output goes to stderr, because `npm pack` runs the build and its stdout names the tarball. */
async function run(tool, args) {
  const child = spawn(process.execPath, [YOUNG_HEAP, require.resolve(tool), ...args], {
    stdio: ["ignore", 2, 2],
  });
  const [status] = await once(child, "exit");
  if (status !== 0) process.exitCode = status ?? 1;
}

async function build(flags) {
  const last = lastBuild();
  const args = flags.includes("--same-settings") ? last.args : flags.filter((flag) => flag !== "--if-stale");
  const isPartial = args.some((arg) => /^--config-name|^(--env=)?out=/.test(arg));
  if (isPartial) return run("webpack/bin/webpack.js", args);

  const inputs = fingerprint(INPUTS);
  const isFresh =
    String(args) === String(last.args) && inputs === last.inputs && fingerprint(OUTPUTS) === last.outputs;
  if (isFresh && flags.includes("--if-stale")) return;

  console.error(["Building", ...args].join(" "));
  for (const folder of OUTPUTS) fs.rmSync(folder, { recursive: true, force: true });
  await Promise.all([
    run("webpack/bin/webpack.js", args),
    // `npm run typecheck` does the checking.
    run("typescript/bin/tsc", ["--project", "tsconfig.core.json", "--noCheck"]),
  ]);
  if (process.exitCode) return;
  fs.writeFileSync("lib/index.d.mts", 'export * from "./types/library.js";\n');
  fs.chmodSync("lib/cli.js", 0o755);

  fs.mkdirSync(path.dirname(RECORD), { recursive: true });
  fs.writeFileSync(RECORD, JSON.stringify({ args, inputs, outputs: fingerprint(OUTPUTS) }));
}

build(process.argv.slice(2));
