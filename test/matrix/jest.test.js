import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { tsconfig } from "../support/consumer.js";
import { read, succeeded, writeFiles } from "../support/scratch.js";
import { documentedFile } from "./documented.js";
import { startNode, tool } from "./processes.js";
import { expectRefused, expectUsersLines, expectWarnedOnce, expectWoven, programWith, WRONG } from "./program.js";
import { project, TS7 } from "./toolchains.js";

const ENTRIES = [
  "",
  ...[
    "runtime",
    "limits",
    "schema",
    "forms",
    "transformer",
    "vite",
    "rollup",
    "esbuild",
    "webpack",
    "loader",
    "jest",
  ].map((name) => `/${name}`),
];
const TESTS = {
  "src/main.test.js": `const { RangeViolationError } = require("range-weaver");
    test("woven", () => {
      console.log = (text) => process.stdout.write(text + "\\n");
      require("./main");
      expect(new (require("./warned").Warned)()).toEqual({ x: 1 });
      expect(() => { new (require("./lf").Boiler)().pressure = 11; }).toThrow(RangeViolationError);
      for (const entry of ${JSON.stringify(ENTRIES)}) require("range-weaver" + entry);
    });`,
  "src/again.test.js": 'test("another suite", () => void require("./warned"));',
};
const jest = (folder, ...args) => startNode(folder, tool("jest"), "--runInBand", "--cacheDirectory", "cache", ...args);
const transformWith = (...entry) => ({
  "jest.config.js": `export default ${JSON.stringify({ transform: { "\\.ts$": entry } })};`,
});

function layOut(name, files, { isolatedModules = true, compiler } = {}) {
  const config = tsconfig({ module: "commonjs", isolatedModules, lib: ["es2022"], types: ["node"] });
  const common = { "src/package.json": {}, "tsconfig.json": config };
  return project(`jest ${name}`, { ...common, ...programWith(""), ...TESTS, ...files }, compiler);
}

describe.concurrent.each([
  { name: "SWC", config: documentedFile("Jest with SWC") },
  { name: "SWC and TypeScript 7", config: documentedFile("Jest with SWC"), compiler: TS7 },
  { name: "Babel", config: documentedFile("Jest with Babel") },
  { name: "ts-jest", config: documentedFile("ts-jest"), isolatedModules: false },
  { name: "ts-jest with isolatedModules", config: documentedFile("ts-jest") },
  {
    name: "ts-jest through ts-patch",
    config: transformWith("ts-jest", { compiler: "ts-patch/compiler" }),
    isolatedModules: false,
  },
])("$name", ({ name, config, ...setUp }) => {
  test("weaves, warns once, and names the user's lines", async () => {
    const result = await jest(layOut(`${name} right`, config, setUp));
    expectWarnedOnce(succeeded(result));
    expectWoven(result.stdout);
    expectUsersLines(result.stdout);
  });

  test("fails the suite on an error", async () => {
    const result = await jest(layOut(`${name} wrong`, { ...config, ...WRONG }, setUp), "main");
    expectRefused(result);
  });
});

describe.concurrent.each([
  ["range-weaver/jest", (options) => ({ then: "@swc/jest", ...options })],
  ["ts-jest", (options) => ({ astTransformers: { before: [{ path: "range-weaver/transformer", options }] } })],
])("%s", (transformer, configWith) => {
  test("takes verbose and warningsAsErrors, also after a run without them has filled the cache", async () => {
    const folder = layOut(`${transformer} options`, transformWith(transformer, configWith({ verbose: true })));
    expect(succeeded(await jest(folder, "again"))).toContain("range-weaver: src/warned.ts:2 wove Warned.x (clamp)");
    writeFiles(folder, transformWith(transformer, configWith({ warningsAsErrors: true })));
    expect(await jest(folder, "again")).toMatchObject({ status: 1, output: expect.stringContaining("error TS77101") });
  });
});

describe.concurrent("range-weaver/jest", () => {
  test("uses the cache until our version changes", async () => {
    const folder = layOut("version", transformWith("range-weaver/jest", { then: "@swc/jest", verbose: true }));
    const copy = path.join(folder, "node_modules/range-weaver");
    fs.cpSync(path.join(folder, "../node_modules/range-weaver"), copy, { recursive: true });
    const weaves = async () => succeeded(await jest(folder, "again")).includes("wove");
    expect([await weaves(), await weaves()]).toEqual([true, false]);
    writeFiles(copy, { "package.json": { ...JSON.parse(read(copy, "package.json")), version: "999.0.0" } });
    expect(await weaves()).toBe(true);
  });

  test("serves Jest's ES modules", async () => {
    const transform = { "\\.ts$": ["range-weaver/jest", { then: "@swc/jest" }] };
    const folder = project("jest esm", {
      ...programWith(".ts"),
      "package.json": { type: "module", jest: { extensionsToTreatAsEsm: [".ts"], transform } },
      "src/main.test.ts": 'import "./main.ts"; test("runs", () => {});',
    });
    expectWoven(succeeded(await startNode(folder, "--experimental-vm-modules", tool("jest"), "--no-cache")));
  });

  test.each([
    [{}, "needs the transformer that compiles your TypeScript"],
    [{ then: "./missing.js" }, 'cannot find the transformer "./missing.js"'],
    [{ then: "./src/package.json" }, "does not give a Jest transformer"],
  ])("%j is refused in words", async (options, message) => {
    const folder = layOut(message, transformWith("range-weaver/jest", options));
    expect(await jest(folder, "again")).toMatchObject({ status: 1, output: expect.stringContaining(message) });
  });
});
