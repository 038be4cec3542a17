import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";

import { serve } from "../../scripts/lib/static-server.js";
import { DIST, cases } from "./fixtures.js";

const PART = '[data-part="wait-two"]';

async function inFirefox(journey) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.setViewport({ width: 360, height: 700 });
    await journey(page);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}

async function answer(page, typed, verdict) {
  await page.waitForSelector(`${PART} input`);
  await page.$eval(`${PART} input`, (input) => (input.focus(), input.select()));
  await page.keyboard.type(typed);
  await page.keyboard.press("Enter");
  await page.waitForSelector(`${PART}[data-verdict="${verdict}"]`);
}

test("in Firefox, a student works on a phone, goes offline and finds the work there", () =>
  inFirefox(async (page) => {
    const host = await serve({ "/q/": DIST });
    await page.goto(`${host.origin}/q/#/problem/mail-order`);
    await answer(page, "2.67", "incorrect");
    await answer(page, "40", "incorrect");
    await page.click(`${PART} .help button`);
    await answer(page, "2/3 min", "correct");
    await page.click("article header button");
    await page.waitForFunction(() => location.hash.includes("variant"));
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await host.close();
    await page.reload();
    await (await page.waitForSelector("article header a.note")).click();
    await page.waitForSelector(`${PART}[data-verdict="correct"] .hint`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  }));

test("in Firefox, the single file works, and a seed gives the same run", () =>
  inFirefox(async (page) => {
    await page.goto(`${pathToFileURL(resolve(DIST, "queuelab.html"))}#/problem/mail-order`);
    await answer(page, "40 s", "correct");
    for (const { queue, options, W } of cases("seeded-runs")) {
      expect(await page.evaluate((queue, options) => queuelab.simulate(queue, options).W, queue, options)).toEqual(W);
    }
  }));
