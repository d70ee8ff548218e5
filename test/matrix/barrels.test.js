// Range through a barrel file, which each bundler finds by an alias that only it knows. The compiler is TypeScript 7.0.
import { describe, expect, test } from "vitest";
import { succeeded } from "../support/scratch.js";
import { bundleAll, shared } from "./bundlers.js";
import { documentedCommand, documentedFile } from "./documented.js";
import { start, startNode, tool } from "./processes.js";
import { project, TS70 } from "./toolchains.js";

const filesWith = (specifier) => ({
  "tsconfig.json": {},
  "src/lib/index.ts": 'export * from "./rules.js";',
  "src/lib/rules.ts": 'export { Range, Range as Within } from "range-weaver";',
  "src/main.ts": `import { Range } from "./lib/index.js"; import { Within } from "${specifier}";
    class Gauge { @Range(0, 10) level = 5; @Within(0, 3) accessor gear = 1; }
    const gauge = new Gauge();
    gauge.level = gauge.gear = 99;
    console.log([gauge.level, gauge.gear].join());`,
});

describe.concurrent("a bundler", () => {
  const bundlers = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];
  const files = filesWith("~lib");
  const bundles = shared(() =>
    bundleAll(
      bundlers.map((bundler) => ({ bundler, files })),
      TS70,
    ),
  );

  test.each(bundlers)("%s", async (bundler) => {
    const bundle = (await bundles()).find((each) => each.bundler === bundler);
    succeeded(bundle);
    expect(succeeded(await startNode(bundle.folder, "out/main.js"))).toBe("10,3\n");
  });
});

describe.concurrent("with the alias in tsconfig.json", () => {
  const layOut = (heading) => {
    const paths = { "~lib": ["./src/lib/index.ts"] };
    const files = { ...filesWith("~lib"), "tsconfig.json": { compilerOptions: { paths } }, ...documentedFile(heading) };
    return project(`barrel ${heading}`, files, TS70);
  };

  test("Bun.build", async () => {
    const folder = layOut("Bun.build");
    succeeded(await start(folder, tool("bun"), "build.js"));
    expect(succeeded(await startNode(folder, "out/main.js"))).toBe("10,3\n");
  });

  test("Bun", async () => expect(succeeded(await start(layOut("Bun"), tool("bun"), "src/main.ts"))).toBe("10,3\n"));

  test("tsx", async () => {
    expect(succeeded(await startNode(layOut("tsx"), ...documentedCommand("tsx").slice(1)))).toBe("10,3\n");
  });
});
