import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";

/** Makes `folder`, a copy of the site, into a release of its own: new file names, then the build's last step. */
export function finishSite(folder) {
  let page = readFileSync(`${folder}/index.html`, "utf8");
  for (const name of readdirSync(folder).filter((each) => each.startsWith("queuelab-app-"))) {
    renameSync(`${folder}/${name}`, `${folder}/next-${name}`);
    page = page.replaceAll(name, `next-${name}`);
  }
  writeFileSync(`${folder}/index.html`, page);
  execFileSync("cargo", ["run", "--quiet", "--profile", "test", "--example", "finish-site", "--", folder]);
}
