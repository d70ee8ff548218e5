// `npm test` builds the examples with tspc before this runs them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { node, read, root, run, scratch, succeeded } from "../support/scratch.js";

const names = fs.readdirSync(path.join(root, "examples")).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

test.each(names)("%s prints what it should", async (name) => {
  await expect(succeeded(node(root, `out/examples/${name}.js`))).toMatchFileSnapshot(`printed/${name}.txt`);
});

test("the orders API renews its copy of the package before it starts", () => {
  const copy = "examples/orders-api/node_modules/range-weaver/dist/index.js";
  const folder = scratch("orders-api copy", {
    "dist/index.js": "new",
    [copy]: "old",
    "examples/orders-api/package.json": read(root, "examples/orders-api/package.json"),
  });
  succeeded(run(path.join(folder, "examples/orders-api"), "npm", "run", "prestart"));
  expect(read(folder, copy)).toBe("new");
});
