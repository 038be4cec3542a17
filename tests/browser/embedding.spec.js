import { mkdirSync, writeFileSync } from "node:fs";

import { serve } from "../../scripts/lib/static-server.js";
import { answer, expect, test } from "./fixtures.js";

/** Serves `body` from a second origin, as a course page would be. */
async function coursePage(page, info, body) {
  mkdirSync(info.outputPath("course"));
  writeFileSync(info.outputPath("course/index.html"), `<!doctype html><link rel="icon" href="data:,">${body}`);
  const host = await serve({ "/": info.outputPath("course") });
  await page.addInitScript(() => {
    window.scores = [];
    window.heard = [];
    addEventListener("message", (event) => window.heard.push(event.data));
    addEventListener("queuelab-score", (event) => window.scores.push({ frame: event.target.id, ...event.detail }));
  });
  await page.goto(host.origin);
  return host;
}

test("snippets work from another origin, sandboxed or not, and report height and score", async ({ page, open, site }, info) => {
  const snippets = [];
  for (const route of ["/problem/mail-order", "/problem/telephone-circuits", "/lab?model=M/M/2&lambda=1&mu=1", "/lesson/mm1"]) {
    await open(route);
    await page.getByRole("button", { name: "Embed" }).first().click();
    snippets.push((await page.getByLabel("Paste this").inputValue()).replace("<iframe", `<iframe id="f${snippets.length}"`));
  }
  snippets[1] = snippets[1].replace("<iframe", '<iframe sandbox="allow-scripts"');
  const host = await coursePage(page, info, `${snippets.join("")}<script src="${site}embed.js"></script>`);
  const [plain, sandboxed, lab, figure] = snippets.map((_, at) => page.frameLocator(`#f${at}`));
  await answer(plain, "load", "1", "correct");
  await answer(sandboxed, "circuits", "3", "correct");
  await expect(sandboxed.locator(".storage-notice")).toContainText("not being saved");
  await expect(lab.locator("[data-measure=L] strong")).toHaveText("1.333");
  await expect(figure.locator("[data-widget]")).toHaveCount(1);
  await expect(plain.locator(".site-header")).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => window.scores.filter((score) => score.earned))).toMatchObject([
    { frame: "f0", problem: "mail-order", earned: 1, parts: 4 },
    { frame: "f1", problem: "telephone-circuits", earned: 1, parts: 3 },
  ]);
  const spare = () => sandboxed.locator("#app").evaluate((app) => innerHeight - app.offsetHeight);
  await expect.poll(async () => Math.abs(await spare())).toBeLessThan(2);
  await plain.getByRole("link", { name: "Lesson:" }).click();
  await expect(plain.getByRole("link", { name: "Back" })).toBeVisible();
  await host.close();
});

test("the script ignores windows that are not its frames", async ({ page, site }, info) => {
  const forged = `parent.postMessage('{&quot;subject&quot;:&quot;queuelab.score&quot;,&quot;earned&quot;:99}', '*')`;
  const host = await coursePage(page, info, `<script src="${site}embed.js"></script><iframe srcdoc="<script>${forged}</script>"></iframe>
    <iframe id="unmarked" src="${site}#/problem/mail-order?embed=1"></iframe>
    <iframe id="own" data-queuelab src="${site}#/problem/head-count?embed=1"></iframe>`);
  // The unmarked frame has the right origin, so only its window tells it apart.
  for (const sent of ['"earned":99', "mail-order"]) await expect.poll(() => page.evaluate(() => window.heard.join())).toContain(sent);
  await expect.poll(() => page.evaluate(() => window.scores)).toMatchObject([{ frame: "own", problem: "head-count", earned: 0 }]);
  await host.close();
});

test("the example course page shows its scores", async ({ page, site }) => {
  await page.goto(`${site}example-course.html`);
  await expect(page.frameLocator("iframe >> nth=1").locator("[data-part]").first()).toBeVisible();
  await answer(page.frameLocator("iframe >> nth=0"), "load", "1", "correct");
  await expect(page.locator("#score")).toHaveText("Mail-order operators: 1 of 4");
});
