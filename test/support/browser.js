import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

const MISSING = "The browser tests need Chromium on the PATH. On Debian or Ubuntu: apt-get install chromium";

/** Under CI a missing browser is a failure, not a skip. */
export const lacksBrowser = !executablePath && !process.env.CI;
if (lacksBrowser) console.warn(`Skipped. ${MISSING}`);

export function launchBrowser() {
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
