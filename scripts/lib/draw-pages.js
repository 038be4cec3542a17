// Draws the pages that are shown while the app loads: node draw-pages.js FOLDER
// They are the home page and each lesson and problem that it links to, in every notation.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

import { addToHead, shortHash } from "./built-page.js";
import { headlessApp } from "./headless-app.js";

const site = process.argv[2];
const draw = headlessApp(site);

/**
 * @param {Document} page
 * @returns {string} Markup in which only links and answers can be used.
 */
function frozen(page) {
  const root = /** @type {HTMLElement} */ (page.querySelector(".site"));
  if (!root.querySelector(".home, .lesson, .part")) throw new Error(`${page.location.hash} cannot be shown: ${root.textContent}`);
  root.dataset.title = page.title;
  for (const input of root.querySelectorAll("input")) {
    input.setAttribute("value", input.value);
    input.toggleAttribute("checked", input.checked);
  }
  for (const option of [...root.querySelectorAll("option")].filter((each) => each.selected)) option.setAttribute("selected", "");
  for (const control of root.querySelectorAll("button, input, select, textarea")) {
    if (!control.closest("[data-part] .answer")) control.setAttribute("disabled", "");
  }
  // Scripts written against the app take its main element to mean that it has started.
  return root.outerHTML.replace("<main ", '<div role="main" ').replace("</main>", "</div>");
}

const home = await draw("#/");
const notations = [...home.querySelectorAll(".notation option")].map((option) => option.getAttribute("value"));
const links = [...home.querySelectorAll(".topics a")].map((link) => String(link.getAttribute("href")));
const pages = ["", ...links.map((link) => link.slice("#/".length))];

/** @type {[string, string][]} */
const files = [];
for (const notation of notations) {
  for (const page of pages) {
    files.push([`${notation}/${page.replace("/", "-") || "home"}.html.gz`, frozen(await draw(`#/${page}?notation=${notation}`))]);
  }
}

const folder = `pages-${shortHash(files.join())}`;
for (const [name, html] of files) {
  const path = join(site, folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, gzipSync(html, { level: 9 }));
}
const list = JSON.stringify({ folder, notations, pages });
const index = join(site, "index.html");
writeFileSync(index, addToHead(readFileSync(index, "utf8"), `<meta name="queuelab-pages" content='${list}'>`));
