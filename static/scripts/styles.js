// Applies each data-style attribute. A strict policy blocks style attributes in markup, but not this.
new MutationObserver((records) => {
  for (const node of records.flatMap((record) => [...record.addedNodes])) {
    if (!(node instanceof Element)) continue;
    for (const element of /** @type {NodeListOf<HTMLElement>} */ (node.querySelectorAll("[data-style]"))) {
      element.style.cssText = element.dataset.style ?? "";
    }
  }
}).observe(document.body, { childList: true, subtree: true });
