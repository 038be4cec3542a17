import { readFileSync } from "node:fs";

import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/lib/static-server.js";

export { expect };

export const DIST = "dist";

export const test = base.extend({
  /** The site's address, in a sub-folder as on a course server. */
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const host = await serve({ "/courses/queuelab/": DIST });
      await use(`${host.origin}/courses/queuelab/`);
      await host.close();
    },
    { scope: "worker" },
  ],

  /** Console errors and requests that leave loopback. Any that are still here at the end fail the test. */
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens a route, such as "/lab", and waits for the app. */
  open: async ({ page, site }, use) => {
    await use(async (route, on = page) => {
      await on.goto(`${site}#${route}`);
      await expect(on.locator("main")).toBeVisible();
    });
  },
});

export const serveWithHeaders = (folders, headers) => serve(folders, {}, 0, undefined, headers);

export function cases(name) {
  const all = JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8"));
  expect(Object.keys(all)).not.toEqual([]);
  return all;
}

/** Types an answer into a part of `scope` (a page or a frame), and expects a verdict. */
export async function answer(scope, id, typed, verdict) {
  const part = scope.locator(`[data-part="${id}"]`);
  await part.locator("input").fill(typed);
  await part.locator("input").press("Enter");
  await expect(part).toHaveAttribute("data-verdict", verdict);
  return part;
}

/** Clicks `button`, and gives the bytes of the file that it saves. */
export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

export function upload(buffer, name = "file.txt") {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(buffer) };
}

/** From the next load on, `page` finds its storage full. */
export function fillStorage(page) {
  return page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
}

/** Yew gives up when the browser will not make an element. */
export function crash(page) {
  return page.evaluate(() => {
    Document.prototype.createElementNS = () => {
      throw new Error("refused");
    };
    location.hash = "#/problem/mail-order";
  });
}
