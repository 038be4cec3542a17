import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";

import { DIST } from "./fixtures.js";

/** Makes `folder`, a copy of the site, into a release of its own: new file names, then the build's last step. */
function finishSite(folder) {
  let page = readFileSync(`${folder}/index.html`, "utf8");
  for (const name of readdirSync(folder).filter((each) => each.startsWith("queuelab-app-"))) {
    renameSync(`${folder}/${name}`, `${folder}/next-${name}`);
    page = page.replaceAll(name, `next-${name}`);
  }
  writeFileSync(`${folder}/index.html`, page);
  execFileSync("cargo", ["run", "--quiet", "--profile", "test", "--example", "finish-site", "--", folder]);
}

/** The folder of another release, whose body has `data-build="second"`. */
export function secondRelease(info) {
  const next = info.outputPath("next");
  cpSync(DIST, next, { recursive: true });
  const original = readFileSync(`${next}/index.html`, "utf8").replace(/<meta name="queuelab-release"[^>]*>/, "");
  writeFileSync(`${next}/index.html`, original.replace("<body>", '<body data-build="second">'));
  finishSite(next);
  return next;
}
