// Warnings under tspc and the command: how often they are printed, and when they fail the build.
import { describe, expect, test } from "vitest";
import { marksIn, marksPrinted } from "../diagnostics/marks.js";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { node, succeeded } from "../support/scratch.js";
import { TS6, TS7 } from "./toolchains.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const CLAMPED = `${IMPORT}export class Gauge { @Range(0, 10) level = 99 }\nconsole.log(new Gauge().level);`;
const diagnosticsIn = (output) => output.match(/^.*TS\d+/gm)?.map((line) => line.replace(/\(.*\):/, ""));

describe.each([
  ["tspc", TS6, [TSPC]],
  ["the command on 6", TS6, [COMMAND, "build"]],
  ["the command on 7", TS7, [COMMAND, "build"]],
])("%s", (_name, toolchain, command) => {
  const layOut = (files) => toolchain.install()("warnings", files);

  test("takes warningsAsErrors from a tsconfig that is extended, and still weaves", () => {
    const folder = layOut({
      "base.json": tsconfig({ plugins: [{ transform: "range-weaver/transformer", warningsAsErrors: true }] }),
      "tsconfig.json": { extends: "./base", compilerOptions: { incremental: true } },
      "src/gauge.ts": CLAMPED,
    });
    for (const { status, output } of [node(folder, ...command), node(folder, ...command)])
      expect([status !== 0, diagnosticsIn(output)]).toEqual([true, ["src/gauge.ts error TS77101"]]);
    expect(succeeded(node(folder, "out/gauge.js"))).toBe("10\n");
  });

  test("warns once about a file that two projects share", () => {
    const folder = layOut({
      "a.json": tsconfig({ declaration: true }),
      "b.json": tsconfig({ outDir: "other" }),
      "src/gauge.ts": CLAMPED,
    });
    const output = succeeded(node(folder, ...command, "-b", "a.json", "b.json"));
    expect(diagnosticsIn(output)).toEqual(["src/gauge.ts warning TS77101"]);
    for (const out of ["out", "other"]) expect(succeeded(node(folder, `${out}/gauge.js`))).toBe("10\n");
  });

  test("warns about a subclass that drops the guard of a project two references away", () => {
    const folder = layOut({
      "base/tsconfig.json": tsconfig({ composite: true, declarationDir: "types" }),
      "base/src/gauge.mts": `\ufeff${IMPORT}export class Gauge { @Range(0, 10) level = 5 }`,
      "middle/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../base" }] }),
      "middle/src/dial.ts": 'import { Gauge } from "../../base/src/gauge.mjs"; export class Dial extends Gauge {}',
      "tsconfig.json": tsconfig({}, { references: [{ path: "middle/tsconfig.json" }] }),
      "src/sub.ts": 'import { Dial } from "../middle/out/dial.js"; export class Sub extends Dial { level = 99 }',
    });
    expect(succeeded(node(folder, ...command, "-b"))).toMatch(/^src\/sub\.ts.* warning TS771\d+: .*"level".*\n$/);
  });

  test("follows re-exports, names in brackets and overrides", () => {
    const BASE = 'import { Gauge } from "../base/out/gauge.js";\n';
    const sources = {
      "base/src/barrel.ts": 'export { Range } from "range-weaver";',
      "base/src/gauge.ts": `import { Range } from "./barrel.js";
        export class Gauge { protected cap = 1; top() { return 9; } @Range(0, (self) => self.top()) level?: number; }`,
      "src/quiet.ts": "export default (base: new () => object) => class extends base { level = 1; };",
      "src/barrel.ts": 'export { default as Hush } from "./quiet.js";',
      "src/mixed.ts": `${BASE}import { Hush } from "./barrel.js"; Hush(Gauge); // 77108`,
      "src/named.ts": `${BASE}const KEY = "level"; class A extends Gauge { [KEY] = 99; } // 77107`,
      "src/told.ts": `${BASE}${IMPORT}class A extends Gauge { @Range(0, (self) => self.cap) x?: number; }`,
      "src/heir.ts": `${BASE}class A extends Gauge { private most = 5; top() { return this.most; } } // 77112`,
    };
    const folder = layOut({
      ...sources,
      "base/tsconfig.json": tsconfig({ composite: true }),
      "tsconfig.json": tsconfig({}, { references: [{ path: "base" }] }),
    });
    expect(marksPrinted(succeeded(node(folder, ...command, "-b")))).toEqual(marksIn(sources));
  });
});

test("the command takes --warningsAsErrors", () => {
  const folder = TS7.install()("warnings", { "tsconfig.json": tsconfig(), "src/gauge.ts": CLAMPED });
  const { status, stdout } = node(folder, COMMAND, "build", "--warningsAsErrors", "--noEmit");
  expect([status, diagnosticsIn(stdout)]).toEqual([2, ["src/gauge.ts error TS77101"]]);
});
