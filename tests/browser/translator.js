/**
 * Runs in the page. Does what a browser's translator does: swaps each text node for two nested font
 * elements. The "translation" is the text with a mark after it.
 * "once" goes over the page as it stands; "always" also follows later changes; "merging" joins
 * neighbouring text nodes into one sentence, and swaps in two steps.
 */
export function translate(mode) {
  function swap(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.isConnected || !text.data.trim() || text.parentElement.closest("[translate=no], font, script, style, textarea")) continue;
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      outer.append(inner);
      inner.textContent = `${text.data}\u200B`;
      if (mode !== "merging") {
        text.parentNode.replaceChild(outer, text);
        continue;
      }
      while (text.nextSibling instanceof Text) inner.append(text.parentNode.removeChild(text.nextSibling).data);
      text.parentNode.insertBefore(outer, text);
      text.parentNode.removeChild(text);
    }
  }
  swap(document.body);
  if (mode === "always") new MutationObserver(() => swap(document.body)).observe(document.body, { childList: true, subtree: true });
}
