// Runs the built wasm in jsdom, so that the build draws pages with the app's own code.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

import { transformSync } from "esbuild";
import { JSDOM } from "jsdom";

// The app looks for the meta to learn whether the site is a finished one.
const BLANK = '<!doctype html><meta name="queuelab-release"><body><div id="app"></div>';

/** Supplies what jsdom lacks. Time stands still and nothing is random, so builds are alike. @param {Window & typeof globalThis} window */
function equip(window) {
  class IdleObserver {
    observe() {}
    disconnect() {}
  }
  Object.assign(window, {
    WebAssembly, TextDecoder, TextEncoder,
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    matchMedia: () => Object.assign(new window.EventTarget(), { matches: false }),
    requestAnimationFrame: () => 0,
    cancelAnimationFrame() {},
  });
  window.Math.random = () => 0.5;
  for (const kind of [window.HTMLElement, window.SVGElement]) {
    // static/scripts/styles.js makes it a style again.
    Object.defineProperty(kind.prototype, "style", { set(text) { this.setAttribute("data-style", text); } });
  }
}

/** @param {string} site The folder that trunk built. @returns {(hash: string) => Promise<Document>} */
export function headlessApp(site) {
  /** @param {string} ending */
  const read = (ending) => readFileSync(join(site, String(readdirSync(site).find((name) => name.startsWith("queuelab-app") && name.endsWith(ending)))));
  const module = new WebAssembly.Module(read(".wasm"));
  const script = transformSync(String(read(".js")), { format: "iife", globalName: "app", logLevel: "error" }).code;

  return async (hash) => {
    const { window } = new JSDOM(BLANK, { url: `http://localhost/${hash}`, runScripts: "outside-only" });
    equip(window);
    const root = await new Promise((drawn, failed) => {
      window.addEventListener("queuelab-ready", (event) => drawn(event.detail));
      window.addEventListener("queuelab-panic", (event) => failed(new Error(`${hash}: ${event.detail}`)));
      window.eval(`${script};app`).initSync(window.Object.assign(new window.Object(), { module }));
    });
    window.document.body.replaceChildren(root);
    // Effects may change the page just after it is first drawn.
    for (let before = ""; before !== root.outerHTML; await pause(5)) before = root.outerHTML;
    return window.document;
  };
}
