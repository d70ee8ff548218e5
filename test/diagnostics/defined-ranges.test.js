import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { expectMarks } from "./marks.js";

const IMPORT = 'import { defineRange, Range } from "range-weaver";\n';
const expectMarksIn = (source) => expectMarks({ "main.ts": IMPORT + source }, { isolated: true });

test("options that do not go together", () => {
  expectMarksIn(`class A {
    @Range(0, null, { wrap: true }) a?: number; // 77029
    @Range(0, Infinity, { wrap: true }) b?: number; // 77029
    @Range(0, 9, { wrap: true, mode: "validate" }) c?: number; // 77029
    @Range(0, 9, { wrap: true, exclusiveMax: true }) d?: number; // 77029
    @Range(0, 9, { wrap: true, length: true }) e?: string; // 77029
    @Range("a", "z", { wrap: true }) f?: string; // 77022
    @Range(5, 5, { wrap: true }) g?: number; // 77002
    @Range(0, 2.5, { wrap: true, integer: true }) h?: number; // 77030
    @Range(0.1, 0.4, { wrap: true, step: 0.1 }) i?: number;
    @Range(0, 9, { length: true }) j?: string; // 77007
    @Range(0, 9, { length: true, integer: true, mode: "throw" }) k?: string; // 77029
    @Range("a", "z", { length: true, mode: "throw" }) l?: string; // 77003
    @Range(0, 9, { length: true, each: true, mode: "throw" }) m?: number[]; // 77031
    @Range(1, 9, { length: true, mode: "throw" }) n: number[] = []; // 77012
    @Range(1, 2, { length: true, mode: "throw" }) o = "abc"; // 77012
    @Range(0, 9, { stepBase: 1 }) p?: number; // 77029
    @Range(0n, 9n, { step: 2, stepBase: 0.5 }) q?: bigint; // 77029
    @Range(0, 9, { step: 2, stepBase: Number("1") }) r?: number; // 77010
    @Range(1, 9, { step: 2 }) s?: number; // 77115
    @Range(1, 9, { step: 2, stepBase: 0 }) t?: number;
    @Range(0, () => 9, { wrap: true }) v = -1;
    @Range(-Infinity, 9, { step: 2 }) u?: number;
    @Range(0, 9, { length: true, mode: "throw" }) w = new Set<string>(); // 77031
    @Range(0, 9, { length: true, mode: "throw" }) x?: Map<string, number>; // 77031
    @Range(0, 9, { length: true, mode: "throw" }) y?: Set<string>[];
  }`);
});

test("a range of this file gets the errors that literals get, where it is used", () => {
  expectMarksIn(`
    const Share = defineRange(0, 1, { exclusiveMin: true, label: "Share" });
    const Crossed = defineRange(9, 0);
    const Port = defineRange({ min: 1, max: 65535 }, { mode: "throw" });
    const Computed = defineRange(0, 1, { exclusiveMin: Boolean(1) });
    const STRICT = { mode: "throw" } as const;
    class A {
      @Range(Share) a = 1; // 77007
      @Range(Share, { mode: "throw" }) b = 1;
      @Range(Crossed) c = 1; // 77001
      @Range(Port) d = 0; // 77012
      @Range(Port) e = "80"; // 77005
      @Range(Port, { exclusiveMax: true }) f = 80;
      @Range(Computed) g = 1;
      @Range(Port, STRICT) h = 80; // 77009
    }`);
});

test("a plain bounds object with keys that are ignored, and the errors that only a defined range would escape", () => {
  expectMarks({
    "shared.ts": `import { defineRange } from "range-weaver";
      export const PORT = { min: 1, max: 9, mode: "throw" }, SHARE = { Min: 0, max: 1 }, ROW = { min: 0, label: "x" };
      export const Port = defineRange(1, 9, { mode: "throw" });
      export class Simulation { min = 0; step() {} }`,
    "main.ts": `${IMPORT} import { PORT, Port, ROW, SHARE, Simulation } from "./shared.js";
      class A {
        @Range(PORT) a = 1; // 77113
        @Range(SHARE) b = 1; // 77114
        @Range(ROW) c = 1;
        @Range(new Simulation()) d = 1;
      }
      class B {
        @Range(ROW, { exclusiveMin: true }) a = 1; // 77007
        @Range(ROW) b: number[] = []; // 77006
        @Range(Port, { exclusiveMin: true }) c = 2;
      }`,
  });
  expectMarksIn(`const FROZEN = Object.freeze({ min: 0, integer: true }), WIDER = { ...FROZEN, max: 9 };
    const Wider = defineRange(WIDER), Whole = defineRange({ min: Number("0") }, { integer: true });
    class A {
      @Range(Wider) e = 1; // 77113
      @Range(Whole) f = 1;
      @Range(FROZEN) a = 1; // 77113
      @Range(WIDER) b = 1; // 77113
      @Range({ min: 0, max: 9, step: 1 }) c = 1; // 77113
      @Range({ min: 0, max: 9, maximum: 5 }) d = 1;
    }`);
});

test.each([
  ['class A { @Range(0, 360, { mode: "wrap" }) x = 1 }', "Write { wrap: true }"],
  ['class A { @Range(1, 20) name = "abc" }', '{ length: true, mode: "throw" }'],
  ["class A { @Range(0) x = 1 }", "@Range(0, null) for a lower bound alone"],
  ["class A { @Range(1, 101, { step: 2, stepBase: 0 }) x = 3 }", "is not a multiple of 2 and will be clamped to 4"],
  ["class A { @Range(0, 360, { wrap: true }) x = 360 }", "will be wrapped to 0"],
  ["@Range(0, 1) function f() {}", "Percent.assert(x)"],
  ['@Range.param("x", 0, 1) export function f(x: number) {}', "Percent.assert(x)"],
  ["function f(@Range(0, 1) x: number) {}", "Percent.assert(x)"],
  ["const f = (a: number, @Range(0, 1) x: number) => x;", "Percent.assert(x)"],
  ["const f = (@Range(0, 1) x: number) => x;", "Percent.assert(x)"],
  ["@Range(0, 1) let x = 1;", "Percent.assert(x)"],
  ["class A { run() { @Range(0, 1) let x = 1; } }", "Percent.assert(x)"],
  ["const Percent = Range(0, 100);", "defineRange(0, 100)"],
])("%s is told what to write", (source, advice) => {
  const { errors, warnings } = compile(IMPORT + source, { isolated: true });
  expect([...errors.map(({ message }) => message), ...warnings]).toEqual([expect.stringContaining(advice)]);
});
