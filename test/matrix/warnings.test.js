// Warnings under tspc and the command: how often they are printed, and when they fail the build.
import { describe, expect, test } from "vitest";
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
});

test("the command takes --warningsAsErrors", () => {
  const folder = TS7.install()("warnings", { "tsconfig.json": tsconfig(), "src/gauge.ts": CLAMPED });
  const { status, stdout } = node(folder, COMMAND, "build", "--warningsAsErrors", "--noEmit");
  expect([status, diagnosticsIn(stdout)]).toEqual([2, ["src/gauge.ts error TS77101"]]);
});
