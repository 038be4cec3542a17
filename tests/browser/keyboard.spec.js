import { expect, test } from "./fixtures.js";

test.use({ reducedMotion: "reduce", viewport: { width: 1280, height: 800 } });

async function tabTo(page, target) {
  for (let presses = 0; presses < 120 && !(await target.evaluate((element) => element === document.activeElement)); presses++) {
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS("outline-style", "solid");
}

test("the keyboard alone goes from a lesson to a solved part", async ({ page, open }) => {
  await open("/lesson/mmc");
  await tabTo(page, page.locator(".problem-list").getByRole("link", { name: "Mail-order operators" }));
  await page.keyboard.press("Enter");
  await expect(page.locator("main")).toBeFocused();
  await tabTo(page, page.locator('[data-part="load"] input'));
  await page.keyboard.type("1\n");
  await expect(page.locator('[data-part="load"]').getByRole("status")).toContainText("Correct");
  await tabTo(page, page.getByRole("button", { name: "Step" }));
  await page.keyboard.press("Enter");
  await expect(page.locator(".narration")).toContainText("from 0 to 1");
});

test("hints do not push the focus off the screen", async ({ page, open }) => {
  await open("/problem/mail-order");
  const button = page.locator('[data-part="chance-two"] .help button').first();
  await button.focus();
  for (let hint = 0; hint < 3; hint++) await page.keyboard.press("Enter");
  await expect(button).toHaveText("No more hints");
  await expect(button).toBeInViewport({ ratio: 1 });
});

test("a control that removes itself hands the focus to a neighbour", async ({ page, open }) => {
  await open("/problem/mail-order?variant=3");
  await page.getByRole("link", { name: "Back to the classic numbers" }).press("Enter");
  await expect(page.getByRole("button", { name: "New numbers" })).toBeFocused();
  await open("/lab?pin=model%3DM/M/1");
  await page.getByRole("button", { name: "Unpin" }).press("Enter");
  await expect(page.getByRole("button", { name: "Pin to compare" })).toBeFocused();
});

test("going back returns to the link that was followed", async ({ page, open }) => {
  await open("/");
  const link = page.getByRole("link", { name: "Networks of queues" });
  await link.focus();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await link.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Networks of queues");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect(link).toBeFocused();
  await expect(link).toBeInViewport();
});

test("a formula is a tab stop only if it has to scroll", async ({ page, open }) => {
  const stops = page.locator('.display-math[tabindex="0"]');
  await open("/lesson/mmc");
  await expect(page.locator(".display-math").first()).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(stops).toHaveCount(0);
  await page.setViewportSize({ width: 240, height: 800 });
  await page.keyboard.press("Tab");
  await expect(stops.first()).toBeAttached();
});

test("arrow keys look through a list that acts on a pick, without picking", async ({ page, open }) => {
  await open("/author?tab=set");
  await page.getByLabel("Add a built-in problem").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(page.locator(".set-items li")).toHaveCount(0);
  await page.keyboard.press("Enter");
  await expect(page.locator(".set-items li")).toHaveCount(1);
});

test("a chart whose values are hidden still has its shape in words", async ({ page, open }) => {
  // With a = 1 on two servers, states 0 and 1 are the likeliest.
  await open("/problem/mail-order");
  await expect(page.locator(".statistics canvas")).toHaveAccessibleName(/Exact, highest at [01]\./);
});
