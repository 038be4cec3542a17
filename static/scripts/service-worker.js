// Serves one release, whole, from a cache of its own. The build fills in the next line.
const RELEASE = { name: "", hashes: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
// The folder is part of the name, so that copies of the site on one host leave each other alone.
const CACHES = `queuelab ${folder} `;
const CACHE = CACHES + RELEASE.name;
/** @type {Map<string, string>} Each file's address, and its SHA-256 in base 64. */
const HASHES = new Map(Object.entries(RELEASE.hashes).map(([file, hash]) => [folder + file, hash]));
const WASM = "application/wasm";
/** @type {Map<string, Promise<Response>>} */
const downloads = new Map();

/**
 * Half-way through an upload, a file may be cut short or belong to another release. The page has no
 * hash, because some hosts add to it.
 * @param {string} address @param {Response} response @returns {Promise<boolean>}
 */
async function isSound(address, response) {
  if (!response.ok) return false;
  if (address === folder) return new RegExp(`${RELEASE.name}.*</html>`, "s").test(await response.clone().text());
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest))) === HASHES.get(address);
}

/** @param {string} address @returns {Promise<Response | undefined>} */
async function kept(address) {
  const response = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  return response && (await isSound(address, response)) ? response : undefined;
}

/** @param {string} address @returns {Promise<Response>} */
async function fetchAndKeep(address) {
  // A page has just fetched these files, and some hosts would send them all again. A few hosts do
  // not serve the folder's own address.
  /** @type {[string, RequestCache][]} */
  const sources = address === folder ? [[folder, "no-cache"], [`${folder}index.html`, "no-cache"]] : [[address, "force-cache"], [address, "reload"]];
  for (const [source, cache] of sources) {
    const response = await fetch(source, { cache }).catch(() => Response.error());
    if (!(await isSound(address, response).catch(() => false))) continue;
    // A response that followed a redirect cannot answer a navigation.
    const copy = new Response(await response.arrayBuffer(), { headers: response.headers });
    await (await caches.open(CACHE)).put(address, copy.clone());
    return copy;
  }
  throw new Error(`${address} is not to be had as this release has it.`);
}

/** @param {string} address @returns {Promise<Response>} */
async function download(address) {
  const pending = downloads.get(address) ?? fetchAndKeep(address).finally(() => downloads.delete(address));
  downloads.set(address, pending);
  return (await pending).clone();
}

/** Stores what is missing. The page goes last, so that it is never there without its files. */
async function fill() {
  const isThere = (/** @type {string} */ address) => caches.match(address, { cacheName: CACHE, ignoreVary: true });
  await Promise.all([...HASHES.keys()].map(async (address) => (await isThere(address)) ?? download(address)));
  await download(folder);
}

/** @param {string} address @param {Request} request @returns {Promise<Response>} */
async function respond(address, request) {
  const found = await kept(address).catch(() => undefined);
  if (found || address === folder) return found ?? fetch(request);
  return download(address).catch(async () => {
    // This release cannot be made whole, so the next visit takes the host's page.
    await (await caches.open(CACHE)).delete(folder, { ignoreVary: true });
    return fetch(request);
  });
}

/**
 * A page that asks for wasm by its type gets it unzipped, which is then done only once. Exports want it as it came.
 * @param {string} address @param {Request} request @returns {Promise<Response>}
 */
async function respondUnzipped(address, request) {
  const [cache, key] = [await caches.open(CACHE), `${address}?unzipped`];
  const found = request.cache === "reload" ? undefined : await cache.match(key);
  if (found) return found;
  const zipped = (await kept(address)) ?? (await download(address));
  const bytes = await new Response(zipped.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const response = new Response(bytes, { headers: { "Content-Type": WASM, "X-Unzipped": "1" } });
  await cache.put(key, response.clone());
  return response;
}

/** Each start asks for this. It refills a cache that the browser has emptied, and takes up the host's latest headers. */
async function mend() {
  await fill();
  for (const address of [...HASHES.keys()].filter((each) => each.endsWith(".wasm"))) await respondUnzipped(address, new Request(address));
}

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(CACHES) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(mend()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("message", (event) => event.waitUntil(event.data === "mend" ? mend().catch(() => {}) : worker.skipWaiting()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  if (event.request.method !== "GET" || (address !== folder && !HASHES.has(address))) return;
  const plainly = () => respond(address, event.request);
  event.respondWith(event.request.headers.get("Accept")?.startsWith(WASM) ? respondUnzipped(address, event.request).catch(plainly) : plainly());
});
