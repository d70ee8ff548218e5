// What must hold of the output, whatever the construct.
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { casesFor } from "../behaviour/suite.js";
import { BUILDERS, compile, evaluate, load } from "../support/compile.js";
import { node, scratch, succeeded } from "../support/scratch.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const GAUGE = `${IMPORT}export class Gauge {\n  /** Doc. */\n  @Range(0, 10) level = 5;\n}\n`;

test("declarations do not change", () => {
  const options = { declaration: true, useDefineForClassFields: true };
  const declarations = ({ output }) => Object.entries(output).filter(([name]) => name.endsWith(".d.ts"));
  const files = casesFor(["standard", "lowered"]);
  const woven = declarations(compile({ ...files, "gauge.ts": GAUGE }, options));
  expect(woven).toEqual(declarations(compile({ ...files, "gauge.ts": GAUGE }, { ...options, builder: "none" })));
  expect(Object.fromEntries(woven)["gauge.d.ts"]).toContain("level: number");
});

test.each(BUILDERS)("a file without our @Range is emitted byte for byte (%s)", (builder) => {
  const files = {
    "other.ts": 'import { Range } from "./mine.js";\nexport class A { @Range(0, 1) x = 5; }',
    "mine.ts": "export const Range = (..._: number[]) => (..._: unknown[]) => {};",
    "shadowed.ts": `${IMPORT}export type R = typeof Range;\nexport function f(Range: any) { class A { @Range(0, 1) x = 5 } return [A, Range(1)]; }`,
    "dom.ts": "export const range = new Range();",
  };
  const { output, errors } = compile(files, { builder, sourceMap: builder === "nodes" });
  expect([output, errors]).toEqual([compile(files, { builder: "none", sourceMap: builder === "nodes" }).output, []]);
});

test("Range is found through re-exports of any name", () => {
  const { output, errors } = compile({
    "barrel.ts":
      'import { Range } from "range-weaver"; export * from "range-weaver"; export { Range as Within }; export default Range;',
    "outer.ts": 'export * as rules from "./barrel.js"; export { Within } from "./barrel.js";',
    "renamed.ts": 'import { Within } from "./outer.js"; export class A { @Within(0, 1) x = 0 }',
    "nested.ts": 'import { rules } from "./outer.js"; export class A { @rules.Range.returns(0, 1) x() { return 0 } }',
    "default.ts": 'import Limit from "./barrel.js"; export class A { @Limit(0, 1) x = 0 }',
  });
  expect(errors).toEqual([]);
  for (const name of ["renamed.js", "nested.js", "default.js"]) expect(output[name]).toMatch(/(value|result) > 1/);
});

test("type information finds errors across files", () => {
  const { errors } = compile({
    "base.ts": `${GAUGE}export const limit = () => 1, PERCENT = { min: 0, max: 100 }, STRICT = { mode: "throw" } as const;`,
    "middle.ts":
      'import { Gauge } from "./base.js"; export class Middle<T> extends Gauge { declare level: number; tag?: T }',
    "derived.ts": 'import { Middle } from "./middle.js"; export class Derived extends Middle<string> { level = 99 }',
    "forgotten.ts": "export class A { @Range(0, 1) x = 0 }",
    "named.ts": `${IMPORT}import { limit, PERCENT, STRICT } from "./base.js"; class A { @Range(0, limit) x = 0; @Range(PERCENT, STRICT) y = 0 }`,
  });
  expect(errors.map(({ file, code, at }) => `${file} ${code} ${at}`)).toEqual([
    "derived.ts 77018 level",
    "forgotten.ts 77019 Range",
    "named.ts 77011 limit",
    "named.ts 77009 STRICT",
  ]);
});

test.each([
  "class A { @Range(0, 1) good = 1; @Range(1, 0) bad = 1 }",
  "class A { @Range(0, 1) declare x: number }",
  "class A { @Range(0, 1) x = 1 } class B extends A { x = 9 }",
])("output that is emitted despite an error throws: %s", (source) => {
  for (const experimentalDecorators of [false, true]) {
    const { js, errors } = compile(IMPORT + source, { isolated: true, module: "commonjs", experimentalDecorators });
    expect(errors).toHaveLength(1);
    expect(() => evaluate(js)).toThrow(/range-weaver\/transformer/);
  }
});

test("an imported constant is never inlined", () => {
  const { js } = compile({
    "max.ts": "export const MAX = 7351;",
    "main.ts": `${IMPORT}import { MAX } from "./max.js"; class A { @Range(0, MAX) x = 0 }`,
  });
  expect([js.includes("7351"), js.includes('import { MAX } from "./max.js"')]).toEqual([false, true]);
});

test.each(BUILDERS)("directives, type-only names and import-equals survive (%s)", (builder) => {
  const source = `"use client";\nimport { Range, Bounds } from "range-weaver";\nconst B: Bounds = { max: 1 };
    export class A { @Range.param("a", B) run(a: number) { "use server"; return a; } }`;
  const { js } = compile(source, { builder });
  expect(js).toMatch(/^"use client";\n[^]*run\(a\) \{\s+"use server";/);
  expect(js).not.toMatch(/import.*Bounds/);
  const { A } = load('import rw = require("range-weaver"); export class A { @rw.Range(0, 1) x = Number("9") }', {
    builder,
  });
  expect(new A().x).toBe(1);
});

test.each(BUILDERS)("either kind of line ending gives the same output (%s)", (builder) => {
  const files = casesFor(["standard", "lowered"]);
  const windows = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll("\n", "\r\n")]),
  );
  expect(compile(windows, { builder, isolated: true }).output).toEqual(
    compile(files, { builder, isolated: true }).output,
  );
});

test("it works on a tree that another plugin has changed", () => {
  const addMember = (context) => (file) => {
    const { factory } = context;
    const extra = factory.createPropertyDeclaration(
      undefined,
      "extra",
      undefined,
      undefined,
      factory.createNumericLiteral(1),
    );
    const visit = (node) =>
      ts.isClassDeclaration(node)
        ? factory.updateClassDeclaration(node, node.modifiers, node.name, undefined, undefined, [
            extra,
            ...node.members,
          ])
        : ts.visitEachChild(node, visit, context);
    return visit(file);
  };
  const { Gauge } = load(GAUGE, { before: [addMember] });
  expect({ ...Object.assign(new Gauge(), { level: 99 }) }).toEqual({ extra: 1, level: 10 });
});

test("verbose prints a line for each woven member", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  compile(GAUGE, { isolated: true, config: { verbose: true } });
  expect(log.mock.calls.map((call) => call.at(-1))).toEqual([
    "range-weaver: test/virtual/main.ts:4 wove Gauge.level (clamp)",
  ]);
  log.mockRestore();
});

test.each([true, false])(
  "instances keep the engine's fast layout (useDefineForClassFields: %s)",
  (useDefineForClassFields) => {
    const source = `${IMPORT}const other = () => {};
    class Fields { a = 1; @Range(0, 9) b = 1; @other @Range(0, 9) c = 1; @Range(0, 9) d?: number; e = 1 }
    class Point { constructor(@Range(0, 9) public x = 1, @Range(0, 9) public y = 1) {} }
    const isFast = new Function("object", "return %HasFastProperties(object)");
    console.log([Fields, Point].map((Each) => [1, 2, 3].every(() => isFast(new Each()))).join());`;
    const { js } = compile(source, { isolated: true, experimentalDecorators: true, useDefineForClassFields });
    const folder = scratch(`layout ${useDefineForClassFields}`, { "main.js": js });
    expect(succeeded(node(folder, "--allow-natives-syntax", "main.js"))).toBe("true,true\n");
  },
);

test.each(BUILDERS)("an expression thousands of levels deep does not overflow the stack (%s)", (builder) => {
  const { A, text } = load(
    `${GAUGE.replace("Gauge", "A")}export const text = ${Array(6000).fill('"a"').join(" + ")};`,
    { builder },
  );
  expect([Object.assign(new A(), { level: 99 }).level, text.length]).toEqual([10, 6000]);
});

test("integer leaves the kind to bounds of unwritten type", () => {
  const { A } = load(`${IMPORT}const big = BigInt, small = Number;
    export class A {
      @Range(big(0), big(9), { integer: true }) big = big(50);
      @Range(small(0), small(9), { integer: true }) small = small(2.6);
    }`);
  expect({ ...new A() }).toEqual({ big: 9n, small: 3 });
  expect(() => (new A().big = 1)).toThrow("A.big must be");
});
