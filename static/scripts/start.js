// Fetches the app and starts it. The single file has nothing to fetch, and a starter of its own.
/* global compileWasm, requireWasm */
(async () => {
  const [script, wasm] = ["app-script", "app-wasm"].map((id) => document.getElementById(id)?.getAttribute("content"));
  if (!script || !wasm) return;
  requireWasm();

  /** @param {string} query @param {RequestCache} cache */
  const load = (query, cache) =>
    Promise.all([
      import(new URL(script + query, location.href).href),
      fetch(wasm, { cache, priority: "low", headers: { Accept: "application/wasm, */*" } }).then(compileWasm),
    ]);

  // The browser may have kept a file that it fetched while the site was half uploaded.
  const [app, module] = await load("", "default").catch(() => load(`?${Date.now()}`, "reload"));
  await app.default({ module_or_path: module });
})();
