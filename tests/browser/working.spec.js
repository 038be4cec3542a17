import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "./fixtures.js";

const marks = (part) => part.locator(".steps li").evaluateAll((lines) => lines.map((line) => line.dataset.step));

test("working is typed, marked, mended and handed in by keyboard alone", async ({ page, open }) => {
  await open("/problem/office-hours");
  const part = page.locator('[data-part="time"]');
  await part.locator("input").fill("12");
  await part.getByRole("button", { name: "Show your working" }).press("Enter");
  await expect(part.locator("textarea")).toBeFocused();
  await page.keyboard.type("lambda = 5\nmu = 10\nW = 1/(mu - lambda) = 0.2 h");
  await expect(part.locator(".steps mfrac")).toHaveCount(1);
  await page.keyboard.press("Control+Enter");
  await expect(part.getByRole("status")).toContainText("Line 2: 10 min is a mean time");
  expect(await marks(part)).toEqual(["right", "wrong", "follows"]);
  expect((await new AxeBuilder({ page }).include('[data-part="time"]').analyze()).violations).toEqual([]);

  await part.locator("textarea").fill("lambda = 5\nmu = 6 <b>\nW = 1/(6 - 5) = 1 h");
  await expect(part).not.toHaveAttribute("data-verdict");
  await part.getByRole("button", { name: "Check the working" }).press("Enter");
  await expect(part).toHaveAttribute("data-verdict", "correct");
  await expect(part.locator(".read-as")).toContainText("60 min");
  await page.reload();
  await expect(part).toHaveAttribute("data-verdict", "correct");
  await expect(part.locator("textarea")).toHaveValue(/= 1 h$/);
  await page.getByRole("link", { name: "My work" }).click();
  await expect(page.locator(".sheet")).toContainText("60 min: correct, 2 tries");
  await expect(page.locator(".sheet pre")).toHaveText("lambda = 5\nmu = 6 <b>\nW = 1/(6 - 5) = 1 h");
});

test("on a phone the keys type at the caret, and a long line stays on the screen", async ({ page, open }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await open("/problem/office-hours");
  const part = page.locator('[data-part="utilisation"]');
  await part.getByRole("button", { name: "Show your working" }).click();
  await part.locator("textarea").fill(` = 5/6\nx = ${"1.2345 + ".repeat(12)}1`);
  await page.keyboard.press("Control+Home");
  for (const name of ["lambda", "divide", "mu"]) await part.getByRole("button", { name, exact: true }).click();
  await expect(part.locator("textarea")).toHaveValue(/^λ\/μ = 5\/6/);
  await expect(part.locator("textarea")).toBeFocused();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});
