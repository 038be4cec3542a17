// Looks after the keyboard's place, whichever page the app has drawn.
(() => {
  const CONTROLS = "button:enabled, a[href], input, select, textarea";
  // In milliseconds. The app may spread a large change over several frames.
  const LATER_LOOKS = [100, 400];

  /** @param {EventTarget | null} target @param {string} selector @returns {HTMLElement | null} */
  const around = (target, selector) => (target instanceof Element ? target.closest(selector) : null);

  /** @param {string} address @returns {HTMLElement[]} */
  const links = (address) => [...document.links].filter((link) => link.getAttribute("href") === address);

  /**
   * A control that removes itself hands the focus to a neighbour, and one that its own effect
   * pushes off the screen is followed.
   * @param {Event} event
   */
  function keepFocus(event) {
    const [control, ancestors] = [document.activeElement, event.composedPath()];
    if (control === document.body || !around(control, "main")) return;
    /** @param {boolean} isFirst */
    function look(isFirst) {
      if (control?.isConnected && !control.matches(":disabled")) {
        if (isFirst && control === document.activeElement && control.matches("button")) control.scrollIntoView({ block: "nearest" });
      } else if (document.activeElement === document.body || document.activeElement === control) {
        const holders = ancestors.filter((node) => node instanceof HTMLElement).filter((node) => node.isConnected);
        /** @type {HTMLElement | undefined} */ (holders.map((node) => node.querySelector(CONTROLS)).find(Boolean))?.focus();
      }
    }
    requestAnimationFrame(() => look(true));
    for (const delay of LATER_LOOKS) setTimeout(() => look(false), delay);
  }

  /**
   * On a phone, a verdict may otherwise appear just below the screen. It is followed as it is drawn
   * and no later, when the reader may have moved on.
   * @param {Event} event
   */
  function showVerdict(event) {
    const part = around(event.target, "[data-part]");
    if (!part) return;
    const show = () => part.querySelector(".verdict")?.scrollIntoView({ block: "nearest" });
    const drawing = new MutationObserver(() => {
      drawing.disconnect();
      show();
    });
    drawing.observe(part, { subtree: true, childList: true, characterData: true });
    // Checking the same answer again draws nothing.
    show();
    setTimeout(() => drawing.disconnect(), Math.max(...LATER_LOOKS));
  }

  addEventListener("click", (event) => {
    // Checks that early-work.js hands on must not move the page.
    if (!event.isTrusted && around(event.target, ".answer")) return;
    keepFocus(event);
    if (around(event.target, ".answer button, .working > button")) showVerdict(event);
    const link = around(event.target, 'main a[href^="#"]');
    try {
      const address = link?.getAttribute("href");
      if (link && address) history.replaceState({ top: scrollY, link: address, at: links(address).indexOf(link) }, "");
    } catch {
      // Some frames may not touch the history. Going back then starts at the top.
    }
  }, true);

  // The app starts every page at its top. Going back returns to the link that was followed.
  addEventListener("queuelab-page", () => {
    const place = history.state;
    if (!place?.link) return;
    links(place.link)[place.at]?.focus({ preventScroll: true });
    scrollTo(0, place.top);
  });

  addEventListener("keydown", (event) => {
    if (event.key === "Enter") keepFocus(event);
    if (event.key === "Enter" && around(event.target, event.ctrlKey || event.metaKey ? ".working textarea" : ".answer input")) showVerdict(event);
    if (event.key === "Tab") {
      // A box that can scroll needs the focus only while there is more of it to see.
      for (const box of document.querySelectorAll(".display-math, .table, .steps .read")) {
        box.setAttribute("tabindex", box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 8 ? "0" : "-1");
      }
    }
    // In a closed list each arrow key picks an option. Where picking acts at once, open the list instead.
    const list = around(event.target, "select[data-acts]");
    if (list === event.target && list instanceof HTMLSelectElement && /^(Arrow.*|End|\w)$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
      try {
        list.showPicker();
        event.preventDefault();
      } catch {
        // Frames from another origin may not. Space still opens the list.
      }
    }
  }, true);
})();
