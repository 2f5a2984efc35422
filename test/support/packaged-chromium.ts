import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { devDependencies } from "../../package.json";

const PACKAGE = "@sparticuz/chromium";
const ROOT = path.join(__dirname, "../..");
const FOLDER = path.join(ROOT, ".cache", `chromium-${devDependencies[PACKAGE]}`);

// It is built for glibc, which Alpine and NixOS do not have in its usual place.
export const CAN_RUN_PACKAGED = process.arch === "x64" && existsSync("/lib64/ld-linux-x86-64.so.2");

const FONTS = `<fontconfig>
  <dir>${FOLDER}/fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir>${FOLDER}/font-cache</cachedir>
  <alias><family>sans-serif</family><prefer><family>Open Sans</family></prefer></alias>
</fontconfig>`;

/**
 * The package's own loader unpacks the shared libraries only on AWS, and lets a second test worker start
 * a half-written browser. So the archives are unpacked here, and moved into place in one step.
 */
function unpack() {
  mkdirSync(path.dirname(FOLDER), { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  const inflate = (name) =>
    brotliDecompressSync(readFileSync(path.join(ROOT, "node_modules", PACKAGE, "bin", name)));
  writeFileSync(path.join(draft, "chromium"), inflate("chromium.br"), { mode: 0o755 });
  for (const archive of ["al2023", "fonts", "swiftshader"]) {
    execFileSync("tar", ["-x", "--no-same-owner", "-C", draft], { input: inflate(`${archive}.tar.br`) });
  }
  writeFileSync(path.join(draft, "fonts.conf"), FONTS);
  try {
    renameSync(draft, FOLDER);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(FOLDER)) throw error;
  }
}

/** Launch options for a Chromium that brings its own fonts and libraries. */
export function packagedChromium() {
  if (!CAN_RUN_PACKAGED) {
    throw new Error(
      "The tests need a browser. Install Chrome, Edge or Chromium, or name one in APPORTION_BROWSER.",
    );
  }
  if (!existsSync(FOLDER)) unpack();
  return {
    executablePath: path.join(FOLDER, "chromium"),
    env: { ...process.env, FONTCONFIG_PATH: FOLDER, LD_LIBRARY_PATH: path.join(FOLDER, "lib") },
  };
}
