import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { unzipSync } from "fflate";

import { answer, expect, saved, test, upload } from "./fixtures.js";

const editor = (page) => page.getByLabel("The exercise file");
const TEMPLATE = readFileSync("static/template.toml", "utf8");

test("an instructor writes an M/M/c/K problem, checks it, keeps it and exports it", async ({ page, open }, info) => {
  await open("/author");
  await editor(page).fill(TEMPLATE.replace("title =", "titel ="));
  await expect(page.locator(".editor")).toContainText("Line 3, column 1: “titel” is not a key of “the file”. Did you mean “title”?");
  await page.getByRole("button", { name: "Go there" }).click();
  expect(await editor(page).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toMatch(/^titel/);
  // With a = 1, M/M/2/5 has weights 1, 1, 1/2, 1/4, 1/8 and 1/16.
  await editor(page).fill(TEMPLATE.replace('"5 min"', '"3 min"').replace("A help desk", "Own desk"));
  await expect(page.locator(".preview h2")).toHaveText("Own desk");
  await answer(page, "busy-tone", "1/47", "correct");
  await expect(page.locator(".preview").getByRole("link", { name: "Open in the lab" })).toBeVisible();
  // A queue of limited capacity is stable at any load.
  await page.getByRole("button", { name: "Try 200 variants" }).click();
  await expect(page.locator(".audit")).toContainText("All 200 variants are stable");
  await page.reload();
  expect(String(await saved(page, page.getByRole("button", { name: "Save the file" })))).toContain("Own desk");
  expect(String(await saved(page, page.getByRole("button", { name: "Moodle XML" })))).toContain("{1:NUMERICAL:=0.02127659574:");
  const quiz = unzipSync(await saved(page, page.getByRole("button", { name: "Canvas QTI" })));
  expect(String(Buffer.concat(Object.values(quiz)))).toContain("numerical_question");
  writeFileSync(info.outputPath("set.html"), await saved(page, page.getByRole("button", { name: "One HTML file" })));
  await page.goto(pathToFileURL(info.outputPath("set.html")).href);
  await answer(page, "busy-tone", "2.13%", "correct");
  await expect(page.locator(".score")).toHaveText("1 of 2 parts earned");
  await expect(page.getByRole("link", { name: "Open in the lab" })).toHaveCount(0);
});

test("drafts start from a built-in problem, the lab or a file, and none replaces another", async ({ page, open }) => {
  await open("/lab?model=M/M/2&lambda=0.5/min&mu=2+min");
  await page.getByRole("link", { name: "Make it an exercise" }).click();
  await answer(page, "time", "8/3", "correct");
  await editor(page).press("Enter");
  await page.getByLabel("Start from").selectOption("mail-order");
  await answer(page, "wait-two", "40 s", "correct");
  await page.getByLabel("Open a file").setInputFiles(upload(Buffer.from(`\uFEFF${TEMPLATE.replaceAll("\n", "\r\n")}`, "utf16le")));
  await expect(editor(page)).toHaveValue(TEMPLATE);
  // "Очередь" in Windows-1251.
  await page.getByLabel("Open a file").setInputFiles(upload(Buffer.from('title = "\xCE\xF7\xE5\xF0\xE5\xE4\xFC"', "latin1")));
  await expect(page.getByRole("alert")).toContainText("code page");
  await page.getByLabel("Pick its code page").selectOption({ label: "Cyrillic" });
  await expect(editor(page)).toHaveValue('title = "Очередь"');
  await page.getByLabel("Your drafts").selectOption({ label: "A queue from the lab" });
  await expect(editor(page)).toHaveValue(/from-the-lab/);
  await open("/problem/mail-order");
  await expect(page.locator('[data-part="wait-two"] input')).toHaveValue("");
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
});

test("a set travels in a link, gives each student their numbers, and prints", async ({ page, open, browser }) => {
  await open("/author?tab=set");
  for (const id of ["mail-order", "head-count"]) await page.getByLabel("Add a built-in problem").selectOption(id);
  await page.getByLabel("own numbers").check();
  await page.getByLabel("Offer solutions").uncheck();
  const link = await page.getByLabel("A link that holds").inputValue();
  await page.getByLabel("Students to print for").fill("student é1\nstudent 2");
  await page.getByRole("link", { name: "Answer key" }).click();
  await expect(page.locator(".solution")).toHaveCount(10);
  const key = (await page.locator(".solution > p").nth(4).innerText()).replace("Answer: ", "");
  const student = await browser.newPage({ serviceWorkers: "block" });
  await student.goto(link);
  await student.getByLabel("Your name").fill("Student  E\u03011");
  await student.getByLabel("Your name").press("Enter");
  await student.getByRole("button", { name: "Problem 2" }).click();
  await expect(student.locator('[data-part="crowd"]').getByRole("button", { name: "Hint 1" })).toBeVisible();
  await expect(student.getByRole("button", { name: "Show the solution" })).toHaveCount(0);
  await answer(student, "crowd", key, "correct");
  await student.reload();
  await expect(student.locator(".score")).toContainText("1 of 5 parts earned");
  await student.goto(link);
  await expect(student.getByLabel("Your name")).toHaveValue("Student  E\u03011");
  await student.goto(link.replace(/(d=.{30})./, "$1"));
  await expect(student.locator("main")).toContainText("damaged or cut short");
  await student.close();
});

test("a set's outdated copy of an exercise can be replaced, and its link copied and printed", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  await open("/author");
  await page.getByRole("button", { name: "Add it to the homework set" }).click();
  await page.getByRole("button", { name: "Write an exercise" }).click();
  await editor(page).fill(TEMPLATE.replace("A help desk", "A new desk"));
  await page.getByRole("button", { name: "Replace it with this" }).click();
  await expect(page.locator(".set-items strong")).toHaveText(["A new desk"]);
  await page.getByRole("button", { name: "Copy" }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("#/set?d=");
  await expect(page.getByLabel("A link that holds")).toHaveValue(copied);
  await page.getByLabel("Variants, for paper").fill("4");
  await page.getByRole("link", { name: "Worksheet" }).click();
  await expect(page.locator(".name-line")).toBeVisible();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("1. A new desk variant 4");
});

test("absurd nesting is refused or survived, and never crashes the page", async ({ page, open }) => {
  await open("/progress");
  const stories = [`$${"\\sqrt".repeat(399)} x$`, `$${"\\left(".repeat(199)}${"\\right)".repeat(199)}$`, `$${"\\frac1".repeat(399)}1$`, ">".repeat(50000)];
  const files = stories.map((story) => TEMPLATE.replace("A call comes", `${story} A call comes`));
  files.push(`${TEMPLATE}x = ${"[".repeat(50000)}`, TEMPLATE.replace('"pBlock"', `"${"1+".repeat(249)}1-249.5"`));
  for (const file of files) {
    expect(file).not.toBe(TEMPLATE);
    const outcome = await page.evaluate((file) => {
      try {
        return queuelab.readExercise(new TextEncoder().encode(file)).id;
      } catch (error) {
        return error.cause;
      }
    }, file);
    expect(["my-exercise", "bad input"]).toContain(outcome);
  }
});

test("an exercise from a link stays text, and cannot touch a built-in problem's work", async ({ page, open }) => {
  await open("/author");
  const hostile = String.raw`<img src=x onerror="window.hacked=1"> [a](javascript:window.hacked=1) ![b](https://example.org/b.png) $\text{<img src=x>}$`;
  await editor(page).fill(`format = 1\nid = "mail-order"\ntitle = "<i>T</i>"\nstory = '${hostile}'\n[[part]]\nid = "load"\nask = '${hostile}'\nanswer = 7`);
  await expect(page.locator(".preview h2")).toHaveText("<i>T</i>");
  await page.getByRole("link", { name: "Open it as a student" }).click();
  await expect(page.locator(".score")).toBeVisible();
  await answer(page, "load", "7", "correct");
  await expect(page.locator('[data-part="load"] .ask')).toContainText('<img src=x onerror="window.hacked=1">');
  await expect(page.locator("main img, main i, main a[href^=javascript]")).toHaveCount(0);
  await open("/problem/mail-order");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Mail-order operators");
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
});
