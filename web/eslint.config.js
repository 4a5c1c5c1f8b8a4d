import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// `npm run lint` starts ESLint in the repository's root, so that it sees every script. Patterns start there too.
const PAGES = "web/src/**/*.js";

export default defineConfig(
  globalIgnores(["**/target/", "**/handover-data/"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" } },
  { files: ["**/*.{ts,mts}"], extends: [typescript.configs.recommended] },
  { ignores: [PAGES], languageOptions: { globals: globals.node } },
  // Browser tests hand functions to the page.
  { files: [PAGES, "web/browser-tests/**"], languageOptions: { globals: globals.browser } },
  {
    files: [PAGES],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Build nodes with el(), so that text stays text.",
        })),
      ],
    },
  },
);
