import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build*/", "assets/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "prefer-const": "error", "max-lines-per-function": ["error", 70] },
  },
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: globals.node } },
  { files: ["src/host/web/page/link.js"], languageOptions: { globals: { process: "readonly" } } },
];
