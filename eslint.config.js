import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The goldens and the released fixture hold compiler output and deliberately wrong input.
  { ignores: ["**/dist", "out", ".tmp", "test/golden/cases", "test/golden/errors", "test/released/*/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["runtime/**", "integrations/**", "transformer/**"],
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
  {
    // These programs do on purpose what users should not, and compile under options that disagree about it.
    files: ["test/behaviour/cases/**"],
    rules: {
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-ignore": "allow-with-description" }],
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-namespace": "off",
      "no-case-declarations": "off",
      "no-shadow-restricted-names": "off",
      "no-useless-assignment": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  { files: ["**/*.cts", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
