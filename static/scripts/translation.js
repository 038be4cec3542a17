// Lets the app go on under a page translator, which swaps text nodes for nodes of its own.
//
// The app still holds the old text nodes. Just before it changes one, removes it or inserts beside
// it, that node is put back in place of its translation; the translator then sees new text.
(() => {
  /** @type {WeakMap<Node, () => void>} For each text node that is swapped out, what puts it back. */
  const restorers = new WeakMap();
  const nodeValue = /** @type {Required<PropertyDescriptor>} */ (Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue"));

  /** @param {Node | null} node */
  const restore = (node) => node && restorers.get(node)?.();

  /** @param {Node} parent */
  function guardParent(parent) {
    parent.removeChild = (child) => {
      restore(child);
      // A translator may also have moved an element, to suit its own order of words.
      if (child.parentNode) Node.prototype.removeChild.call(child.parentNode, child);
      return child;
    };
    parent.insertBefore = (node, next) => {
      [node, next].forEach(restore);
      while (next && next.parentNode !== parent) next = next.parentNode;
      Node.prototype.insertBefore.call(parent, node, next);
      return node;
    };
  }

  /** @param {Node} text */
  function guardText(text) {
    Object.defineProperty(text, "nodeValue", {
      configurable: true,
      get: nodeValue.get,
      set(value) {
        restore(text);
        nodeValue.set.call(text, value);
      },
    });
  }

  /**
   * The app makes no font elements, and never swaps a text node for another node in a single step.
   * @param {MutationRecord} record
   * @returns {ChildNode[]}
   */
  function standInsOf({ addedNodes, removedNodes }) {
    const swapsText = [...removedNodes].some((node) => node instanceof Text);
    return /** @type {ChildNode[]} */ ([...addedNodes]).filter((node) => swapsText || node.nodeName === "FONT");
  }

  /** @param {Node} parent @param {MutationRecord[]} records All that has just happened to its children. */
  function track(parent, records) {
    const standIns = records.flatMap(standInsOf).filter((node) => node.parentNode === parent);
    if (standIns.length === 0) return;
    const before = childrenBefore(parent, records);
    const texts = before.filter((node) => node instanceof Text && node.parentNode !== parent);
    function putBack() {
      texts.forEach((text) => restorers.delete(text));
      for (const text of texts) {
        // Its old neighbour may have gone, or the app may have put something new beside the stand-in.
        const earlier = before.slice(0, before.indexOf(text)).reverse().find((node) => node.parentNode === parent);
        const later = before.slice(before.indexOf(text)).find((node) => node.parentNode === parent) ?? null;
        let place = earlier ? earlier.nextSibling : parent.firstChild;
        while (place && place !== later && !standIns.includes(place)) place = place.nextSibling;
        Node.prototype.insertBefore.call(parent, text, place);
      }
      standIns.filter((node) => !before.includes(node)).forEach((node) => node.remove());
    }
    for (const text of texts) {
      restorers.set(text, putBack);
      guardText(text);
    }
    guardParent(parent);
  }

  /** @param {Node} parent @param {MutationRecord[]} records @returns {Node[]} */
  function childrenBefore(parent, records) {
    /** @type {Node[]} */
    let children = [...parent.childNodes];
    for (const { addedNodes, removedNodes, previousSibling } of [...records].reverse()) {
      children = children.filter((node) => ![...addedNodes].includes(node));
      children.splice(previousSibling ? children.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
    }
    return children;
  }

  new MutationObserver((records) => {
    const parents = new Set(records.filter((record) => standInsOf(record).length > 0).map((record) => record.target));
    for (const parent of parents) track(parent, records.filter((record) => record.target === parent));
  }).observe(document.body, { childList: true, subtree: true });
})();
