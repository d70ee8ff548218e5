// The recipe for publishing a woven library, followed as it is written.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, node, read, root, run, scratch, succeeded, writeFiles } from "../support/scratch.js";

const manifest = /## Publishing a woven library[^]*?```json\n([^]*?)```/.exec(read(root, "docs/recipes.md"))[1];
const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  lib: ["es2022"],
  types: [],
  outDir: "out",
};

test("a user of the library needs no plugin, and hears of a lost guard", () => {
  const user = scratch("library user", {
    "tsconfig.json": { compilerOptions, files: ["main.ts"] },
    "main.ts": `import { Gauge } from "gauges";
      declare const console: { log(value: unknown): void };
      class Boost extends Gauge { override level = 99; }
      console.log([Object.assign(new Gauge(), { level: 99 }).level, new Boost().level].join());`,
  });
  const library = path.join(user, "library");
  writeFiles(library, {
    "package.json": manifest,
    "tsconfig.json": { compilerOptions: { ...compilerOptions, declaration: true, rootDir: "src" }, include: ["src"] },
    "src/index.ts": 'import { Range } from "range-weaver"; export class Gauge { @Range(0, 10) level = 5; }',
  });
  const [command, ...rest] = JSON.parse(manifest).scripts.prepack.split(" ");
  succeeded(node(library, path.join(root, JSON.parse(read(root, "package.json")).bin[command]), ...rest));
  for (const name of ["package.json", ...JSON.parse(manifest).files])
    fs.cpSync(path.join(library, name), path.join(user, "node_modules/gauges", name), { recursive: true });

  expect(read(library, "out/index.d.ts")).not.toContain("range-weaver");
  succeeded(run(user, bin("tsc")));
  const { stdout, output } = node(user, "out/main.js");
  expect([stdout, output]).toEqual(["10,99\n", expect.stringContaining("Boost.level")]);
});
