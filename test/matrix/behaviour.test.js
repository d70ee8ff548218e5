// The behaviour cases through every host, on every compiler. Each pair builds once on either end of the supported Node
// versions, and whatever is built runs on both.
import { describe, test } from "vitest";
import { casesFor, expectAllPassed, traitsOf } from "../behaviour/suite.js";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { succeeded } from "../support/scratch.js";
import { bundleAll, shared } from "./bundlers.js";
import { documentedCommand } from "./documented.js";
import { start } from "./processes.js";
import { nodeBinary, project, TS55, TS59, TS6, TS6_PATCH4, TS7 } from "./toolchains.js";

const SET_UPS = [
  { name: "standard esm", type: "module", options: { useDefineForClassFields: true } },
  {
    name: "legacy assign",
    type: "commonjs",
    options: { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false },
  },
];
const NODES = [20, 24];
const BUNDLERS = ["vite", "rollup", "esbuild", "webpack"];

function filesFor({ type, options }, { module = "nodenext", target = "es2022" } = {}) {
  const sources = Object.entries(casesFor(traitsOf({ ...options, target })));
  return {
    ...Object.fromEntries(sources.map(([name, text]) => [`src/${name}`, text])),
    "package.json": { type },
    "tsconfig.json": tsconfig({ ...options, module, lib: ["esnext", "dom"], types: ["node"] }),
  };
}

async function expectPassesOnEachNode(folder) {
  for (const major of NODES)
    expectAllPassed(await start(folder, nodeBinary(major), "--test-reporter=tap", "out/main.js"));
}

for (const [turn, toolchain] of [TS55, TS59, TS6, TS6_PATCH4, TS7].entries()) {
  for (const [index, setUp] of SET_UPS.entries()) {
    const major = NODES[(turn + index) % 2];
    describe.concurrent(`${toolchain.name}, ${setUp.name}, built on Node ${major}`, () => {
      const compilers = { ...(toolchain.tsPatch && { tspc: [TSPC] }), command: [COMMAND, "build"] };
      test.each(Object.keys(compilers))("%s", async (host) => {
        const folder = toolchain.install()(`behaviour ${host} ${setUp.name}`, filesFor(setUp));
        succeeded(await start(folder, nodeBinary(major), ...compilers[host]));
        await expectPassesOnEachNode(folder);
      });
      if (toolchain === TS6_PATCH4) return;

      const bundles = shared(() => {
        const jobs = BUNDLERS.map((bundler) => {
          // Vite passes the standard decorators of other libraries through, and Node cannot run those.
          const target = bundler === "vite" && !setUp.options.experimentalDecorators ? "esnext" : "es2022";
          return { bundler, files: filesFor({ ...setUp, type: "module" }, { module: "esnext", target }) };
        });
        return bundleAll(jobs, toolchain, nodeBinary(major));
      });
      test.each(BUNDLERS)("%s", async (bundler) => {
        const bundle = (await bundles()).find((each) => each.bundler === bundler);
        succeeded(bundle);
        await expectPassesOnEachNode(bundle.folder);
      });
    });
  }
}

describe.concurrent.each(SET_UPS)("tsx, $name", (setUp) => {
  test.each([
    [20, TS6],
    [24, TS7],
  ])("on Node %i", async (major, toolchain) => {
    const folder = project(`behaviour tsx ${setUp.name} ${major}`, filesFor(setUp), toolchain);
    expectAllPassed(
      await start(folder, nodeBinary(major), "--test-reporter=tap", ...documentedCommand("tsx").slice(1)),
    );
  });
});
