import { answer, expect, test } from "./fixtures.js";

// Each part's id, a wrong answer, and the syllabus's answer.
const WORKED = {
  "fast-food-crowd": [["time", "25", "15"], ["crowd", "50", "75 customers"]],
  "fast-food-register": [["service-rate", "0.2", "312 per hour"], ["faster-time", "1.214", "1.39"]],
  "mail-order": [["load", "0.5", "1"], ["chance-two", "0.2", "⅓"], ["wait-two", "2.67", "40 s"], ["wait-three", "0.33", "1/11"]],
  "telephone-circuits": [["load", "0.25", "1"], ["circuits", "2", "3"], ["blocking", "0.0909", "6.25%"]],
};

for (const [id, parts] of Object.entries(WORKED)) {
  test(`${id} is solved, wrong answers first, beside a moving chain`, async ({ page, open }) => {
    await open(`/problem/${id}`);
    const chain = page.locator("[data-chain]");
    const first = await chain.getAttribute("data-state");
    await expect.poll(() => chain.getAttribute("data-state"), { intervals: [50], timeout: 40_000 }).not.toBe(first);
    await expect(page.locator(".statistics")).toContainText("?");
    for (const [part, wrong, right] of parts) {
      await expect((await answer(page, part, wrong, "incorrect")).locator(".verdict")).not.toContainText(/nor a slip|near the answer/);
      await answer(page, part, right, "correct");
    }
    await expect(page.getByText("Every part is solved")).toBeVisible();
    await expect(page.locator(".statistics")).not.toContainText("?");
  });
}

test("the home page is one click from a problem", async ({ page, open }) => {
  await open("/");
  await page.getByRole("link", { name: "Try a problem" }).click();
  await expect(page.locator("[data-part]").first()).toBeVisible();
  await expect(page.locator("main")).toBeFocused();
});

test("unreadable input stays in its field, with the reason beside it", async ({ page, open }) => {
  await open("/problem/mail-order");
  const part = page.locator('[data-part="wait-two"]');
  await part.locator("input").pressSequentially("1 min 30 s");
  await expect(part).toContainText("Read as 1.5 min");
  await answer(page, "wait-two", "<b>soon", "invalid");
  await expect(part.locator("input")).toHaveValue("<b>soon");
  await part.locator("input").fill("1,389");
  await expect(part).not.toHaveAttribute("data-verdict");
  await part.getByRole("button", { name: "Check" }).click();
  await expect(part.getByRole("status")).toContainText("1.389 or 1389");
});

test("hints come one at a time, and the solution is typeset with the numbers in", async ({ page, open }) => {
  await open("/problem/mail-order");
  const part = page.locator('[data-part="wait-two"]');
  for (const taken of [1, 2, 3]) {
    await part.getByRole("button", { name: `Hint ${taken} of 3` }).click();
    await expect(part.locator(".hint")).toHaveCount(taken);
  }
  await part.getByRole("button", { name: "Show the solution" }).click();
  await expect(part.locator(".solution mfrac").last()).toContainText("0.33333");
  await page.getByLabel("Notation").selectOption("networks");
  await expect(part.locator(".solution math").last()).toContainText(/^W=PQm/);
  await page.reload();
  await expect(page.getByLabel("Notation")).toHaveValue("networks");
});

test("a carried answer points back, and a rate that is an answer stays a symbol", async ({ page, open }) => {
  await open("/problem/fast-food-register");
  await expect(page.locator("[data-chain] .departure text").first()).toHaveText("μ");
  await expect(page.getByLabel("Numbers")).toHaveCount(0);
  await answer(page, "service-rate", "5.5", "incorrect");
  await expect(await answer(page, "faster-time", "0.952", "carried")).toContainText("part (a)");
  await answer(page, "service-rate", "5.2", "correct");
  await page.getByLabel("Numbers").check();
  await expect(page.locator("[data-chain] .departure text").first()).toHaveText("5.2");
});

test("new numbers give a variant that the link brings back", async ({ page, open }) => {
  await open("/problem/mail-order");
  const story = page.locator("article > .prose");
  const classic = await story.innerText();
  await page.getByRole("button", { name: "New numbers" }).click();
  await expect(page).toHaveURL(/variant=\d+/);
  const fresh = await story.innerText();
  expect(fresh).not.toBe(classic);
  await page.reload();
  await expect(story).toHaveText(fresh, { useInnerText: true });
  await open("/problem/mail-order?variant=x");
  await expect(page.locator("main")).toContainText("a variant is a whole number");
});

test("choices and Kendall names are marked", async ({ page, open }) => {
  await open("/problem/name-the-queue");
  const named = page.locator("[data-part]", { has: page.getByPlaceholder("A/B/c") }).first();
  await answer(page, await named.getAttribute("data-part"), "D/D/99", "incorrect");
  const choice = page.locator("[data-part]", { has: page.getByRole("radio") }).first();
  const verdicts = [];
  for (const radio of await choice.getByRole("radio").all()) {
    await radio.check();
    await radio.press("Enter");
    verdicts.push(await choice.getAttribute("data-verdict"));
  }
  expect(verdicts.filter((verdict) => verdict !== "incorrect")).toEqual(["correct"]);
});

test("a problem opens in the lab as the scenario that is showing", async ({ page, open }) => {
  await open("/problem/mail-order");
  await page.getByRole("button", { name: "3 operators" }).click();
  await expect(page.locator("[data-chain]")).toContainText("3μ");
  await page.getByRole("link", { name: "Open in the lab" }).click();
  await expect(page.locator("[data-measure=Wq] strong")).toHaveText("0.09091 min");
});
