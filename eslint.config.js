import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "release", "test-results"] },
  js.configs.recommended,
  { files: ["static/**/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, ...globals.serviceworker } } },
  { ignores: ["static/**"], languageOptions: { globals: { ...globals.node, ...globals.browser, queuelab: "readonly" } } },
];
