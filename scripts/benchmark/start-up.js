// How soon a problem can be read and marked on a slow phone, against the baseline's build.
import { median } from "./computing.js";

/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {{story: number, marking: number}} Visit Milliseconds from the start of navigation. */

const ROUNDS = 5;
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };

/** Runs in the page. A frame is painted just after its callbacks, so the time is taken in a later task. */
function watch() {
  window.seen = {};
  const note = (name) => setTimeout(() => (window.seen[name] ??= performance.now()));
  addEventListener("queuelab-ready", () => requestAnimationFrame(() => note("marking")));
  (function look() {
    if (document.querySelector(".problem article > .prose")?.checkVisibility()) note("story");
    else requestAnimationFrame(look);
  })();
}

/** @param {import("@playwright/test").BrowserContext} context @param {string} site @returns {Promise<Visit>} */
async function visit(context, site) {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW_NETWORK);
  await page.addInitScript(watch);
  await page.goto(`${site}#/problem/mail-order`, { waitUntil: "commit" });
  const seen = await (await page.waitForFunction(() => window.seen?.story && window.seen.marking && window.seen, null, { polling: 250 })).jsonValue();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.close();
  return seen;
}

/** @param {Browser} browser @param {string} site @returns {Promise<number[]>} */
async function twoVisits(browser, site) {
  const context = await browser.newContext({ serviceWorkers: "allow", viewport: { width: 360, height: 740 } });
  const [first, repeat] = [await visit(context, site), await visit(context, site)];
  await context.close();
  return [first.story, first.marking, repeat.marking];
}

/** @param {Browser} browser @param {string} site @param {string} [baselineSite] */
export async function measureStartUp(browser, site, baselineSite) {
  const [ours, theirs] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await twoVisits(browser, site));
    if (baselineSite) theirs.push(await twoVisits(browser, baselineSite));
  }
  const targets = [["story readable, first visit", 0.35], ["marking ready, first visit", 1.5], ["marking ready, repeat visit", 0.6]];
  return targets.map(([what, target], at) => {
    const [now, before] = [ours, theirs].map((rounds) => median(rounds.map((times) => times[at])));
    const compared = baselineSite ? { baseline: `${before.toFixed(0)} ms`, ratio: (now / before).toFixed(2) } : {};
    return { what: `slow phone: ${what}`, measured: `${now.toFixed(0)} ms`, ...compared, target: `${target} × baseline` };
  });
}
