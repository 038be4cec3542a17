import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";

import { serve } from "../../scripts/lib/static-server.js";
import { DIST, answer, expect, serveWithHeaders, test } from "./fixtures.js";
import { secondRelease } from "./second-build.js";

test.use({ serviceWorkers: "allow" });

const wasmOf = (folder) => `${folder}/${readdirSync(folder).find((name) => name.endsWith(".wasm"))}`;

/** Leaves the wasm half uploaded. The result finishes the upload. */
function cutShort(folder) {
  const whole = readFileSync(wasmOf(folder));
  writeFileSync(wasmOf(folder), whole.subarray(0, whole.length / 2));
  return () => writeFileSync(wasmOf(folder), whole);
}

async function visit(page, host) {
  await page.goto(`${host.origin}/#/problem/mail-order`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

const storedFiles = (page) =>
  page.evaluate(async () => (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().length);

/** Looks for a new release, and gives the state in which its worker ends. */
const update = (page) =>
  page.evaluate(async () => {
    const { installing, waiting } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((changed) => installing.addEventListener("statechange", changed));
    return (installing ?? waiting).state;
  });

test("a release that is half uploaded is not taken until it is whole", async ({ page }, info) => {
  const folders = { "/": DIST };
  const host = await serveWithHeaders(folders, { "Cache-Control": "max-age=3600" });
  await visit(page, host);
  folders["/"] = secondRelease(info);
  const finishUpload = cutShort(folders["/"]);
  expect(await update(page)).toBe("redundant");
  finishUpload();
  expect(await update(page)).toBe("installed");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-build", "second");
  await answer(page, "load", "1", "correct");
  await host.close();
});

test("a first visit that met a half-uploaded file works once the upload ends", async ({ page, faults }, info) => {
  cpSync(DIST, info.outputPath("site"), { recursive: true });
  const finishUpload = cutShort(info.outputPath("site"));
  const host = await serveWithHeaders({ "/": info.outputPath("site") }, { "Cache-Control": "max-age=3600" });
  await page.goto(`${host.origin}/#/problem/mail-order`);
  await expect(page.getByRole("alert")).toContainText("could not start");
  finishUpload();
  await page.reload();
  await answer(page, "load", "1", "correct");
  await page.close();
  await host.close();
  faults.length = 0;
});

test("a stored file that is damaged is fetched again", async ({ page }) => {
  const host = await serve({ "/": DIST });
  await visit(page, host);
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    for (const key of (await cache.keys()).filter(({ url }) => url.includes(".wasm"))) await cache.put(key, new Response("damaged"));
  });
  await page.reload();
  await expect(page.locator("main")).toBeVisible();
  await host.close();
  await page.reload();
  await answer(page, "load", "1", "correct");
});

test("a cache that was deleted is filled again on the next visit", async ({ page }) => {
  const host = await serve({ "/": DIST });
  await visit(page, host);
  const whole = await storedFiles(page);
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  await page.reload();
  await expect.poll(() => storedFiles(page)).toBe(whole);
  await host.close();
  await page.reload();
  await answer(page, "load", "1", "correct");
});

test("the offline copy keeps the host's headers, and follows a change to them", async ({ page }) => {
  const headers = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'", "X-Course": "old" };
  const host = await serveWithHeaders({ "/": DIST }, headers);
  await visit(page, host);
  headers["X-Course"] = "new";
  await expect.poll(async () => (await page.reload()).headers()["x-course"]).toBe("new");
  await expect(page.locator("main")).toBeVisible();
  await host.close();
  expect((await page.reload()).headers()["content-security-policy"]).toBe(headers["Content-Security-Policy"]);
  await answer(page, "load", "1", "correct");
});
