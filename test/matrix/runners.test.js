// Tools that run TypeScript from its source.
import { describe, expect, test } from "vitest";
import { tsconfig } from "../support/consumer.js";
import { succeeded } from "../support/scratch.js";
import { documentedCommand, documentedFile } from "./documented.js";
import { start, tool } from "./processes.js";
import {
  expectRefused,
  expectUsersLines,
  expectWarnedOnce,
  expectWoven,
  IMPORT,
  programWith,
  WRONG,
} from "./program.js";
import { nodeBinary, project, TS6, TS7 } from "./toolchains.js";

const [OWN, TSX] = ["Node", "tsx"].map((heading) => documentedCommand(heading).slice(1));
const onNode = (major, args) => (folder) => start(folder, nodeBinary(major), ...args);
const inBun = (folder) => start(folder, tool("bun"), "src/main.ts");
const [TS_NODE, ...TS_NODE_ARGS] = documentedCommand("ts-node");

const RUNNERS = [
  { name: "Node 24", run: onNode(24, OWN) },
  { name: "Node 24 with TypeScript 7", run: onNode(24, OWN), compiler: TS7 },
  ...[20, 24].flatMap((major) =>
    ["module", "commonjs"].flatMap((type) => [
      { name: `tsx on Node ${major} as ${type}`, run: onNode(major, TSX), type, compiler: major === 20 ? TS7 : TS6 },
      { name: `tsx's command on Node ${major} as ${type}`, run: onNode(major, [tool("tsx"), ...OWN]), type },
    ]),
  ),
  // A field's setter stands above its class and that one's comment.
  { name: "Bun", run: inBun, setterLine: 3 },
  { name: "Bun with TypeScript 7", run: inBun, setterLine: 3, compiler: TS7 },
  { name: "ts-node", run: onNode(20, [tool(TS_NODE), ...TS_NODE_ARGS]), type: "commonjs", extension: "" },
];

describe.concurrent.each(RUNNERS)(
  "$name",
  ({ name, run, type = "module", compiler, setterLine, extension = ".ts" }) => {
    const layOut = (title, files) => {
      const config = { "package.json": { type }, "tsconfig.json": tsconfig({ lib: ["es2022"], types: ["node"] }) };
      return project(`${name} ${title}`, { ...config, ...documentedFile("Bun"), ...files }, compiler);
    };

    test("weaves, warns once, and names the user's lines", async () => {
      const result = await run(layOut("right", programWith(extension)));
      expectWarnedOnce(succeeded(result));
      expectWoven(result.stdout);
      expectUsersLines(result.stdout, setterLine);
    });

    test("stops at an error", async () => expectRefused(await run(layOut("wrong", WRONG))));
  },
);

describe.concurrent.each([20, 24])("range-weaver/register on Node %i", (major) => {
  const gauge = `${IMPORT}export class Gauge { @Range(0, 10) level = Number("99"); }`;

  test("weaves across module formats and in workers, and leaves files to be read as they are", async () => {
    const folder = project(`formats ${major}`, {
      "src/old.cts": gauge,
      "src/library/package.json": { type: "commonjs" },
      "src/library/named.ts": gauge,
      "src/library/required.ts": `${gauge} export const own = require("node:fs").readFileSync(__filename, "utf8");`,
      "src/library/requires.cjs": 'module.exports = require("./required.ts");',
      "src/new.mts": gauge,
      "src/worker.mjs": 'import { Gauge } from "./guarded.js"; console.log(new Gauge().level);',
      "src/guarded.js": gauge,
      "src/main.ts": `import { Worker } from "node:worker_threads";
        import { Gauge as Old } from "./old.cts"; import { Gauge as Named } from "./library/named.ts";
        import { Gauge as New } from "./new.mts?again"; import required from "./library/requires.cjs";
        console.log([Old, Named, New, required.Gauge].map((Gauge) => new Gauge().level).join(), required.own.includes("@Ra" + "nge"));
        new Worker(new URL("./worker.mjs", import.meta.url));`,
    });
    expect(succeeded(await onNode(major, TSX)(folder))).toBe("10,10,10,10 true\n10\n");
  });

  test("loads neither the compiler nor the pipeline for a program without Range", async () => {
    const folder = project(`lazy ${major}`, {
      "plain.cjs":
        'require("range-weaver"); console.log(Object.keys(require.cache).filter((name) => /typescript|emit/.test(name)));',
    });
    expect(succeeded(await onNode(major, ["--import", "range-weaver/register", "plain.cjs"])(folder))).toBe("[]\n");
  });
});

test("ts-node keeps its type check", async () => {
  const mistyped = `${IMPORT}export class A { @Range(0, 1) x = 0; y: string = this.x; }`;
  const folder = project("ts-node mistyped", {
    "package.json": {},
    "tsconfig.json": tsconfig(),
    "src/main.ts": mistyped,
  });
  expect((await onNode(20, [tool(TS_NODE), ...TS_NODE_ARGS])(folder)).output).toContain("TS2322");
});

test("bun test", async () => {
  const folder = project("bun test", {
    ...programWith(".ts"),
    "bunfig.toml": `[test]\n${documentedFile("Bun")["bunfig.toml"]}`,
    "main.test.ts": 'import { test } from "bun:test"; test("runs", async () => void (await import("./src/main.ts")));',
  });
  expectWoven(succeeded(await start(folder, tool("bun"), "test")));
});
