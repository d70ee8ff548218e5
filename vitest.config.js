import { defineConfig } from "vitest/config";

// Most tests start a real compiler, and the matrix installs several.
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "main", include: ["test/**/*.test.js"], exclude: ["test/matrix/**"], ...timeouts } },
      // Its files share installed toolchains.
      { test: { name: "matrix", include: ["test/matrix/*.test.js"], fileParallelism: false, ...timeouts } },
    ],
  },
});
