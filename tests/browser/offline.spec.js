import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { serve } from "../../scripts/lib/static-server.js";
import { DIST, answer, expect, fillStorage, saved, test } from "./fixtures.js";
import { secondRelease } from "./second-build.js";

test.use({ serviceWorkers: "allow" });

async function visit(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

test("a student on a phone works, goes offline and finds the work there", async ({ page }) => {
  const host = await serve({ "/q/": DIST });
  await page.setViewportSize({ width: 360, height: 700 });
  await visit(page, `${host.origin}/q/#/problem/mail-order`);
  // A numeric keypad would have no slash and no letters.
  await expect(page.locator('[data-part="wait-two"] input')).not.toHaveAttribute("inputmode");
  await answer(page, "wait-two", "2.67", "incorrect");
  await (await answer(page, "wait-two", "40", "incorrect")).getByRole("button", { name: "Hint 1" }).click();
  await answer(page, "wait-two", "2/3 min", "correct");
  await page.getByRole("button", { name: "New numbers" }).click();
  const problems = await (await page.context().newCDPSession(page)).send("Page.getInstallabilityErrors");
  expect(problems.installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await host.close();
  await page.reload();
  await page.getByRole("link", { name: "Back to the classic numbers" }).click();
  await expect(page.locator('[data-part="wait-two"]')).toHaveAttribute("data-verdict", "correct");
  expect((await saved(page, page.getByRole("link", { name: "Download it as one file" }))).length).toBeGreaterThan(500_000);
  await page.goto(`${host.origin}/q/index.html#/author`);
  expect((await saved(page, page.getByRole("button", { name: "One HTML file" }))).length).toBeGreaterThan(500_000);
});

test("a new deployment is offered, taken whole, and leaves a second copy alone", async ({ page, context }, info) => {
  const next = secondRelease(info);
  const folders = { "/a/inner/": DIST, "/a/": DIST };
  const host = await serve(folders);
  const neighbour = await context.newPage();
  await visit(neighbour, `${host.origin}/a/inner/`);
  await visit(page, `${host.origin}/a/#/problem/mail-order`);
  await answer(page, "load", "1", "correct");
  const before = await page.evaluate(() => caches.keys());
  folders["/a/"] = next;
  await page.reload();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.locator("#update")).toContainText("A new version");
  await expect(page.locator("body")).not.toHaveAttribute("data-build");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-build", "second");
  await expect(page.locator('[data-part="load"]')).toHaveAttribute("data-verdict", "correct");
  const after = await page.evaluate(() => caches.keys());
  expect([after.length, after.filter((name) => before.includes(name))]).toEqual([2, [expect.stringContaining("/a/inner/")]]);
  await host.close();
  await neighbour.reload();
  await expect(neighbour.locator("main")).toBeVisible();
});

test("with storage full, the offer of a new release puts the file first", async ({ page }, info) => {
  const folders = { "/": DIST };
  const host = await serve(folders);
  await fillStorage(page);
  await visit(page, `${host.origin}/#/problem/mail-order`);
  folders["/"] = secondRelease(info);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.locator("#update")).toContainText("Your work is kept");
  await answer(page, "load", "1", "correct");
  await expect(page.locator("#update")).toContainText("reloading would lose it");
  expect(String(await saved(page, page.locator("#update button").first()))).toContain('"verdict":"correct"');
  await page.close();
  await host.close();
});

test("the single file is offered, is under 3 MB, and works from a disk", async ({ page, open }) => {
  await open("/");
  const file = resolve(DIST, "queuelab.html");
  expect((await saved(page, page.getByRole("link", { name: "Download it as one file" }))).length).toBe(statSync(file).size);
  expect(statSync(file).size).toBeLessThan(3e6);
  const requests = [];
  page.on("request", (request) => request.url().startsWith("data:") || requests.push(request.url()));
  await page.goto(`${pathToFileURL(file)}#/problem/mail-order`);
  await answer(page, "wait-two", "40 s", "correct");
  expect(requests).toHaveLength(1);
  await page.getByRole("link", { name: "Teach" }).click();
  expect((await saved(page, page.getByRole("button", { name: "One HTML file" }))).length).toBeGreaterThan(statSync(file).size);
});

test("a host with the wrong type for wasm will do", async ({ page }) => {
  const host = await serve({ "/files/": DIST }, { ".wasm": "text/plain", ".gz": "text/html" });
  await page.goto(`${host.origin}/files/#/problem/mail-order`);
  await answer(page, "load", "1", "correct");
  await page.close();
  await host.close();
});
