// Where woven code meets the user's: semicolons that were left out, and blank lines.
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { BUILDERS, compile, load } from "../support/compile.js";

const IMPORT = 'import { Range } from "range-weaver"\n';

test.each(BUILDERS)("code without semicolons or spaces does not run into woven code (%s)", (builder) => {
  const source = `${IMPORT}const other = () => {}
    abstract class A { @Range(0, 1) x?: number; abstract m(): { a: 1 } }
    const settings = {}
    abstract class B { @Range(0, 1) accessor x = 0; abstract n(): void
    }
    class C extends Object { constructor(@Range(0, 1) public x: number) { "use strict"
      super() } }
    class D { @other@Range.param("x", 0, 1) m(x: number) { "use strict"; return x } }
    switch (1) { case 1: class E { @Range(0, 1) x = 9 + 0 } Object.assign(settings, new E()) }
    export const results = [...[A, B].map((Each) => Object.assign(new Each(), { x: 9 }).x), new C(9).x, new D().m(9), settings.x]`;
  expect(load(source, { builder, experimentalDecorators: true }).results).toEqual([1, 1, 1, 1, 1]);
});

const SPACED = `${IMPORT}export class A {\n  @Range(0, 1) accessor x = 0;\n  m() { return "here"; }\n}`;

test("blank lines take the compiler's line ending, and hold no spaces", () => {
  const { js } = compile(SPACED, { isolated: true, newLine: "crlf" });
  expect(js).toContain("#x = 0;\r\n\r\n    m()");
  expect(js).not.toMatch(/[^\r]\n| \r/);
});

test("the source map counts them", () => {
  const { js, output } = compile(SPACED, { isolated: true, sourceMap: true });
  const lines = js.split("\n");
  const line = lines.findIndex((each) => each.includes('"here"'));
  const place = { line: line + 1, column: lines[line].indexOf('"here"') };
  expect(originalPositionFor(new TraceMap(output["main.js.map"]), place).line).toBe(4);
});
