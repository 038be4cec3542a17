// Moves a built page's styles and scripts into one minified file each: node bundle-site.js FOLDER
// A strict policy forbids them inline. Trunk's own minifier would rename the top-level names by which
// the scripts find each other.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { transformSync } from "esbuild";

import { addToHead, shortHash } from "./built-page.js";

const folder = process.argv[2];

/** @param {string} code @param {"css" | "js"} loader @returns {string} */
const minify = (code, loader) => transformSync(code, { loader, minify: true, charset: "utf8", target: "es2022" }).code.trim();

/**
 * @param {string} page
 * @param {RegExp} inline Finds each element, and captures its text.
 * @param {"css" | "js"} kind
 * @param {(name: string) => string} reference Takes the place of the first element.
 * @returns {string}
 */
function extract(page, inline, kind, reference) {
  const found = [...page.matchAll(inline)];
  const code = minify(found.map(([, text]) => text).join("\n"), kind);
  const name = `queuelab-page-${shortHash(code)}.${kind}`;
  writeFileSync(join(folder, name), code);
  const rest = page.replace(inline, (_element, _text, at) => (at === found[0].index ? reference(name) : ""));
  return addToHead(rest, `<meta name="queuelab-file" content="${name}">`);
}

let page = readFileSync(join(folder, "index.html"), "utf8").replace(/<!--.*?-->/gs, "");
page = extract(page, /<style[^>]*>(.*?)<\/style>/gs, "css", (name) => `<link rel="stylesheet" href="${name}">`);
page = extract(page, /<script>(.*?)<\/script>/gs, "js", (name) => `<script src="${name}"></script>`);
writeFileSync(join(folder, "index.html"), page.replace(/\n\s+/g, "\n"));
for (const name of readdirSync(folder).filter((file) => /^queuelab-app.*\.js$/.test(file))) {
  writeFileSync(join(folder, name), minify(readFileSync(join(folder, name), "utf8"), "js"));
}
