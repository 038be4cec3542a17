// Says what is wrong whenever the app cannot, so that the page is never blank.
/* global offerUnsaved, requireWasm */
(() => {
  const notice = /** @type {HTMLElement} */ (document.getElementById("boot"));
  /** @type {"loading" | "running" | "crashed"} */
  let state = "loading";
  let hasMetPolicy = false;

  /** @param {string} title @param {string} advice @param {string} [detail] */
  function say(title, advice, detail = "") {
    const lines = [["h1", title], ["p", advice], ["pre", detail]].filter(([, text]) => text);
    notice.replaceChildren(
      ...lines.map(([tag, text]) => Object.assign(document.createElement(tag), { textContent: text })),
    );
    notice.setAttribute("role", "alert");
    notice.hidden = false;
  }

  /** @param {string} detail */
  function crashed(detail) {
    if (state === "crashed") return;
    state = "crashed";
    dispatchEvent(new Event("queuelab-failed"));
    document.getElementById("app")?.setAttribute("hidden", "");
    const rescue = offerUnsaved();
    const advice = rescue
      ? "Some of your work could not be stored in this browser. Save it to a file first, and then reload the page."
      : "What was saved is safe. Reload the page to go on.";
    say("Something went wrong", `This is a fault in Queuelab, not in your work. ${advice}`, detail);
    if (rescue) notice.querySelector("p")?.after(rescue);
    // A link that causes the fault would cause it again on reloading.
    notice.append(Object.assign(document.createElement("a"), { href: "#/", textContent: "Go to the home page" }));
    notice.lastChild?.addEventListener("click", () => setTimeout(() => location.reload()));
  }

  /** @param {string} detail */
  function couldNotStart(detail) {
    if (typeof WebAssembly !== "object") {
      say("Queuelab needs WebAssembly", "Use a recent Firefox, Chrome, Edge or Safari, or allow WebAssembly for this site.");
    } else if (!mayRunWasm()) {
      const advice = "This site's content security policy forbids it. Whoever runs the site can allow it by adding 'wasm-unsafe-eval' to script-src.";
      say("Queuelab needs WebAssembly", advice);
    } else if (hasMetPolicy) {
      const advice = "This site's content security policy forbids Queuelab to load its own files. It needs at least this:";
      say("Queuelab could not start", advice, "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
    } else {
      say("Queuelab could not start", "Check your connection and reload the page. An up-to-date browser is needed.", detail);
    }
    notice.scrollIntoView({ block: "nearest" });
    dispatchEvent(new Event("queuelab-failed"));
  }

  function mayRunWasm() {
    try {
      requireWasm();
      return true;
    } catch {
      return false;
    }
  }

  /** @param {unknown} error */
  function uncaught(error) {
    if (state === "loading") {
      // The browser reports a policy's refusal a moment after the failure that it causes.
      setTimeout(() => state === "loading" && couldNotStart(String(error ?? "")), 50);
    } else if (error instanceof Error && error.cause !== "bad input" && error.stack?.includes("wasm-function")) {
      // An exception that passes through wasm leaves it in no state to go on, just as a panic does.
      crashed(error.message);
    }
  }

  notice.textContent = "Loading Queuelab…";
  document.documentElement.classList.add("scripted");
  addEventListener("DOMContentLoaded", () => document.querySelector(".without-scripts")?.remove());
  addEventListener("securitypolicyviolation", ({ disposition, blockedURI }) => {
    hasMetPolicy ||= disposition === "enforce" && /queuelab-app/.test(blockedURI);
  });
  addEventListener("error", (event) => {
    if (event.target === window || event.target instanceof HTMLScriptElement) uncaught(event.error);
  }, true);
  addEventListener("unhandledrejection", (event) => uncaught(event.reason));
  addEventListener("queuelab-panic", (event) => crashed(/** @type {CustomEvent<string>} */ (event).detail));
  addEventListener("queuelab-ready", () => {
    if (state === "crashed") return;
    state = "running";
    notice.hidden = true;
  });
})();
