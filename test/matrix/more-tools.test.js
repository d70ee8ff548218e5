// Metro, Mocha, Playwright Test, wrangler, Deno and pnpm, set up as docs/toolchains.md says, beside TypeScript 7.0.
import fs from "node:fs";
import path from "node:path";
import { AnyMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { COMMAND, pack, tsconfig } from "../support/consumer.js";
import { read, succeeded, writeFiles } from "../support/scratch.js";
import { documentedFile } from "./documented.js";
import { start, startNode, tool } from "./processes.js";
import {
  expectRefused,
  expectUsersLines,
  expectWarnedOnce,
  expectWoven,
  IMPORT,
  programWith,
  WRONG,
} from "./program.js";
import { nodeBinary, project, projectWithMoreTools, TS70 } from "./toolchains.js";

const onNode = (major, folder, ...args) => start(folder, nodeBinary(major), ...args);
const GAUGE = `${IMPORT}export class Gauge { @Range(0, 10) level = Number("99"); }`;

describe.concurrent.each(["React Native", "Expo"])("%s, through Metro", (heading) => {
  const METRO = `const path = require("node:path");
    const Metro = require("metro");
    const { getDefaultConfig, mergeConfig } = require("metro-config");
    const packages = ["range-weaver", "metro-runtime", "@babel/runtime", "mobx"];
    (async () => {
      const config = mergeConfig(await getDefaultConfig(__dirname), {
        cacheStores: [],
        maxWorkers: 1,
        reporter: { update() {} },
        fileMapCacheDirectory: __dirname,
        watchFolders: [__dirname, ...packages.map((name) => path.resolve("../node_modules", name))],
        resolver: { useWatchman: false, nodeModulesPaths: [path.resolve("../node_modules")] },
        transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
      });
      await Metro.runBuild(config, { entry: "src/main.ts", platform: "ios", minify: false, sourceMap: true, out: "bundle.js" });
    })().catch((error) => { console.error(error.message); process.exit(1); });`;

  async function bundle(name, files) {
    const config = { "package.json": {}, "metro.js": METRO, ...documentedFile(heading) };
    const folder = projectWithMoreTools(`${heading} ${name}`, { ...config, ...files });
    return { folder, ...(await onNode(24, folder, "metro.js")) };
  }

  test("weaves, warns once, and maps a stack to the user's lines", async () => {
    const program = programWith("");
    const result = await bundle("right", {
      ...program,
      "src/main.ts": `${program["src/main.ts"]}\nimport "./barrelled";`,
      "src/rules.ts": 'export { Range } from "range-weaver";',
      "src/barrelled.tsx": `import { Range } from "./rules";
        class Dial { static most = 7; @Range(0, () => Dial.most) turn = Number("99"); }
        console.log("turned to " + new Dial().turn);`,
    });
    expectWarnedOnce(succeeded(result));
    const printed = succeeded(await startNode(result.folder, "bundle.js"));
    expectWoven(printed);
    expect(printed).toContain("turned to 7");

    const map = new AnyMap(read(result.folder, "bundle.map"));
    const mapped = printed.replace(/bundle\.js:(\d+):(\d+)/g, (_, line, column) => {
      const place = originalPositionFor(map, { line: Number(line), column: column - 1 });
      return `${place.source}:${place.line}`;
    });
    expectUsersLines(mapped);
  });

  test("makeAutoObservable takes a setter in front, and throws on a guarded field", async () => {
    const result = await bundle("mobx", {
      "src/main.ts": `${IMPORT}import { autorun, makeAutoObservable } from "mobx";
        class Store {
          stored = 5;
          get level() { return this.stored; }
          @Range(0, 10) set level(value: number) { this.stored = value; }
        }
        const store = makeAutoObservable(new Store());
        autorun(() => console.log("seen " + store.level));
        store.level = 99;
        class Lamp { @Range(0, 10) level = 5; }
        try { makeAutoObservable(new Lamp(), { level: false }); } catch (error) { console.log(error.message); }`,
    });
    succeeded(result);
    expect(succeeded(await startNode(result.folder, "bundle.js"))).toMatch(/seen 5\nseen 10\n.*__private_/);
  });

  test("fails on an error", async () => expectRefused(await bundle("wrong", WRONG)));
});

test("babel-jest with the Babel plugin counts no generated check", async () => {
  const folder = project(
    "babel plugin in jest",
    {
      "package.json": {},
      "babel.config.js": `module.exports = {
      presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
      plugins: ["range-weaver/babel"],
    };`,
      "src/gauge.ts": GAUGE,
      "src/gauge.test.ts": 'import { Gauge } from "./gauge"; test("clamps", () => expect(new Gauge().level).toBe(10));',
    },
    TS70,
  );
  const output = succeeded(await startNode(folder, tool("jest"), "--no-cache", "--coverage"));
  expect(output).toMatch(/gauge\.ts( +\| +100){4}/);
});

describe.concurrent.each([
  [20, "module"],
  [20, "commonjs"],
  [24, "module"],
  [24, "commonjs"],
])("on Node %i as %s", (major, type) => {
  const layOut = (heading, files) =>
    projectWithMoreTools(`${heading} ${major} ${type}`, {
      "package.json": { type },
      "src/gauge.ts": GAUGE,
      ...documentedFile(heading),
      ...files,
    });
  const spec = (it) =>
    `import { Gauge } from "../src/gauge.js"; ${it}("a", () => console.log("stored " + new Gauge().level));`;

  test("Mocha", async () => {
    const folder = layOut("Mocha", { "test/gauge.ts": spec("it") });
    expect(succeeded(await onNode(major, folder, tool("mocha")))).toContain("stored 10");
  });

  test("Playwright Test", async () => {
    const files = { "tests/gauge.spec.ts": `import { test } from "@playwright/test"; ${spec("test")}` };
    const folder = layOut("Playwright Test", files);
    expect(succeeded(await onNode(major, folder, tool("playwright"), "test"))).toContain("stored 10");
  });
});

test("wrangler, in a dry run", async () => {
  const folder = projectWithMoreTools("wrangler", {
    ...documentedFile("wrangler"),
    "src/main.ts": `${GAUGE} export default { fetch: () => new Response("stored " + new Gauge().level) };`,
    "ask.js": 'import worker from "./upload/main.js"; console.log(await worker.fetch().text());',
  });
  const wrangler = [nodeBinary(24), tool("wrangler"), "deploy", "--dry-run", "--outdir", "upload"];
  succeeded(await start(folder, "env", `XDG_CONFIG_HOME=${folder}/config`, ...wrangler));
  expect(succeeded(await startNode(folder, "ask.js"))).toBe("stored 10\n");
});

test("Deno is told in one line to build first, which works", async () => {
  const files = {
    "tsconfig.json": tsconfig(),
    "register.js": 'import "range-weaver/register";',
    "src/main.ts": `${GAUGE} console.log("stored " + new Gauge().level);`,
  };
  const folder = project("deno", files);
  const binary = path.join(projectWithMoreTools("deno"), tool("deno"));
  const deno = (...args) => start(folder, "env", `DENO_DIR=${folder}/cache`, binary, "run", ...args);
  expect(await deno("-A", "--import", "./register.js", "src/main.ts")).toMatchObject({
    status: 1,
    output: expect.stringMatching(/^range-weaver\/register does not work in Deno.*range-weaver build.*\n$/),
  });
  succeeded(await startNode(folder, COMMAND, "build"));
  expect(succeeded(await deno("out/main.js"))).toBe("stored 10\n");
});

test("under pnpm, a package with a guarded class needs its own dependency", async () => {
  const ours = { "range-weaver": `file:${pack()}` };
  const app = (more) => ({ "app/package.json": { dependencies: { rules: "workspace:*", ...more } } });
  const home = projectWithMoreTools("pnpm", {
    "build.js": `import { build } from "esbuild"; import rangeWeaver from "range-weaver/esbuild";
      await build({ absWorkingDir: process.argv[2], entryPoints: ["app/main.ts"], outfile: "out.cjs", bundle: true, plugins: [rangeWeaver()] });`,
  });
  // Outside the shared install, whose node_modules would serve every package.
  const workspace = path.join(home, "../../pnpm-workspace");
  fs.rmSync(workspace, { recursive: true, force: true });
  writeFiles(workspace, {
    "package.json": {},
    "pnpm-workspace.yaml": "packages: [app, rules]\nupdateNotifier: false\nstoreDir: store\ncacheDir: cache",
    "rules/package.json": { name: "rules", exports: "./index.ts", dependencies: ours },
    "rules/index.ts": 'export { Range } from "range-weaver";',
    "app/main.ts": `${GAUGE.replace("range-weaver", "rules")} console.log("stored " + new Gauge().level);`,
  });
  async function buildWith(dependencies) {
    writeFiles(workspace, app(dependencies));
    succeeded(await startNode(workspace, path.join(home, tool("pnpm")), "install", "--no-frozen-lockfile"));
    return startNode(home, "build.js", workspace);
  }

  expect((await buildWith({})).output).toContain('Could not resolve "range-weaver/runtime"');
  succeeded(await buildWith(ours));
  expect(succeeded(await startNode(workspace, "out.cjs"))).toBe("stored 10\n");
});
