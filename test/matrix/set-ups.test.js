// The set-ups of docs/toolchains.md for tools that build, each through the tool's own command.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND, consumer, tsconfig, TSPC } from "../support/consumer.js";
import { read, succeeded } from "../support/scratch.js";
import { documentedCommand, documentedFile, PAGE } from "./documented.js";
import { start, startNode, tool } from "./processes.js";
import { expectRefused, expectWarnedOnce, expectWoven, IMPORT, programWith, WRONG } from "./program.js";
import {
  ANGULAR,
  MORE_TOOLS,
  NEXT,
  nodeBinary,
  project,
  TOOLS,
  TS55,
  TS59,
  TS6,
  TS6_PATCH4,
  TS7,
  TS70,
} from "./toolchains.js";

const CONFIG = { module: "esnext", moduleResolution: "bundler", lib: ["es2022"], types: ["node"], sourceMap: true };
const PROGRAM = { ...programWith(""), "tsconfig.json": tsconfig(CONFIG) };
const onNode24 = (folder, ...args) => start(folder, nodeBinary(24), ...args);

// Neither webpack nor Rspack has a command of its own.
const likeWebpack = (name) => `import config from "./${name}.config.js";
  import ${name === "rspack" ? '{ rspack as bundle } from "@rspack/core"' : 'bundle from "webpack"'};
  bundle({ ...config, mode: "none", output: { path: process.cwd() + "/out", filename: "main.cjs" } }, (error, stats) => {
    console.log(error ?? stats.toString("errors-warnings"));
    process.exitCode = error || stats.hasErrors() ? 1 : 0;
  });`;
const SCRIPTS = { "webpack.js": likeWebpack("webpack"), "rspack.js": likeWebpack("rspack") };

const SET_UPS = [
  { heading: "Vite", args: [tool("vite"), "build", "--ssr", "src/main.ts", "--outDir", "out"] },
  { heading: "Rollup", args: [tool("rollup"), "-c"] },
  { heading: "Rolldown", args: [tool("rolldown"), "-c"] },
  { heading: "tsdown", args: [tool("tsdown")], built: "out/main.mjs" },
  { heading: "esbuild", args: ["build.js"] },
  { heading: "tsup", args: [tool("tsup")] },
  { heading: "Bun.build", args: ["build.js"], inBun: true },
  { heading: "webpack", args: ["webpack.js"], built: "out/main.cjs" },
  { heading: "Rspack", args: ["rspack.js"], built: "out/main.cjs" },
  { heading: "ts-loader", args: ["webpack.js"], built: "out/main.cjs", checksTypes: true },
  { heading: "Rollup's TypeScript plugin", args: [tool("rollup"), "-c"], checksTypes: true, stopsAtFirstError: true },
];

describe.concurrent.each(SET_UPS)(
  "$heading",
  ({ heading, args, built = "out/main.js", inBun, checksTypes, stopsAtFirstError }) => {
    async function build(name, files) {
      const folder = project(`${heading} ${name}`, { ...PROGRAM, ...SCRIPTS, ...documentedFile(heading), ...files });
      return { folder, ...(await (inBun ? start(folder, tool("bun"), ...args) : onNode24(folder, ...args))) };
    }

    test("weaves, and prints a warning once", async () => {
      const result = await build("right");
      expectWarnedOnce(succeeded(result));
      expectWoven(succeeded(await startNode(result.folder, built)));
    });

    test("fails on an error", async () => expectRefused(await build("wrong", WRONG), stopsAtFirstError));

    if (!checksTypes) return;
    test("keeps its type check", async () => {
      const mistyped = `${IMPORT}export class A { @Range(0, 1) x = 0; y: string = this.x; }`;
      expect((await build("mistyped", { "src/main.ts": mistyped })).output).toContain("TS2322");
    });
  },
);

test("the page names the versions that are installed", () => {
  const installed = [
    ...[TS55, TS59, TS6, TS6_PATCH4, TS70, TS7].flatMap((each) => each.packages),
    ...TOOLS,
    ...MORE_TOOLS,
    ...NEXT,
    ...ANGULAR,
  ];
  const named = PAGE.match(/(?<=`)[@\w/-]+@\d+\.\d+\.\d+(?=`)/g);
  expect([named.length > 20, named.filter((each) => !installed.includes(each))]).toEqual([true, []]);
});

describe.concurrent("input that something compiled first", () => {
  const rollup = (plugins) => `import rangeWeaver from "range-weaver/rollup";
    import esbuild from "rollup-plugin-esbuild"; import typescript from "@rollup/plugin-typescript";
    export default { input: "src/lf.ts", output: { dir: "out" }, external: [/^range-weaver/], plugins: [${plugins}] };`;

  test.for([
    ['esbuild({ target: "es2022" }), rangeWeaver()', false],
    ['esbuild({ target: "es2022" }), rangeWeaver()', true],
    ["rangeWeaver(), typescript()", false],
    ["rangeWeaver(), typescript()", true],
  ])("%s, experimentalDecorators: %s", async ([plugins, experimentalDecorators]) => {
    const folder = project(`compiled ${plugins} ${experimentalDecorators}`, {
      ...PROGRAM,
      "tsconfig.json": tsconfig({ ...CONFIG, experimentalDecorators }),
      "rollup.config.js": rollup(plugins),
    });
    const { status, output } = await onNode24(folder, tool("rollup"), "-c");
    expect([status, [...new Set(output.match(/TS77\d+/g))]]).toEqual([1, ["TS77150"]]);
    expect(output).toContain("src/lf.ts (6:2)");
  });
});

describe.concurrent("other ways of starting the compiler", () => {
  const compiled = (options) => ({
    ...programWith(".js"),
    "tsconfig.json": tsconfig({ lib: ["es2022"], types: ["node"], ...options }),
  });

  test.each([{ isolatedModules: true }, { verbatimModuleSyntax: true }])("tspc with %j", async (options) => {
    const folder = project(`tspc ${Object.keys(options)}`, compiled(options));
    succeeded(await startNode(folder, TSPC));
    expectWoven(succeeded(await startNode(folder, "out/main.js")));
  });

  test("plain tsc after ts-patch install, where the command does not weave twice", async () => {
    const folder = consumer([...TS6.packages, "@types/node@20.19.43"])("patched", compiled());
    const [name, ...patch] = documentedCommand("Angular");
    succeeded(await startNode(folder, tool(name), ...patch));
    for (const args of [[tool("tsc")], [COMMAND, "build"]]) {
      fs.rmSync(path.join(folder, "out"), { recursive: true, force: true });
      expectWarnedOnce(succeeded(await startNode(folder, ...args)));
      expectWoven(succeeded(await startNode(folder, "out/main.js")));
    }
  });

  test("tspc on TypeScript 7 crashes with the words that the page quotes", async () => {
    const folder = consumer([...TS7.packages, "ts-patch@3.3.0"], ["--legacy-peer-deps"])("crash", compiled());
    expect((await startNode(folder, TSPC)).output).toContain(/`(Cannot read .*?)`/.exec(PAGE)[1]);
  });
});

test("tsup with emitDecoratorMetadata and SWC leaves a class unwoven, which then throws", async () => {
  const config = tsconfig({ ...CONFIG, experimentalDecorators: true, emitDecoratorMetadata: true });
  const files = { "src/main.ts": `${IMPORT}export class A { @Range(0, 1) x = 0; }`, "tsconfig.json": config };
  const [tsup, tsdown] = ["tsup", "tsdown"].map((name) =>
    project(`${name} metadata`, { ...files, ...documentedFile(name) }),
  );
  succeeded(await onNode24(tsup, tool("tsup")));
  expect((await startNode(tsup, "out/main.js")).output).toContain("without being woven");
  succeeded(await onNode24(tsdown, tool("tsdown")));
  succeeded(await startNode(tsdown, "out/main.mjs"));
  expect(read(tsdown, "out/main.d.mts")).toMatch(/class A {\s+x: number;\s+}/);
});

test("files without Range need no compiler, and the first with it says what to install", async () => {
  const script = (entry) => `import { build } from "esbuild"; import rangeWeaver from "range-weaver/esbuild";
    await build({ entryPoints: ["${entry}"], bundle: true, write: false, plugins: [rangeWeaver()] });`;
  const folder = consumer(["esbuild@0.28.2"])("no compiler", {
    ...PROGRAM,
    "plain.js": 'import { validate } from "range-weaver"; console.log(validate);',
    "build-plain.js": script("plain.js"),
    "build-woven.js": script("src/lf.ts"),
  });
  succeeded(await startNode(folder, "build-plain.js"));
  succeeded(await startNode(folder, "--import", "range-weaver/register", "plain.js"));
  expect((await startNode(folder, "build-woven.js")).output).toContain("Run: npm install -D typescript");
});
