// Says what is wrong whenever the app cannot, so that the page is never blank.
(() => {
  const notice = /** @type {HTMLElement} */ (document.getElementById("boot"));
  let started = false;

  /** @param {string} title @param {string} advice @param {string} [detail] */
  function say(title, advice, detail = "") {
    const lines = [["h1", title], ["p", advice], ["pre", detail]].filter(([, text]) => text);
    notice.replaceChildren(
      ...lines.map(([tag, text]) => Object.assign(document.createElement(tag), { textContent: text })),
    );
    notice.setAttribute("role", "alert");
    notice.hidden = false;
  }

  /** @param {unknown} detail */
  function failedToStart(detail) {
    if (started) return;
    const advice = "Check your connection and reload the page. An up-to-date browser is needed.";
    say("Queuelab could not start", advice, String(detail ?? ""));
  }

  if (typeof WebAssembly !== "object") {
    const advice = "Use a recent Firefox, Chrome, Edge or Safari, or allow WebAssembly for this site.";
    say("Queuelab needs WebAssembly", advice);
    return;
  }

  notice.textContent = "Loading Queuelab…";
  addEventListener("error", (event) => {
    if (event instanceof ErrorEvent || event.target instanceof HTMLScriptElement) failedToStart(event.message);
  }, true);
  addEventListener("unhandledrejection", (event) => failedToStart(event.reason));
  addEventListener("queuelab-ready", () => {
    started = true;
    notice.hidden = true;
  });
  addEventListener("queuelab-panic", (event) => {
    started = true;
    document.getElementById("app")?.setAttribute("hidden", "");
    const advice = "This is a fault in Queuelab, not in your work, and what was saved is safe. Reload the page to go on.";
    say("Something went wrong", advice, /** @type {CustomEvent<string>} */ (event).detail);
    // A link that causes the fault would cause it again on reloading.
    const home = Object.assign(document.createElement("a"), { href: "#/", textContent: "Go to the home page" });
    addEventListener("hashchange", () => location.reload());
    notice.append(home);
  });
})();
