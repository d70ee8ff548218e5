// After an edit, an incremental or watching build must behave as a clean one does.
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { node, succeeded, writeFiles } from "../support/scratch.js";
import { startWatcher } from "../support/watcher.js";
import { TS59, TS6, TS6_PATCH4, TS7 } from "./toolchains.js";

const gauge = (decorator) => `import { Range } from "range-weaver"; import { MAX } from "./max.js";
  export class Gauge { @Range(-9, MAX) level = 1; ${decorator} other = 1; }`;
// Without the DOM's types, each build takes half as long.
const LIB = ["es2022"];
const FILES = {
  "src/console.d.ts": "declare const console: { log(text: string): void };",
  "src/max.ts": "export const MAX: number = 10;",
  "src/gauge.ts": gauge("@Range(0, 5)"),
  "src/main.ts":
    'import { Gauge } from "./gauge.js"; console.log(Object.values(Object.assign(new Gauge(), { level: 99, other: 99 })).join());',
};
const EDITS = [
  [{ "src/max.ts": "export const MAX: number = 20;" }, "20,5"],
  [{ "src/gauge.ts": gauge("@Range(0, 7)") }, "20,7"],
];
const printed = (folder) => succeeded(node(folder, "out/main.js")).trim();

const TSC = "../node_modules/.bin/tsc";
const BUILD = [COMMAND, "build"];
const SUBCLASS = { "src/sub.ts": 'import { Gauge } from "./gauge.js"; export class Sub extends Gauge { other = 2; }' };

describe.each([
  [`tspc on ${TS59.name}`, TS59, [TSPC]],
  [`tspc on ${TS6.name}`, TS6, [TSPC]],
  [`tspc on ${TS6_PATCH4.name}`, TS6_PATCH4, [TSPC]],
  ["the command on 6", TS6, BUILD],
  ["the command on 7", TS7, BUILD],
])("%s", (_name, toolchain, command) => {
  describe.each([
    ["--incremental", { incremental: true }],
    ["-b", { composite: true }],
  ])("%s", (flag, options) => {
    const layOut = (files) =>
      toolchain.install()("rebuild", { ...FILES, "tsconfig.json": tsconfig({ ...options, lib: LIB }), ...files });

    test("follows edits to a bound and to a constant that it imports, and repeats an error", () => {
      const folder = layOut();
      for (const [edit, expected] of [[{}, "10,5"], ...EDITS]) {
        writeFiles(folder, edit);
        succeeded(node(folder, ...command, flag));
        expect(printed(folder)).toBe(expected);
      }
      writeFiles(folder, { "src/gauge.ts": gauge("@Range(7, 0)") });
      for (const { status, output } of [node(folder, ...command, flag), node(folder, ...command, flag)]) {
        expect([status !== 0, output]).toEqual([true, expect.stringContaining("TS77001")]);
      }
    });

    test("sees that a new guard makes an unchanged subclass wrong, and that removing it cures that", () => {
      const folder = layOut({ "src/gauge.ts": gauge(""), ...SUBCLASS });
      succeeded(node(folder, ...command, flag));
      writeFiles(folder, { "src/gauge.ts": gauge("@Range(0, 5)") });
      for (const { status, output } of [node(folder, ...command, flag), node(folder, ...command, flag)]) {
        expect([status !== 0, output.match(/sub\.ts.*TS77018/g)?.length]).toEqual([true, 1]);
      }
      writeFiles(folder, { "src/gauge.ts": gauge("") });
      succeeded(node(folder, ...command, flag));
      succeeded(node(folder, "out/sub.js"));
    });
  });
});

const WITHOUT_EVENTS = `data:text/javascript,import fs from "node:fs";
  const { watch } = fs; fs.watch = (folder) => watch(folder, () => {});`;

test.each([
  ["tspc on 6", TS6, [TSPC, "--watch", "--preserveWatchOutput"]],
  ["the command on 6", TS6, [COMMAND, "build", "--watch"]],
  ["the command on 7", TS7, [COMMAND, "build", "--watch"]],
  ["the command on a drive that sends no events", TS7, ["--import", WITHOUT_EVENTS, COMMAND, "build", "--watch"]],
])("%s watches edits, errors and new files", async (_name, toolchain, args) => {
  const folder = toolchain.install()("watch", { ...FILES, "tsconfig.json": tsconfig({ lib: LIB }) });
  const nextBuild = startWatcher(folder, ...args);
  expect(await nextBuild()).toContain("Found 0 errors");
  for (const [edit, expected] of EDITS) {
    writeFiles(folder, edit);
    await nextBuild();
    expect(printed(folder)).toBe(expected);
  }
  writeFiles(folder, {
    "src/new/bad.ts": 'import { Range } from "range-weaver"; export class A { @Range(1, 0) x = 1; }',
  });
  expect(await nextBuild()).toMatch(/bad\.ts.*TS77001[^]*Found 1 error/);
  writeFiles(folder, { "src/max.ts": 'export const MAX: number = "10";' });
  expect(await nextBuild()).toContain("Found 2 errors");
});

test.each([
  ["tspc on 5", TS59, [TSPC]],
  ["tspc -b on 6", TS6, [TSPC, "-b"]],
  ["tspc with ts-patch 4", TS6_PATCH4, [TSPC]],
  ["the command on 6", TS6, BUILD],
  ["the command with -b on 7", TS7, [...BUILD, "-b"]],
])("under --watch, %s has a subclass's error come and go with its base's guard", async (_name, toolchain, command) => {
  const folder = toolchain.install()("watch", { ...FILES, ...SUBCLASS, "tsconfig.json": tsconfig({ lib: LIB }) });
  const nextBuild = startWatcher(folder, ...command, "--watch", "--preserveWatchOutput");
  for (const [edit, isWrong] of [
    [{}, true],
    [{ "src/main.ts": "export {};" }, true],
    [{ "src/gauge.ts": gauge("") }, false],
    [{ "src/gauge.ts": gauge("@Range(0, 5)") }, true],
  ]) {
    writeFiles(folder, edit);
    expect((await nextBuild()).match(/TS\d+|Found \d+/g)).toEqual(isWrong ? ["TS77018", "Found 1"] : ["Found 0"]);
    expect(node(folder, "out/sub.js").status).toBe(isWrong ? 1 : 0);
  }
});

test("tspc forgets an error once it is fixed, though other files were emitted after it", () => {
  const folder = TS6.install()("rebuild", {
    ...FILES,
    "src/gauge.ts": gauge("@Range(7, 0)"),
    "src/unrelated.ts": "export {};",
    "tsconfig.json": tsconfig({ incremental: true, lib: LIB }),
  });
  expect(node(folder, TSPC).output.match(/TS\d+/g)).toEqual(["TS77001"]);
  writeFiles(folder, { "src/gauge.ts": FILES["src/gauge.ts"] });
  expect(succeeded(node(folder, TSPC))).toBe("");
});

test("what a plain tsc wrote says how to be rid of it, and tspc weaves it at the next edit to any file", () => {
  const folder = TS6.install()("rebuild", { ...FILES, "tsconfig.json": tsconfig({ incremental: true, lib: LIB }) });
  succeeded(node(folder, TSC));
  expect(node(folder, "out/main.js").output).toMatch(/docs\/toolchains\.md.*delete the \.tsbuildinfo/);
  writeFiles(folder, { "src/unrelated.ts": "export {};" });
  succeeded(node(folder, TSPC));
  expect(printed(folder)).toBe("10,5");
});

describe.each([TS6, TS7])("the command on $name, beside a plain tsc", (toolchain) => {
  const solution = (options) => ({
    "library/tsconfig.json": tsconfig({ composite: true, lib: LIB }),
    "library/src/max.ts": FILES["src/max.ts"],
    "library/src/gauge.ts": FILES["src/gauge.ts"],
    "tsconfig.json": tsconfig({ lib: LIB, ...options }, { references: [{ path: "library" }] }),
    "src/console.d.ts": FILES["src/console.d.ts"],
    "src/main.ts": FILES["src/main.ts"].replace("./gauge.js", "../library/out/gauge.js"),
  });

  test("weaves what tsc -b takes for up to date, and then writes nothing more", () => {
    const folder = toolchain.install()("references", solution());
    const writtenAt = () => fs.statSync(path.join(folder, "library/out/gauge.js")).mtimeMs;
    for (const flags of [[], ["--force"]]) {
      succeeded(node(folder, TSC, "-b", ...flags));
      succeeded(node(folder, ...BUILD, "-b"));
      expect(printed(folder)).toBe("10,5");
    }
    const before = writtenAt();
    succeeded(node(folder, ...BUILD, "-b"));
    expect(writtenAt()).toBe(before);
  });

  test("leaves a library so that tsc -b on a dependent project does not overwrite it", () => {
    const folder = toolchain.install()("references", solution());
    succeeded(node(folder, ...BUILD, "-p", "library"));
    succeeded(node(folder, TSC, "-b"));
    expect(printed(folder)).toBe("10,5");
  });

  test("builds once under -b --watch for an edit that changes a library's declarations", async () => {
    const folder = toolchain.install()("references", solution());
    const nextBuild = startWatcher(folder, ...BUILD, "-b", "-w");
    await nextBuild();
    writeFiles(folder, { "library/src/max.ts": "export const MAX = 20;" });
    await nextBuild();
    expect(printed(folder)).toBe("20,5");
    await setTimeout(1500);
    writeFiles(folder, { "src/bad.ts": "export const a: string = 1;" });
    expect((await nextBuild()).match(/Found \d+/g)).toEqual(["Found 1"]);
  });

  test("keeps the last good output under noEmitOnError", () => {
    const options = { incremental: true, noEmitOnError: true, lib: LIB };
    const folder = toolchain.install()("rebuild", { ...FILES, "tsconfig.json": tsconfig(options) });
    succeeded(node(folder, ...BUILD));
    writeFiles(folder, { "src/gauge.ts": gauge("@Range(0, 7)"), "src/bad.ts": "export const a: string = 1;" });
    expect([node(folder, ...BUILD).status, printed(folder)]).toEqual([1, "10,5"]);
    writeFiles(folder, { "src/bad.ts": "export {};" });
    expect([node(folder, ...BUILD).status, printed(folder)]).toEqual([0, "10,7"]);
  });

  test("under -b and noEmitOnError, judges a project by declarations that are up to date", () => {
    const folder = toolchain.install()("references", {
      ...solution({ noEmitOnError: true }),
      "library/src/limit.ts": "export const limit = () => 1;",
      "src/a.ts": `import { Range } from "range-weaver"; import { limit } from "../library/out/limit.js";
        export class A { @Range(0, limit) x = 0 }`,
    });
    succeeded(node(folder, ...BUILD, "-b", "library"));
    expect(node(folder, ...BUILD, "-b", ".")).toMatchObject({ status: 1, output: expect.stringContaining("TS77011") });
    expect(fs.existsSync(path.join(folder, "out"))).toBe(false);
    writeFiles(folder, { "library/src/limit.ts": "export const limit = 1;" });
    succeeded(node(folder, ...BUILD, "-b", "."));
    expect(printed(folder)).toBe("10,5");
  });
});

test("the command waits for a listed file that is missing, and builds once when it comes", async () => {
  const folder = TS7.install()("watch", { ...FILES, "tsconfig.json": tsconfig({}, { files: ["src/late.ts"] }) });
  const nextBuild = startWatcher(folder, COMMAND, "build", "--watch");
  expect(await nextBuild()).toContain("Found 1 error");
  await setTimeout(2000);
  writeFiles(folder, { "src/late.ts": "export {};" });
  expect((await nextBuild()).match(/Found \d+/g)).toEqual(["Found 0"]);
});

test("tspc -b builds projects that reference each other", () => {
  const folder = TS6.install()("references", {
    "library/tsconfig.json": tsconfig({ composite: true }),
    "library/src/max.ts": FILES["src/max.ts"],
    "library/src/gauge.ts": FILES["src/gauge.ts"],
    "tsconfig.json": tsconfig({}, { references: [{ path: "library" }] }),
    "src/main.ts": FILES["src/main.ts"].replace("./gauge.js", "../library/out/gauge.js"),
  });
  succeeded(node(folder, TSPC, "-b"));
  expect(printed(folder)).toBe("10,5");
});
