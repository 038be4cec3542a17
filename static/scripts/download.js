// Unzips and compiles files as they arrive, whatever type or compression their host gives them.
/* exported unzipped, compileWasm, requireWasm */

/**
 * A development build is not gzipped, and some hosts have the browser unzip a file on the way.
 * @param {Response} response
 * @returns {Promise<ReadableStream>}
 */
async function unzipped(response) {
  const GZIP_FIRST_BYTE = 0x1f;
  if (!response.ok || !response.body) throw new Error(`${response.url}: ${response.status}`);
  const [peek, body] = response.body.tee();
  const reader = peek.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0] === GZIP_FIRST_BYTE ? body.pipeThrough(new DecompressionStream("gzip")) : body;
}

/** @param {Response} response @returns {Promise<WebAssembly.Module>} */
async function compileWasm(response) {
  // The offline copy has unzipped it already, and the browser can compile it without this page's help.
  if (response.headers.has("X-Unzipped")) return WebAssembly.compileStreaming(response);
  return WebAssembly.compileStreaming(new Response(await unzipped(response), { headers: { "Content-Type": "application/wasm" } }));
}

/** Throws unless this page may run WebAssembly. */
function requireWasm() {
  const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
  new WebAssembly.Module(EMPTY_MODULE);
}
