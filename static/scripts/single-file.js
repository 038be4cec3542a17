// Starts the app from the wasm that the page itself holds. It follows wasm-bindgen's script, and
// export/site.rs fills in the name of that script's default export.
/* global compileWasm, defaultExport, requireWasm */
(async () => {
  // Exports are made from this copy, since a page on a disk cannot fetch itself.
  const copy = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  copy.removeAttribute("class");
  copy.querySelector("#boot")?.replaceChildren();
  Reflect.set(window, "queuelabSingleFile", `<!doctype html>${copy.outerHTML}`);

  requireWasm();
  const text = atob(document.getElementById("queuelab-wasm")?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  await defaultExport({ module_or_path: await compileWasm(new Response(bytes)) });
})();
