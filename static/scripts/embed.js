// For course pages: fits each <iframe data-queuelab> to its content, and passes its scores on as
// "queuelab-score" events. Messages from any other window are ignored.
(() => {
  const TALLEST = 20000;
  const frames = () => /** @type {HTMLIFrameElement[]} */ ([...document.querySelectorAll("iframe[data-queuelab]")]);

  /** @param {unknown} data @returns {Record<string, unknown>} */
  function read(data) {
    try {
      return Object(JSON.parse(String(data)));
    } catch {
      return {};
    }
  }

  addEventListener("message", (event) => {
    const frame = frames().find((each) => event.source && each.contentWindow === event.source);
    // A sandboxed frame has the origin "null". Any other must still be on the site that it was sent to.
    if (!frame || !["null", new URL(frame.src).origin].includes(event.origin)) return;
    const { subject, ...detail } = read(event.data);
    if (subject === "lti.frameResize" && typeof detail.height === "number") {
      frame.style.height = `${Math.min(detail.height, TALLEST)}px`;
    } else if (subject === "queuelab.score") {
      frame.dispatchEvent(new CustomEvent("queuelab-score", { detail, bubbles: true }));
    }
  });

  // Frames that started before this script did are asked to speak again.
  frames().forEach((frame) => frame.contentWindow?.postMessage('{"subject":"queuelab.hello"}', "*"));
})();
