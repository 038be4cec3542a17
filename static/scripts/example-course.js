// Shows each score that embed.js hands to the example course page.
addEventListener("queuelab-score", (event) => {
  const { title, earned, parts } = /** @type {CustomEvent} */ (event).detail;
  document.getElementById("score")?.replaceChildren(`${title}: ${earned} of ${parts}`);
});
