// Serves one release, whole, from a cache of its own. The build fills in the next line.
const RELEASE = { name: "", files: [""] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = worker.registration.scope;
// The folder is part of the name, so that copies of the site on one host leave each other alone.
const CACHES = `queuelab ${folder} `;
const CACHE = CACHES + RELEASE.name;
const FILES = RELEASE.files.map((file) => folder + file);

/** @param {string} address @returns {Promise<string>} */
const textOf = async (address) => (await fetch(address, { cache: "no-cache" })).text();

async function store() {
  // Most visitors came by the folder's address, and so have it at hand. A few hosts do not serve that.
  const front = await textOf(folder).catch(() => "");
  const html = front.includes(RELEASE.name) ? front : await textOf(`${folder}index.html`);
  // Half-way through a deployment the page may belong to another release. Try again later.
  if (!html.includes(RELEASE.name)) throw new Error("The site is being updated.");
  const cache = await caches.open(CACHE);
  // On a first visit the page has just fetched these, and some hosts would send them all again.
  const reuse = worker.registration.active ? "no-cache" : "force-cache";
  await cache.addAll(FILES.map((file) => new Request(file, { cache: reuse })));
  // A fresh response, because one that followed a redirect cannot answer a navigation.
  await cache.put(folder, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(CACHES) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  if (event.request.method === "GET" && (address === folder || FILES.includes(address))) {
    event.respondWith(caches.match(address, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  }
});
