import { readFileSync, readdirSync } from "node:fs";

import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "./fixtures.js";

const ids = (folder) => readdirSync(`static/${folder}`).map((name) => name.replace(/\.\w+$/, ""));
const SET = readFileSync("tests/released/set-link-1.txt", "utf8").trim().slice(1);
const LAB = ["sweep", "distribution", "wait", "transient", "size", "simulate&customers=1000"].map((view) => `/lab?view=${view}`);
const GROUPS = {
  "the site's own pages": ["/", "/progress", "/formulas", "/which-model?answers=0000", "/nowhere", "/trace", "/laws"],
  "the lab": [...LAB, "/lab?model=network", "/lab?model=Geo/Geo/1/4&pin=model%3DM/M/1", "/lab?model=M/M/1&lambda=x"],
  "authoring and sets": ["/author", "/author?tab=set", "/author?tab=format", SET, `${SET}&student=a`, `${SET.replace("/set", "/worksheet")}&key=1`],
  "the first lessons": ids("lessons").slice(0, 6).map((id) => `/lesson/${id}`),
  "the other lessons": ids("lessons").slice(6).map((id) => `/lesson/${id}`),
  "problems of each shape": ["mail-order", "fast-food-crowd", "name-the-queue", "small-chain", "slotted-buffer"].map((id) => `/problem/${id}`),
};

/** Opens every hint, solution and formula on the page. */
function unfold(page) {
  return page.evaluate(async () => {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
    for (const name of [/^Show the solution/, /^Hint/, /^Hint/, /^Hint/]) {
      [...document.querySelectorAll("button")].filter((button) => name.test(button.textContent)).forEach((button) => button.click());
      await new Promise(requestAnimationFrame);
    }
  });
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

for (const [group, routes] of Object.entries(GROUPS)) {
  for (const [colorScheme, width] of [["light", 360], ["dark", 1280]]) {
    test(`${group}: no axe violations or sideways scrolling, ${colorScheme} at ${width} px`, async ({ page, open }) => {
      test.slow();
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.setViewportSize({ width, height: 900 });
      for (const route of routes) {
        await open(route);
        await unfold(page);
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
        expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`), route.slice(0, 50)).toEqual([]);
        expect.soft(await overflow(page), route.slice(0, 50)).toBe(0);
      }
    });
  }
}

test("every problem fits a phone, with all of its maths set", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 360, height: 700 });
  for (const id of ids("exercises")) {
    await open(`/problem/${id}`);
    await unfold(page);
    await expect(page.locator(".solution").first()).toBeVisible();
    expect.soft([await overflow(page), await page.locator(".bad-math").count()], id).toEqual([0, 0]);
  }
});

test("the keyboard alone goes from a lesson to a solved part", async ({ page, open }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 120 && !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await expect(target).toHaveCSS("outline-style", "solid");
  };
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("/lesson/mmc");
  await tabTo(page.locator(".problem-list").getByRole("link", { name: "Mail-order operators" }));
  await page.keyboard.press("Enter");
  await expect(page.locator("main")).toBeFocused();
  await tabTo(page.locator('[data-part="load"] input'));
  await page.keyboard.type("1\n");
  await expect(page.locator('[data-part="load"]').getByRole("status")).toContainText("Correct");
  await tabTo(page.getByRole("button", { name: "Step" }));
  await page.keyboard.press("Enter");
  await expect(page.locator(".narration")).toContainText("from 0 to 1");
});
