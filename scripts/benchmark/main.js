// Measures the release build in Chromium. docs/performance.md has the method and the figures.
import { cpus } from "node:os";

import { chromium } from "@playwright/test";

import { CHROMIUM } from "../lib/chromium.js";
import { serve } from "../lib/static-server.js";
import { measureLoading, measureMotion } from "./page.js";
import { measureComputing } from "./computing.js";

const host = await serve({ "/": "dist" });
const browser = await chromium.launch(CHROMIUM);
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
for (const measure of [measureComputing, measureLoading, measureMotion]) {
  console.table(await measure(browser, `${host.origin}/`));
}
await browser.close();
await host.close();
