import { readFileSync } from "node:fs";

import { answer, expect, fillStorage, saved, test, upload } from "./fixtures.js";

const KEY = "queuelab.progress.mail-order.0";
const RELEASED = readFileSync("tests/released/progress-1.json", "utf8");

test("work in two tabs survives a reload, and the home page sums it up", async ({ page, context, open }) => {
  const other = await context.newPage();
  await open("/problem/mail-order");
  await open("/problem/mail-order", other);
  await answer(page, "wait-two", "2.67", "incorrect");
  await answer(other, "wait-three", "2.09", "incorrect");
  await answer(page, "load", "1", "correct");
  await other.locator('[data-part="chance-two"]').getByRole("button", { name: "Hint 1" }).click();
  await other.locator('[data-part="chance-two"] input').fill("1/");
  await other.close();
  await page.reload();
  await expect(page.locator("[data-verdict]")).toHaveCount(3);
  await expect(page.locator(".hint")).toHaveCount(1);
  await expect(page.locator('[data-part="chance-two"] input')).toHaveValue("1/");
  await open("/");
  await expect(page.locator(".standing")).toContainText("Next: Mail-order operators");
  await expect(page.getByRole("listitem").filter({ hasText: "(2 times)" }).getByRole("link")).toHaveAttribute("href", "#/lesson/little");
});

test("importing merges, and the hand-in sheet prints clean", async ({ page, open }) => {
  await open("/problem/head-count");
  await answer(page, "crowd", "ten?", "invalid");
  await answer(page, "crowd", "10", "correct");
  await open("/progress");
  await page.getByLabel("Import").setInputFiles(upload("{}"));
  await expect(page.locator("main")).toContainText("not a Queuelab progress file");
  await page.getByLabel("Import").setInputFiles(upload(RELEASED));
  await expect(page.locator(".record")).toHaveCount(2);
  const exported = JSON.parse(await saved(page, page.getByRole("button", { name: "Export" })));
  expect(exported.problems["head-count"][0].crowd.attempts).toHaveLength(1);
  expect(exported.problems["mail-order"]).toEqual(JSON.parse(RELEASED).problems["mail-order"]);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("button:visible, nav:visible")).toHaveCount(0);
  await expect(page.locator(".record").last()).toContainText(/Mail-order operators\s*Classic numbers · 2 of 4 solved/);
});

for (const [what, stored] of [["damaged", RELEASED.slice(0, 99)], ["newer", '{"format":"queuelab-progress","version":9}']]) {
  test(`${what} data is reported and never overwritten`, async ({ page, open }) => {
    await open("/problem/mail-order");
    await page.evaluate(([key, stored]) => localStorage.setItem(key, stored), [KEY, stored]);
    await page.reload();
    await expect(page.locator(".storage-notice")).toContainText(what);
    await answer(page, "load", "1", "correct");
    await page.reload();
    await expect(page.locator('[data-part="load"]')).toHaveAttribute("data-verdict", "correct");
    expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(stored);
  });
}

test("with storage full, work goes on and the page says that it is not saved", async ({ page, open }) => {
  await fillStorage(page);
  await open("/problem/mail-order");
  await answer(page, "load", "1", "correct");
  await expect(page.locator(".storage-notice")).toContainText("not being saved");
});
