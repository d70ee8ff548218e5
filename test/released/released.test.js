// Each folder holds JavaScript that one release emitted from its source.ts. It is never regenerated: libraries
// that were compiled with that release must run on today's runtime.
import fs from "node:fs";
import path from "node:path";
import * as runtime from "range-weaver/runtime";
import { expect, test } from "vitest";
import { node, read, succeeded } from "../support/scratch.js";

const emitted = fs
  .readdirSync(import.meta.dirname, { recursive: true })
  .filter((file) => path.dirname(file) !== "." && /\.c?js$/.test(file));

test.each(emitted)("%s still runs", (file) => {
  expect(succeeded(node(import.meta.dirname, file))).toBe("ok\n");
});

test("together they use everything that the runtime exports", () => {
  const used = emitted.flatMap((file) =>
    [...read(import.meta.dirname, file).matchAll(/rangeWeaver\.(\w+)/g)].map(([, name]) => name),
  );
  expect([...new Set(used)].sort()).toEqual(Object.keys(runtime).sort());
});
