// The package as a stranger gets it.
import { expect, test } from "vitest";
import { consumer, pack, TSPC } from "../support/consumer.js";
import { block, FILES, followPage, page, TOOLS, toolsIn } from "../support/getting-started.js";
import { bin, node, read, root, succeeded } from "../support/scratch.js";

test("from a tarball", () => {
  followPage(consumer(TOOLS)("first", FILES));
});

test("from a tarball, through the real tspc", () => {
  const setUp = read(root, "docs/toolchains.md").split("## Through ts-patch")[1];
  const config = JSON.parse(FILES["tsconfig.json"]);
  Object.assign(config.compilerOptions, JSON.parse(block(setUp, "json")).compilerOptions);
  const folder = consumer(toolsIn(setUp))("first", { ...FILES, "tsconfig.json": config });
  succeeded(node(folder, TSPC));
  expect(succeeded(node(folder, "out/main.js"))).toBe(block(page, "text"));
});

test("publint finds nothing", () => {
  expect(succeeded(node(root, bin("publint"), "run", pack(), "--strict", "--level", "suggestion"))).toContain(
    "All good",
  );
});

test("arethetypeswrong finds nothing", () => {
  expect(succeeded(node(root, bin("attw"), pack()))).toContain("No problems found");
});

test("the lock file names no registry", () => {
  expect(read(root, "package-lock.json")).not.toContain('"resolved"');
});
