// A static host on loopback, for the tests and the benchmark.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * @param {Record<string, string>} folders Maps each URL prefix, such as "/course/", to a folder.
 *   It is read on every request, so a test can swap in a new deployment.
 * @param {Record<string, string>} [types] Media types to send in place of the right ones.
 * @param {number} [port] Any free one, if it is 0.
 * @param {(body: Buffer) => void} [onSend] Gets each file that is sent.
 * @param {Record<string, string>} [headers] Sent with every response.
 * @returns {Promise<{origin: string, close: () => Promise<void>}>}
 */
export async function serve(folders, types = {}, port = 0, onSend = () => {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? "/", "http://localhost").pathname).replace(/\/$/, "/index.html");
    const prefix = Object.keys(folders).find((each) => path.startsWith(each));
    const body = prefix && (await readFile(join(folders[prefix], path.slice(prefix.length))).catch(() => null));
    const type = { ...TYPES, ...types }[extname(path)] ?? "application/octet-stream";
    const tag = body && `"${createHash("sha1").update(body).digest("hex")}"`;
    const status = !body ? 404 : request.headers["if-none-match"] === tag ? 304 : 200;
    // A sandboxed frame has no origin, so it needs the last header even for its own files.
    response.writeHead(status, { ...headers, "Content-Type": type, ETag: tag || '""', "Access-Control-Allow-Origin": "*" });
    response.end(body || "Not found");
    if (body && status === 200) onSend(body);
  });
  await new Promise((listening, failed) => server.once("error", failed).listen(port, "127.0.0.1", () => listening(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  /** @returns {Promise<void>} */
  const close = () => new Promise((closed) => server.close(() => closed()).closeAllConnections());
  return { origin: `http://127.0.0.1:${address.port}`, close };
}
