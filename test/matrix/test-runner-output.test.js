// Jest and Vitest show and compare a guarded object as a plain one.
import { describe, expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { read, run, succeeded } from "../support/scratch.js";
import { earlier, newest } from "./libraries/sets.js";

const MODEL = 'import { Range } from "range-weaver"; export class Gauge { name = "a"; @Range(0, 10) level = 5; }';
const VITEST = ["../node_modules/vitest/vitest.mjs", "run", "--globals", "--root", "."];
const JEST = ["../node_modules/jest/bin/jest.js", "--ci", "--no-watchman", "--rootDir", "."];

describe.each([true, false])("useDefineForClassFields %s", (useDefineForClassFields) => {
  const built = (source) => compile(source, { isolated: true, module: "commonjs", useDefineForClassFields }).js;

  test.each([
    ["Vitest 4", earlier, VITEST],
    ["Vitest 5", newest, VITEST],
    ["Jest", newest, JEST],
  ])("%s", (_name, set, command) => {
    const folder = set.install()("runner output", {
      "package.json": { jest: { transform: {} } },
      "woven.cjs": built(MODEL),
      "plain.cjs": built(MODEL.replace("@Range(0, 10)", "")),
      "shown.spec.js": read(import.meta.dirname, "libraries/runners.spec.cjs"),
    });
    expect(succeeded(run(folder, set.node(), ...command))).toMatch(/Tests:? +7 passed/);
  });
});
