// Holds work that storage had no room for, so that it can be saved even when the app cannot run.
/* exported offerUnsaved */

/** @type {Map<string, string>} Each file's name and text. */
const unsavedFiles = new Map();
/** @type {Set<string>} The names of those that have not been saved since they last changed. */
const unsavedChanges = new Set();

addEventListener("queuelab-unsaved", (event) => {
  const [name, text] = /** @type {CustomEvent<[string, string | undefined]>} */ (event).detail;
  if (typeof text === "string") {
    unsavedFiles.set(name, text);
    unsavedChanges.add(name);
  } else {
    unsavedFiles.delete(name);
    unsavedChanges.delete(name);
  }
});

// A course page that frames the app must not be held up by it.
addEventListener("beforeunload", (event) => {
  if (unsavedChanges.size > 0 && parent === window) event.preventDefault();
});

/** @returns {HTMLButtonElement | null} A button that saves all such work, if there is any. */
function offerUnsaved() {
  if (unsavedFiles.size === 0) return null;
  const button = Object.assign(document.createElement("button"), { className: "primary", textContent: "Save it to a file" });
  button.addEventListener("click", () => {
    for (const [download, text] of unsavedFiles) {
      const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
      Object.assign(document.createElement("a"), { href, download }).click();
    }
    unsavedChanges.clear();
  });
  return button;
}
