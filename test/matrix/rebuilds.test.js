// After an edit, an incremental or watching build must behave as a clean one does.
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { node, succeeded, writeFiles } from "../support/scratch.js";
import { startWatcher } from "../support/watcher.js";
import { TS59, TS6, TS6_PATCH4, TS7 } from "./toolchains.js";

const gauge = (decorator) => `import { Range } from "range-weaver"; import { MAX } from "./max.js";
  export class Gauge { @Range(-9, MAX) level = 1; ${decorator} other = 1; }`;
const FILES = {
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

describe.each([TS59, TS6, TS6_PATCH4])("tspc on $name", (toolchain) => {
  describe.each([
    ["--incremental", { incremental: true }],
    ["-b", { composite: true }],
  ])("%s", (flag, options) => {
    const layOut = (files) =>
      toolchain.install()("rebuild", { ...FILES, "tsconfig.json": tsconfig(options), ...files });

    test("follows edits to a bound and to a constant that it imports, and repeats an error", () => {
      const folder = layOut();
      for (const [edit, expected] of [[{}, "10,5"], ...EDITS]) {
        writeFiles(folder, edit);
        succeeded(node(folder, TSPC, flag));
        expect(printed(folder)).toBe(expected);
      }
      writeFiles(folder, { "src/gauge.ts": gauge("@Range(7, 0)") });
      for (const { status, output } of [node(folder, TSPC, flag), node(folder, TSPC, flag)]) {
        expect([status !== 0, output]).toEqual([true, expect.stringContaining("TS77001")]);
      }
    });

    test("sees that a new guard makes an unchanged subclass wrong, and that removing it cures that", () => {
      const folder = layOut({
        "src/gauge.ts": gauge(""),
        "src/sub.ts": 'import { Gauge } from "./gauge.js"; export class Sub extends Gauge { other = 2; }',
      });
      succeeded(node(folder, TSPC, flag));
      writeFiles(folder, { "src/gauge.ts": gauge("@Range(0, 5)") });
      for (const { status, output } of [node(folder, TSPC, flag), node(folder, TSPC, flag)]) {
        expect([status !== 0, output.match(/sub\.ts.*TS77018/g)?.length]).toEqual([true, 1]);
      }
      writeFiles(folder, { "src/gauge.ts": gauge("") });
      succeeded(node(folder, TSPC, flag));
      succeeded(node(folder, "out/sub.js"));
    });
  });
});

test.each([
  ["tspc on 6", TS6, [TSPC, "--watch", "--preserveWatchOutput"]],
  ["the command on 6", TS6, [COMMAND, "build", "--watch"]],
  ["the command on 7", TS7, [COMMAND, "build", "--watch"]],
])("%s watches edits, errors and new files", async (_name, toolchain, args) => {
  const folder = toolchain.install()("watch", { ...FILES, "tsconfig.json": tsconfig() });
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
