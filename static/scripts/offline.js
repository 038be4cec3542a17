// Keeps the site for use with no network, and offers each new release once it is whole.
/* global offerUnsaved */
(() => {
  if (!document.querySelector('meta[name="queuelab-release"]')) return;

  /** @param {ServiceWorker} waiting */
  function offer(waiting) {
    const notice = /** @type {HTMLElement} */ (document.getElementById("update"));
    const button = Object.assign(document.createElement("button"), { textContent: "Reload" });
    button.addEventListener("click", () => {
      // Another tab may have let the new release in already.
      if (waiting.state !== "installed") return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("take over");
    });
    function show() {
      const rescue = offerUnsaved();
      const risk = rescue ? "Some of your work could not be stored, and reloading would lose it." : "Your work is kept.";
      const text = `A new version of Queuelab is ready. ${risk} `;
      if (shown !== text) notice.replaceChildren(text, ...(rescue ? [rescue, " "] : []), button);
      shown = text;
    }
    let shown = "";
    show();
    addEventListener("queuelab-unsaved", show);
  }

  /** @param {() => Promise<ServiceWorkerRegistration | undefined>} find */
  async function follow(find) {
    try {
      const registration = await find();
      if (!registration) return;
      navigator.serviceWorker.controller?.postMessage("mend");
      const check = () => registration.waiting && registration.active && offer(registration.waiting);
      const watch = () => registration.installing?.addEventListener("statechange", check);
      registration.addEventListener("updatefound", watch);
      watch();
      check();
      document.addEventListener("visibilitychange", () => registration.update().catch(() => {}));
    } catch {
      // Sandboxed frames and plain http have no service workers. The app works without one.
    }
  }

  addEventListener("queuelab-ready", () => follow(() => navigator.serviceWorker.register("service-worker.js")));
  // A release that cannot start is not worth keeping, but the next one may be its cure.
  addEventListener("queuelab-failed", () => follow(() => navigator.serviceWorker.getRegistration()), { once: true });
})();
