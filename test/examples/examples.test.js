// `npm test` builds the examples with tspc before this runs them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { node, root, succeeded } from "../support/scratch.js";

const names = fs.readdirSync(path.join(root, "examples")).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

test.each(names)("%s prints what it should", async (name) => {
  await expect(succeeded(node(root, `out/examples/${name}.js`))).toMatchFileSnapshot(`printed/${name}.txt`);
});
