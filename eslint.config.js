import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The goldens and the released fixture hold compiler output and deliberately wrong input.
  { ignores: ["dist", "out", ".tmp", "test/golden/cases", "test/golden/errors", "test/released/*/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["runtime/**", "transformer/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["runtime/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^[^.]|/transformer/", message: "The runtime depends on nothing." }] },
      ],
    },
  },
  { files: ["**/*.cts", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
