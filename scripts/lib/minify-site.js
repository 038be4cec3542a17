// Minifies the styles and scripts of a built site in place: node minify-site.js FOLDER
// Trunk's own minifier renames the top-level names by which the scripts find each other.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { transformSync } from "esbuild";

/** @param {string} code @param {"css" | "js"} loader @returns {string} */
const minify = (code, loader) => transformSync(code, { loader, minify: true, charset: "utf8", target: "es2022" }).code.trim();

/** @param {string} name @param {(text: string) => string} change */
function rewrite(name, change) {
  const path = join(process.argv[2], name);
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

rewrite("index.html", (page) =>
  page
    .replace(/<!--.*?-->/gs, "")
    .replace(/(?<=<style[^>]*>).*?(?=<\/style>)/gs, (styles) => minify(styles, "css"))
    .replace(/(?<=<script>).*?(?=<\/script>)/gs, (script) => minify(script, "js")),
);
for (const name of readdirSync(process.argv[2]).filter((file) => /^queuelab-app.*\.js$/.test(file))) {
  rewrite(name, (script) => minify(script, "js"));
}
