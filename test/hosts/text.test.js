// What bundlers and runners share, without installing any of them.
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { casesFor } from "../behaviour/suite.js";
import { evaluate } from "../support/compile.js";
import { scratch } from "../support/scratch.js";

const require = createRequire(import.meta.url);
const { Weaver } = require("../../dist/cjs/transformer/hosts/text/weaver.js");
const esbuildPlugin = require("range-weaver/esbuild");

const IMPORT = 'import { Range } from "range-weaver"\n';
const FILE = path.join(import.meta.dirname, "virtual.ts");
const WARNED = `${IMPORT}export class A { @Range(0, 1) x = 5 }`;
const run = (code) => evaluate(ts.transpile(code, { module: "commonjs", target: "es2022" }));

describe("woven text keeps the user's lines", () => {
  const linesWith = (text, pattern) => text.split("\n").flatMap((line, index) => (pattern.test(line) ? [index] : []));

  test("in every behaviour case", () => {
    const cases = Object.values(casesFor(["standard", "legacy", "define", "assign", "lowered"]));
    const woven = cases.map((text) => new Weaver().weave(text, FILE).output?.code ?? text);
    const placesIn = (texts) => texts.map((text) => linesWith(text, /^\s*;?\s*assert\./));
    expect(placesIn(cases).flat().length).toBeGreaterThan(100);
    expect(placesIn(woven)).toEqual(placesIn(cases));
  });

  test.each([
    ["options over several lines", '{\n  label:\n    "a",\n}', "a"],
    ["statements without semicolons", '{ label: (() => {\n const a = "a"\n return a\n })() }', "a"],
    ["a comment", '{ label: [ // why\n"a"].join() }', "a"],
    ["a template with a line break", "{ label: `a,\n(b)` }", "a,\n(b)"],
    ["a string with a line continued", '{ label: "a,\\\n b" }', "a, b"],
  ])("after %s, whose meaning stays", (_name, options, label) => {
    const source = `import { Range, check } from "range-weaver"\nconst open = 1\nclass A {\n  @Range(0, 1, ${options})
      x = open\n  m() { return "here" }\n}\nexport const { message } = check(A, "x", 2)`;
    const { code } = new Weaver().weave(source, FILE).output;
    expect(linesWith(code, /"here"/)).toEqual(linesWith(source, /"here"/));
    expect(run(code).message).toBe(`${label} must be between 0 and 1`);
  });
});

test("a warning is given once for each state of a file and each build, and an error every time", () => {
  const [weaver, strict] = [new Weaver(), new Weaver({ warningsAsErrors: true })];
  const warnings = (text) => weaver.weave(text, FILE).warnings.length;
  expect([WARNED, WARNED, `${WARNED}\n`, "", `${WARNED}\n`].map(warnings)).toEqual([1, 0, 1, 0, 1]);
  weaver.startBuild();
  expect(warnings(`${WARNED}\n`)).toBe(1);
  expect([WARNED, WARNED].map((text) => strict.weave(text, FILE).errors.length)).toEqual([1, 1]);
});

describe("input that is already compiled", () => {
  const source = `${IMPORT}\nexport class A {\n  @Range(0, 1) x = 1;\n  @Range(0, 1) y = 1;\n}`;
  const found = (text, fileName) => new Weaver().weave(text, fileName).errors.map(({ code, line }) => [code, line]);
  const compiled = (text, options) => ts.transpile(text, { target: "es2022", module: "esnext", ...options });

  test.each([true, false])("is one error at the user's decorator, with experimentalDecorators: %s", (legacy) => {
    const file = path.join(scratch(`compiled ${legacy}`, { "a.ts": source }), "a.ts");
    expect(found(compiled(source, { experimentalDecorators: legacy }), file)).toEqual([[77150, 4]]);
  });

  test("is found in a compiler's output on disk too", () => {
    const text = compiled(source, { experimentalDecorators: true });
    const line = text.split("\n").findIndex((each) => each.includes("Range(0")) + 1;
    expect(found(text, path.join(scratch("compiled on disk", { "a.js": text }), "a.js"))).toEqual([[77150, line]]);
  });

  test("is not blamed for a call that the user wrote", () => {
    expect(found(`${IMPORT}const Percent = Range(0, 100);`, FILE)).toEqual([[77017, 2]]);
  });
});

describe("the esbuild plugin", () => {
  async function bundled(files, options) {
    const absWorkingDir = scratch("esbuild plugin", files);
    const settings = {
      entryPoints: [Object.keys(files)[0]],
      bundle: true,
      packages: "external",
      format: "esm",
      target: "es2022",
    };
    const { outputFiles } = await build({
      ...settings,
      absWorkingDir,
      write: false,
      plugins: [esbuildPlugin()],
      ...options,
    });
    return run(outputFiles[0].text);
  }
  const GAUGE = `${IMPORT}class A { @Range(0, 1) x = Number("9") }`;

  test.each([
    [".js", "jsx"],
    [".ts", "tsx"],
    [".view", "tsx"],
  ])("reads %s as %s where the user says so", async (extension, loader) => {
    const source = `const h = (tag, props) => props?.x;\nconst text = <p>/*</p>;\n${GAUGE}\nexport const shown = <p x={new A().x} />;`;
    expect(
      await bundled(
        { [`a${extension}`]: source },
        { loader: { [extension]: loader }, jsxFactory: "h", tsconfigRaw: {} },
      ),
    ).toEqual({ shown: 1 });
  });

  test("leaves a file alone that is loaded as text", async () => {
    const files = { "a.ts": 'export { default as text } from "./b.sample.ts";', "b.sample.ts": GAUGE };
    expect(await bundled(files, { loader: { ".sample.ts": "text" } })).toEqual({ text: GAUGE });
  });
});
