import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";

import { FIRST_VISIT_BUDGET, firstVisitSize } from "../../scripts/benchmark/first-visit.js";
import { DIST, expect, test } from "./fixtures.js";

const WASM = readdirSync(DIST).find((name) => name.endsWith(".wasm"));

test("a first visit, with its fonts and its offline copy, is within the budget", async ({ browser }) => {
  const size = await firstVisitSize(browser);
  expect(size).toBeGreaterThan(readFileSync(`${DIST}/${WASM}`).length);
  expect(size).toBeLessThanOrEqual(FIRST_VISIT_BUDGET);
});

test("the packed wasm unpacks to the very bytes that were built", async ({ page, open }) => {
  await open("/progress");
  const digest = await page.evaluate(async (name) => {
    const wasm = await window.unpackWasm(await (await fetch(name)).arrayBuffer());
    return [...new Uint8Array(await crypto.subtle.digest("SHA-256", wasm))];
  }, WASM);
  const built = readFileSync(`${process.env.CARGO_TARGET_DIR ?? "target"}/wasm-opt/release/queuelab-app_bg.wasm`);
  expect(digest).toEqual([...createHash("sha256").update(built).digest()]);
});

for (const [fault, response] of [
  ["is cut short", { body: readFileSync(`${DIST}/${WASM}`).subarray(0, 300_000) }],
  ["is not wasm", { body: "not wasm" }],
  ["is missing", { status: 404 }],
]) {
  test(`a download that ${fault} says so`, async ({ page, site, faults }) => {
    await page.route("**/*.wasm", (route) => route.fulfill(response));
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText("could not start");
    await expect.poll(() => faults.length).toBeGreaterThan(0);
    await page.close();
    faults.length = 0;
  });
}
