import { readFileSync } from "node:fs";

import { cases, expect, test } from "./fixtures.js";

test.beforeEach(({ open }) => open("/progress"));

test("solve matches the sixty-digit sums", async ({ page }) => {
  for (const { queue, expected } of [...cases("models"), ...cases("edge-models")]) {
    const found = await page.evaluate((queue) => queuelab.solve(queue), queue);
    for (const [key, value] of Object.entries(expected)) {
      expect(Math.abs(found[key] - value), `${key} of ${JSON.stringify(queue)}`).toBeLessThanOrEqual(1e-9 * value + 1e-323);
    }
  }
});

test("mark gives the listed verdicts", async ({ page }) => {
  const listed = cases("answers");
  const requests = listed.map(({ exercise, part, answer, earlier }) => ({ exercise, part, answer, earlier, variant: 0 }));
  const verdicts = await page.evaluate((requests) => requests.map((request) => queuelab.mark(request).verdict), requests);
  expect(verdicts).toEqual(listed.map((each) => each.verdict));
});

test("a seed gives the same run as it does natively", async ({ page }) => {
  for (const { queue, options, W } of cases("seeded-runs")) {
    expect(await page.evaluate(([queue, options]) => queuelab.simulate(queue, options).W, [queue, options])).toEqual(W);
  }
});

test("files are read from bytes", async ({ page }) => {
  const read = (call, text) => page.evaluate(([call, text]) => queuelab[call](new TextEncoder().encode(text)), [call, text]);
  expect((await read("readTrace", "gaps 2 1 3 1 1 4\nservice 1 3 6 2 1 1 4")).W).toBeCloseTo(40 / 7, 12);
  expect((await read("readExercise", readFileSync("tests/released/exercise-1.toml", "utf8"))).parts[2].value).toBeCloseTo(0.0625, 12);
});

test("bad input throws an Error that names the cause, and does no harm", async ({ page }) => {
  const messages = await page.evaluate(() => {
    const circular = {};
    circular.model = circular;
    const calls = [
      () => queuelab.solve({ model: "M/M/1", lambda: NaN, mu: 1 }),
      () => queuelab.solve({ model: "M/M/1", lambda: 1, mu: Infinity }),
      () => queuelab.solve({ model: "M/M/1", lambda: 2, mu: 1 }),
      () => queuelab.solve(),
      () => queuelab.solve(circular),
      () => queuelab.simulate({ model: "M/M/1", lambda: 1, mu: 2 }, { customers: 0 }),
      () => queuelab.mark({ exercise: "mail-order", part: "load" }),
      () => queuelab.readTrace(5),
      () => queuelab.solve({ model: "M/M/1", lambda: 1, mu: 2 }).L,
    ];
    return calls.map((call) => {
      try {
        return String(call());
      } catch (error) {
        return error instanceof Error ? error.message : "not an Error";
      }
    });
  });
  const causes = [/^lambda.*NaN/, /^mu/, /unstable/, /must be an object/, /plain object/, /^customers/, /^answer is missing/, /Uint8Array/, /^1$/];
  expect(messages).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test("numbers arrive exactly, and endless nesting is refused", async ({ page, open }) => {
  await open("/progress");
  const rates = Array.from({ length: 200 }, (_, at) => Math.sqrt(at + 2) * 1e-7);
  const loads = await page.evaluate((rates) => rates.map((lambda) => queuelab.solve({ model: "M/M/1", lambda, mu: 1 }).load), rates);
  expect(loads).toEqual(rates);
  await expect(page.evaluate(() => queuelab.solve(JSON.parse("[".repeat(500) + "]".repeat(500))))).rejects.toThrow("nested");
});
