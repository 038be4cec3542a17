// How long a check takes, for the longest working that is allowed.
import { median, openApp } from "./computing.js";

/** Runs in the page. @returns {number[]} Milliseconds for each check. */
function timeChecks() {
  const filler = (line) => `x${line} = (x${line - 1} + 1.2345 * ${line}) / (2.5 - 0.37^2) * 1.01`;
  const working = ["x0 = 4.5 / 1.7", ...Array.from({ length: 38 }, (_, at) => filler(at + 1)), "Wq = x38 / 7 min"].join("\n");
  return Array.from({ length: 9 }, () => {
    const start = performance.now();
    queuelab.mark({ exercise: "call-centre-staffing", variant: 3, part: "wait", working });
    return performance.now() - start;
  });
}

/** @param {import("@playwright/test").Browser} browser @param {string} site */
export async function measureMarking(browser, site) {
  const page = await openApp(browser, site);
  const times = await page.evaluate(timeChecks);
  await page.close();
  const first = times[0];
  return [{ what: "check 40 wrong lines of working", measured: `${median(times).toFixed(0)} ms (first: ${first.toFixed(0)} ms)`, target: "100 ms" }];
}
