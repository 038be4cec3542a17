import { crash, expect, test } from "./fixtures.js";

test("an unknown route gets a helpful page", async ({ page, open }) => {
  await open("/problem/mail-ordr");
  await page.getByRole("link", { name: "problem/mail-order" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Mail-order operators");
  await open("no-slash/%E0%A4%A");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("There is no such page");
});

test("with no JavaScript, the page says so", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(site);
  await expect(page.locator("noscript h1")).toBeVisible();
  await page.close();
});

test("with no WebAssembly, the page says so", async ({ page, site, faults }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
  await expect.poll(() => faults.join()).toContain("WebAssembly");
  faults.length = 0;
});

test("a panic gives a readable message", async ({ page, open, faults }) => {
  await open("/progress");
  await page.evaluate(() => void setTimeout(() => queuelab.solve({})));
  await expect.poll(() => faults.length).toBe(1);
  await expect(page.locator("main")).toBeVisible();
  await crash(page);
  await expect(page.getByRole("alert")).toContainText("Something went wrong");
  await expect(page.getByRole("alert")).toContainText(/\.rs:\d+/);
  await expect.poll(() => faults.length).toBeGreaterThan(1);
  await page.close();
  faults.length = 0;
});
