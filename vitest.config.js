import { defineConfig } from "vitest/config";

// Most tests start a real compiler, and the matrix installs several.
const timeouts = { testTimeout: 600_000, hookTimeout: 600_000 };
// Vitest would keep one core free, and so run one file at a time on a machine with two.
const maxWorkers = "100%";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "main", include: ["test/**/*.test.js"], exclude: ["test/matrix/**"], maxWorkers, ...timeouts } },
      { test: { name: "matrix", include: ["test/matrix/*.test.js"], maxWorkers, ...timeouts } },
    ],
  },
});
