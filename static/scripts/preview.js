// Shows a page as the build drew it until the app has drawn it too, and then swaps the two.
/* global earlyWork, unzipped */
(() => {
  /** @type {{folder: string, notations: string[], pages: string[]} | null} */
  const drawn = JSON.parse(document.querySelector('meta[name="queuelab-pages"]')?.getAttribute("content") ?? "null");
  const holder = /** @type {HTMLElement} */ (document.getElementById("app"));
  const FOCUSABLE = "a, button, input, select, summary";
  let isOver = false;
  let requests = 0;

  /** @template T @param {() => T} read Even touching storage or the service worker can throw. @returns {T | undefined} */
  function attempt(read) {
    try {
      return read();
    } catch {
      return undefined;
    }
  }

  /** Stored work would change the page as the app takes over. @param {string[]} path */
  function showsStoredWork([section, id]) {
    const prefix = section === "problem" ? `queuelab.progress.${id}.0` : "queuelab.progress.";
    return section !== "lesson" && attempt(() => Object.keys(localStorage).some((key) => key.startsWith(prefix)));
  }

  /** @returns {{file: string, isEmbedded: boolean} | null} What stands for the link, if anything truly does. */
  function wanted() {
    const [, route, query] = /** @type {string[]} */ (/^#*([^?]*)\??(.*)$/s.exec(location.hash));
    const path = route.split("/").filter(Boolean);
    const { embed, notation, variant = "0", ...others } = Object.fromEntries(new URLSearchParams(query));
    const page = path.join("/");
    if (!drawn?.pages.includes(page) || variant !== "0" || Object.keys(others).length > 0 || showsStoredWork(path)) return null;
    const choices = [notation, attempt(() => localStorage.getItem("queuelab.notation.1")), drawn.notations[0]];
    const chosen = choices.find((each) => each && drawn.notations.includes(each));
    return { file: `${drawn.folder}/${chosen}/${path.join("-") || "home"}.html.gz`, isEmbedded: ["1", "true"].includes(embed) };
  }

  function makeEmbedded() {
    holder.firstElementChild?.classList.add("embedded");
    holder.querySelectorAll("[data-not-embedded]").forEach((element) => element.remove());
    for (const link of holder.querySelectorAll('a[href^="#"]')) {
      const address = String(link.getAttribute("href"));
      link.setAttribute("href", `${address}${address.includes("?") ? "&" : "?"}embed=1`);
    }
  }

  async function show() {
    if (isOver) return;
    const [request, page] = [++requests, wanted()];
    holder.replaceChildren();
    const html = page && (await fetch(page.file).then(unzipped).then((body) => new Response(body).text()).catch(() => null));
    // A host may answer with a page of its own, such as a form to log in.
    if (isOver || request !== requests || !html?.startsWith('<div class="site"')) return;
    holder.innerHTML = html;
    if (page?.isEmbedded) makeEmbedded();
    document.title = holder.firstElementChild?.getAttribute("data-title") ?? document.title;
    earlyWork.restore(holder);
  }

  /** @param {HTMLElement} app */
  function swapIn(app) {
    isOver = true;
    const focused = /** @type {HTMLInputElement} */ (document.activeElement);
    const place = [...holder.querySelectorAll(FOCUSABLE)].indexOf(focused);
    const opened = [...holder.querySelectorAll("details")].map((details) => details.open);
    const top = scrollY;
    holder.replaceWith(app);
    app.querySelectorAll("details").forEach((details, at) => (details.open ||= opened[at]));
    earlyWork.handOver(app);
    const heir = /** @type {HTMLInputElement | undefined} */ ([...app.querySelectorAll(FOCUSABLE)][place]);
    heir?.focus({ preventScroll: true });
    if (heir?.type === "text") heir.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    if (top > 0) requestAnimationFrame(() => scrollY === 0 && scrollTo(0, top));
  }

  addEventListener("queuelab-ready", (event) => swapIn(/** @type {CustomEvent<HTMLElement>} */ (event).detail));
  addEventListener("queuelab-page", () => earlyWork.handOver(document.body));
  earlyWork.listen(holder);
  // From the offline copy, the app itself is there nearly as soon.
  if (attempt(() => navigator.serviceWorker.controller)) return;
  addEventListener("hashchange", show);
  show();
})();
