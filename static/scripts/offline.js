// Keeps the site for use with no network, and offers each new release once it is whole.
addEventListener("queuelab-ready", async () => {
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
    notice.replaceChildren("A new version of Queuelab is ready. Your work is kept. ", button);
  }

  try {
    const registration = await navigator.serviceWorker.register("service-worker.js");
    const check = () => registration.waiting && registration.active && offer(registration.waiting);
    const watch = () => registration.installing?.addEventListener("statechange", check);
    registration.addEventListener("updatefound", watch);
    watch();
    check();
    document.addEventListener("visibilitychange", () => registration.update().catch(() => {}));
  } catch {
    // Sandboxed frames and plain http have no service workers. The app works without one.
  }
});
