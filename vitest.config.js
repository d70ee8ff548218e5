import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // Most tests start a real compiler.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
