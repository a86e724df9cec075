import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const CHROMIUM = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** On a developer's machine a test may lack its program and be skipped. In CI it must run. */
export const lacks = (program) => !program && !process.env.CI;

/** Shows HTML in a browser that can reach nothing, and reports what the page tried. */
export async function inBrowser(html, use) {
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: QUIET });
  try {
    const page = await browser.newPage();
    const incidents = [];
    await page.route("**/*", (route) => route.abort(incidents.push(route.request().url()) && "failed"));
    page.on("pageerror", (error) => incidents.push(error.message));
    page.on("dialog", (dialog) => dialog.dismiss(incidents.push("dialog") && undefined));
    await page.setContent(html);
    await use(page);
    return incidents;
  } finally {
    await browser.close();
  }
}
