// What the steps that finish a built site have in common.
import { createHash } from "node:crypto";

/** @param {string} text @returns {string} */
export const shortHash = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

/** @param {string} page @param {string} element @returns {string} */
export const addToHead = (page, element) => page.replace("</head>", () => `${element}\n</head>`);
