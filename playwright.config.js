import { defineConfig } from "@playwright/test";

import { CHROMIUM } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: CHROMIUM, viewport: { width: 1280, height: 900 }, serviceWorkers: "block" },
});
