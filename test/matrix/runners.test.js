// Test runners, the dev server, and other ways of starting the compiler.
import { describe, expect, test } from "vitest";
import { COMMAND, consumer, tsconfig, TSPC } from "../support/consumer.js";
import { node, succeeded } from "../support/scratch.js";
import { TS59, TS6, TS7 } from "./toolchains.js";

const GAUGE = `import { Range, type Bounds } from "range-weaver";
  const LIMITS: Bounds = { min: 0, max: 10 };
  export class Gauge { @Range(LIMITS) level = 5; @Range(0, 1, { mode: "throw" }) accessor strict = 1; }
  export const stored = () => Object.assign(new Gauge(), { level: 99 }).level;`;
const MAIN = { "src/gauge.ts": GAUGE, "src/main.ts": 'import { stored } from "./gauge.js"; console.log(stored());' };

test.each([{ isolatedModules: true }, { verbatimModuleSyntax: true }])("tspc with %j", (options) => {
  const folder = TS6.install()("options", { ...MAIN, "tsconfig.json": tsconfig(options) });
  succeeded(node(folder, TSPC));
  expect(succeeded(node(folder, "out/main.js"))).toBe("10\n");
});

test("plain tsc after ts-patch install, where the command does not weave twice", () => {
  const layOut = consumer(["typescript@6", "ts-patch@3"]);
  for (const args of [["../node_modules/.bin/tsc"], [COMMAND, "build"]]) {
    const folder = layOut("patched", { ...MAIN, "tsconfig.json": tsconfig() });
    succeeded(node(folder, "../node_modules/.bin/ts-patch", "install"));
    succeeded(node(folder, ...args));
    expect(succeeded(node(folder, "out/main.js"))).toBe("10\n");
  }
});

test("tspc on TypeScript 7 crashes with the words that the docs quote", () => {
  const folder = consumer(["typescript@~7.1", "ts-patch@3"], ["--legacy-peer-deps"])("crash", {
    ...MAIN,
    "tsconfig.json": tsconfig(),
  });
  expect(node(folder, TSPC).output).toContain("Cannot read properties of undefined (reading 'LineFeed')");
});

const AST_TRANSFORMER = { astTransformers: { before: ["range-weaver/transformer"] } };

test.each([
  [AST_TRANSFORMER, false],
  [AST_TRANSFORMER, true],
  [{ compiler: "ts-patch/compiler" }, false],
])("ts-jest under CommonJS with %j, isolatedModules: %s", (options, isolatedModules) => {
  const entries = [
    "",
    "/runtime",
    "/limits",
    "/schema",
    "/forms",
    "/transformer",
    "/vite",
    "/rollup",
    "/esbuild",
    "/webpack",
  ];
  const folder = TS6.install()("jest", {
    "package.json": { jest: { cache: false, transform: { "\\.ts$": ["ts-jest", options] } } },
    "tsconfig.json": tsconfig({ isolatedModules }),
    "src/gauge.ts": GAUGE,
    "src/bad.ts": 'import { Range } from "range-weaver"; export class A { @Range(1, 0) x = 1 }',
    "src/gauge.test.js": `const { RangeViolationError } = require("range-weaver");
      const { Gauge, stored } = require("./gauge");
      test("woven", () => {
        expect(stored()).toBe(10);
        expect(() => require("./bad")).toThrow(/TS77001|range-weaver.transformer/);
        expect(new Gauge()).toEqual({ level: 5 });
        expect(() => { new Gauge().strict = 2; }).toThrow(RangeViolationError);
        for (const entry of ${JSON.stringify(entries)}) require("range-weaver" + entry);
      });`,
  });
  expect(succeeded(node(folder, "../node_modules/.bin/jest"))).toContain("1 passed");
});

describe.each([TS59, TS6, TS7])("Vite with $name", (toolchain) => {
  const config = {
    "vite.config.js": 'import rangeWeaver from "range-weaver/vite"; export default { plugins: [rangeWeaver()] };',
  };

  test("Vitest", () => {
    const spec =
      'import { expect, test } from "vitest"; import { stored } from "./gauge"; test("woven", () => expect(stored()).toBe(10));';
    const folder = toolchain.install()("vitest", { ...config, "src/gauge.ts": GAUGE, "src/gauge.test.ts": spec });
    expect(succeeded(node(folder, "../node_modules/.bin/vitest", "run"))).toContain("1 passed");
  });

  test("the dev server serves woven code, follows an edit and reports an error", () => {
    const script = `import fs from "node:fs"; import { createServer } from "vite";
      const server = await (await createServer({ logLevel: "silent", server: { host: "127.0.0.1", port: 0 } })).listen();
      const get = async () => (await fetch(server.resolvedUrls.local[0] + "src/gauge.ts")).text();
      async function after(from, to, sign) {
        fs.writeFileSync("src/gauge.ts", fs.readFileSync("src/gauge.ts", "utf8").replace(from, to));
        for (let tries = 0; tries < 100; tries++) {
          if ((await get()).includes(sign)) return console.log(sign);
          await new Promise((resolve) => setTimeout(resolve, 100));
        }
      }
      console.log(/@Range|accessor strict/.test((await get()).split("sourceMappingURL")[0]));
      await after("(0, 1,", "(0, 7351,", "value <= 7351");
      await after("(0, 7351,", "(9, 1,", "TS77001");
      await server.close();`;
    const folder = toolchain.install()("dev", { ...config, "src/gauge.ts": GAUGE, "dev.js": script });
    expect(succeeded(node(folder, "dev.js"))).toBe("false\nvalue <= 7351\nTS77001\n");
  });
});

test("a bundler passes over a file without Range unparsed, so it needs no compiler for it", () => {
  const script = (entry) => `import { build } from "esbuild"; import rangeWeaver from "range-weaver/esbuild";
    await build({ entryPoints: ["${entry}"], bundle: true, write: false, plugins: [rangeWeaver()] });`;
  const folder = consumer(["esbuild@0.28"])("no compiler", {
    "plain.ts": 'import { validate } from "range-weaver"; console.log(validate);',
    "gauge.ts": GAUGE,
    "plain.js": script("plain.ts"),
    "gauge.js": script("gauge.ts"),
  });
  succeeded(node(folder, "plain.js"));
  expect(node(folder, "gauge.js").output).toContain("Run: npm install -D typescript");
});
