// Draws the PNG icons that Excel needs from the two SVG files in assets/. Run with `npm run icons`.
import { readFileSync } from "node:fs";
import { launchBrowser } from "../test/support/browser";

/** Single seats blur on the smallest buttons, which get solid blocks instead. */
const SIZES = { "icon-small.svg": [16, 20, 24], "icon.svg": [32, 40, 48, 64, 80] };

async function drawIcons(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  for (const [source, sizes] of Object.entries(SIZES)) {
    await page.setContent(`<body style="margin: 0">${readFileSync(`assets/${source}`, "utf8")}</body>`);
    for (const size of sizes) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
    }
  }
  await browser.close();
}

void drawIcons();
