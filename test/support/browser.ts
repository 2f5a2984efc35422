import { existsSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";
import { fileHandler } from "../../src/cli/server";
import { CAN_RUN_PACKAGED, packagedChromium } from "./packaged-chromium";

/** The built folder under test. */
export const DIST = path.resolve(process.env.APPORTION_DIST ?? path.join(__dirname, "../../dist"));

const QUIET = [
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

// A graphics card in software and parallel collection only take processor time from the other worker.
const FRUGAL = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--disable-accelerated-2d-canvas",
  "--js-flags=--single-threaded-gc --min-semi-space-size=32",
];

function installedBrowser() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFilesX86 } = process.env;
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => path.join(folder, name)));
  return [
    ...within(PATH.split(path.delimiter), [
      "google-chrome",
      "google-chrome-stable",
      "microsoft-edge",
      "chromium",
      "chromium-browser",
    ]),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    ),
    ...within(
      [PROGRAMFILES, programFilesX86, LOCALAPPDATA],
      [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
      ],
    ),
  ].find((file) => existsSync(file));
}

/** Starts the browser that APPORTION_BROWSER names, else the lighter one called "packaged", else an installed one. */
export async function launchBrowser() {
  const executablePath =
    process.env.APPORTION_BROWSER ?? (CAN_RUN_PACKAGED ? "packaged" : installedBrowser());
  const browser = executablePath && executablePath !== "packaged" ? { executablePath } : packagedChromium();
  return chromium.launch({ ...browser, args: [...QUIET, ...FRUGAL] });
}

/**
 * Serves a built folder on a free loopback port, under `base`. `url` ends with a slash.
 * The product's content security policy applies: add a script by `evaluate` or `addInitScript`, not by a tag,
 * and give `waitForFunction` a function, not a string.
 */
export async function serveDist(folder = DIST, base = "/", files = fileHandler(folder)) {
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "npm run build" first.`);
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    return files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as { port: number };
  return {
    url: `http://127.0.0.1:${port}${base}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
