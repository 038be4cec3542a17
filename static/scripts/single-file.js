// Starts the app from the wasm that the page itself holds. It follows wasm-bindgen's script, and
// export/site.rs fills in the name of that script's default export.
/* global defaultExport, unpackWasm */
(async () => {
  // Exports are made from this copy, since a page on a disk cannot fetch itself.
  Reflect.set(window, "queuelabSingleFile", `<!doctype html>${document.documentElement.outerHTML}`);
  const text = atob(document.getElementById("queuelab-wasm")?.textContent ?? "");
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  await defaultExport({ module_or_path: await unpackWasm(bytes) });
})();
