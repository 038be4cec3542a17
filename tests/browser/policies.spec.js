import { writeFileSync } from "node:fs";

import { DIST, answer, expect, saved, serveWithHeaders, test } from "./fixtures.js";

const SITE_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const FILE_POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; font-src data:";

async function under(policy, use, folder = DIST) {
  const host = await serveWithHeaders({ "/": folder }, { "Content-Security-Policy": policy });
  await use(`${host.origin}/`);
  await host.close();
}

test("under a strict policy the site works, and nothing is refused", async ({ page }) => {
  await under(SITE_POLICY, async (site) => {
    await page.goto(`${site}#/problem/mail-order`);
    await answer(page, "wait-two", "40 s", "correct");
    for (const button of await page.getByRole("button", { name: "Step" }).all()) await button.click();
    await expect(page.locator(".customer").first()).toHaveCSS("transform", /matrix/);
    for (const route of ["", "lesson/little", "lesson/multiplexing", "lesson/slotted", "formulas", "lab", "trace", "author"]) {
      await page.goto("about:blank");
      await page.goto(`${site}#/${route}`);
      await expect(page.locator("main h1").first()).toBeVisible();
      expect(await page.locator("[data-style]:not([style])").count()).toBe(0);
    }
    expect((await saved(page, page.getByRole("button", { name: "One HTML file" }))).length).toBeGreaterThan(500_000);
    await expect(page.locator(".without-scripts, .without-styles").filter({ visible: true })).toHaveCount(0);
    await page.goto(`${site}example-course.html`);
    await answer(page.frameLocator("iframe").first(), "load", "1", "correct");
    await expect(page.locator("#score")).toContainText("2 of");
    await page.close();
  });
});

test("under a strict policy maths keeps its styles, and prose that only looks like them is left alone", async ({ page }) => {
  await under(SITE_POLICY, async (site) => {
    await page.goto(`${site}#/author`);
    const story = String.raw`Say style="x" and $\color{red}{y}$`;
    await page.locator("main textarea").first().fill(`format = 1\nid = "a"\ntitle = "A"\nstory = '${story}'\n[[part]]\nid = "p"\nask = "?"\nanswer = 1`);
    await expect(page.locator(".preview")).toContainText(/Say style=["“]x/);
    await expect(page.locator(".preview mi").first()).toHaveCSS("color", "rgb(255, 0, 0)");
    await page.close();
  });
});

test("the single file works under the policy that is documented for it", async ({ page }) => {
  await under(FILE_POLICY, async (site) => {
    await page.goto(`${site}queuelab.html#/problem/mail-order`);
    await answer(page, "wait-two", "40 s", "correct");
    await page.close();
  });
});

for (const [policy, file, words] of [
  ["default-src 'self'", "", "adding 'wasm-unsafe-eval'"],
  ["default-src 'self'; script-src 'none'", "", "Its scripts were blocked"],
  [`${SITE_POLICY}; connect-src 'none'`, "", "forbids Queuelab to load its own files"],
  [`${SITE_POLICY}; style-src 'none'`, "", "This page looks wrong"],
  [SITE_POLICY, "queuelab.html", "Its scripts were blocked"],
  ["default-src 'unsafe-inline' data:", "queuelab.html", "adding 'wasm-unsafe-eval'"],
]) {
  test(`under ${policy}, /${file} says what is forbidden`, async ({ page, faults }) => {
    await under(policy, async (site) => {
      await page.goto(site + file);
      await expect(page.getByText(words)).toBeVisible();
      await page.close();
    });
    faults.length = 0;
  });
}

test("a file made by the single file says so too", async ({ page, site, faults }, info) => {
  await page.goto(`${site}queuelab.html#/author`);
  writeFileSync(info.outputPath("made.html"), await saved(page, page.getByRole("button", { name: "One HTML file" })));
  await under("script-src 'none'", async (strict) => {
    await page.goto(`${strict}made.html`);
    await expect(page.getByText("Its scripts were blocked")).toBeVisible();
    await expect(page.getByText("Loading Queuelab")).toHaveCount(0);
    await page.close();
  }, info.outputPath());
  faults.length = 0;
});
