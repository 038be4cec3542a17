import { expect, test } from "./fixtures.js";

const events = async (page) => Number(await page.locator(".live").getAttribute("data-events"));
const button = (page, name) => page.locator(".live").getByRole("button", { name, exact: true });

/** How many animation frames the app asks for in half a second. */
function framesAskedFor(page) {
  return page.evaluate(async () => {
    const original = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, original(callback));
    await new Promise((done) => setTimeout(done, 500));
    window.requestAnimationFrame = original;
    return count;
  });
}

test("with reduced motion it waits, and steps by keyboard with narration and a race", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("/lab?model=M/M/2&lambda=1&mu=1");
  await expect(button(page, "Play")).toBeVisible();
  await button(page, "Step").press("Enter");
  await expect(page.locator(".narration")).toHaveText("An arrival is served at once. The state goes from 0 to 1.");
  await expect(page.locator("[data-chain]")).toHaveAttribute("data-state", "1");
  await expect(page.locator(".transition.taken")).toHaveClass(/arrival/);
  await expect(page.locator(".customer.served")).toHaveCount(1);
  await page.keyboard.press("Space");
  await expect(page.locator(".race li")).toHaveCount(2);
  await button(page, "Restart").click();
  await expect(page.locator("[data-chain]")).toHaveAttribute("data-state", "0");
});

test("at speed it converges, cuts balance, and a new rate takes effect", async ({ page, open }) => {
  await open("/lab?model=M/M/1&lambda=0.5&mu=1");
  await page.getByRole("button", { name: "Cut between 1 and 2" }).click();
  await page.locator(".live").getByLabel("Speed").fill("9");
  const observedMean = async () => Number(await page.locator(".statistics tbody td").first().innerText());
  await expect.poll(() => events(page), { timeout: 60_000 }).toBeGreaterThan(1e6);
  expect(await observedMean()).toBeCloseTo(1, 1);
  const { up, down } = await page.locator(".balance").evaluate((balance) => ({ ...balance.dataset }));
  expect([0, 1]).toContain(up - down);
  expect(Number(up)).toBeGreaterThan(1e5);
  await page.locator("[name=lambda]").fill("0.2");
  await expect.poll(observedMean).toBeCloseTo(0.25, 1);
});

test("it asks for no frames when paused or off screen", async ({ page, open }) => {
  await page.setViewportSize({ width: 400, height: 500 });
  await open("/problem/mail-order");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(page.locator(".live")).not.toBeInViewport();
  expect(await framesAskedFor(page)).toBe(0);
  await page.locator("[data-chain]").scrollIntoViewIfNeeded();
  await expect.poll(() => framesAskedFor(page)).toBeGreaterThan(0);
  await button(page, "Pause").click();
  expect(await framesAskedFor(page)).toBe(0);
});

test("a window follows a long chain", async ({ page, open }) => {
  await open("/lab?model=M/M/inf&lambda=500&mu=1");
  await page.locator(".live").getByLabel("Speed").fill("7");
  await expect.poll(async () => Number(await page.locator("[data-chain]").getAttribute("data-state"))).toBeGreaterThan(400);
  await button(page, "Pause").click();
  await expect(page.locator(".state.current")).toHaveText(await page.locator("[data-chain]").getAttribute("data-state"));
  await expect(page.locator(".state")).toHaveCount(6);
});

test("no false chain is drawn, and slots come with their matrix", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("/lab?model=M/D/1");
  await expect(page.locator(".live")).toContainText("not a birth–death chain");
  await expect(page.locator("[data-chain]")).toHaveCount(0);
  await open("/lab?model=Geo/Geo/1/2&lambda=0.6&mu=0.8");
  await expect(page.locator(".matrix td")).toHaveText(["0.88", "0.32", "0", "0.12", "0.56", "0.32", "0", "0.12", "0.68"]);
  const before = await events(page);
  await button(page, "Step").click();
  expect(await events(page)).toBe(before + 1);
});
