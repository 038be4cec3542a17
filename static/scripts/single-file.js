// Starts the app from the wasm that the page itself holds. It follows wasm-bindgen's script.
/* global __wbg_init */
(async () => {
  // Exports are made from this copy, since a page on a disk cannot fetch itself.
  Reflect.set(window, "queuelabSingleFile", `<!doctype html>${document.documentElement.outerHTML}`);
  const packed = atob(document.getElementById("queuelab-wasm")?.textContent ?? "");
  const bytes = new Uint8Array(packed.length).map((_, at) => packed.charCodeAt(at));
  const wasm = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  await __wbg_init({ module_or_path: await new Response(wasm).arrayBuffer() });
})();
