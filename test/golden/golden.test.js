// Each input in cases/ stands beside the JavaScript that it emits and what that prints; each one in errors/ beside
// its diagnostics. The text builder's output is in cases/text/, as `range-weaver show` prints it, and in
// cases/bundler/, as bundlers and runners get it: on the input's own lines. `npm run test:update` rewrites them all.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { node, read, scratch, succeeded } from "../support/scratch.js";

const built = (file) => createRequire(import.meta.url)(`../../dist/cjs/transformer/${file}`);
const { buildText } = built("builders/text.js");
const { indented } = built("hosts/command/indent.js");
const { semanticsOf } = built("hosts/compilers/classic.js");
const { Tree } = built("tree/tree.js");
const { weave } = built("weave.js");

const parse = (text) => new Tree(ts.createSourceFile("main.ts", text, ts.ScriptTarget.Latest, true), ts.SyntaxKind);

function wovenText(source, semantics, layout) {
  const tree = parse(source);
  return buildText(tree, weave(tree, semantics).edits, layout).code;
}

const STRAY_SEMICOLON = /^\s*;|[;{]\s*;/m;
/** A long line, a numbered name and a bare boolean argument. */
const HARD_TO_READ = /^.{200}|\b\w+(Rule|Slot|Field|Guard|Class)\d|, (true|false)\)/m;

function inputsIn(name) {
  const folder = path.join(import.meta.dirname, name);
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => {
      const source = read(folder, file);
      const options = JSON.parse(/^\/\/ options: (.*)/.exec(source)?.[1] ?? "{}");
      return { name: path.basename(file, ".ts"), source, options, stem: path.join(folder, path.basename(file, ".ts")) };
    });
}

test.each(inputsIn("cases"))("emits $name", async ({ name, source, options, stem }) => {
  const { js, errors, warnings, typeErrors } = compile(source, { ...options, check: true });
  expect([...errors, ...warnings, ...typeErrors]).toEqual([]);
  await expect(js).toMatchFileSnapshot(`${stem}.js`);

  const fromText = compile(source, { ...options, builder: "blind text", isolated: true }).js;
  const type = options.module === "commonjs" ? "commonjs" : "module";
  const folder = scratch(`golden ${name}`, { "nodes.js": js, "text.js": fromText, "package.json": { type } });
  const printed = succeeded(node(folder, "nodes.js"));
  await expect(printed).toMatchFileSnapshot(`${stem}.txt`);
  expect(succeeded(node(folder, "text.js"))).toBe(printed);
});

test.each(inputsIn("cases"))("weaves $name as text", async ({ name, source, options, stem }) => {
  const compilerOptions = ts.convertCompilerOptionsFromJson({ target: "es2022", ...options }, ".").options;
  const shown = indented(parse(wovenText(source, semanticsOf(compilerOptions, ts))), source);
  const forBundlers = wovenText(source, {}, { keepLines: true });
  await expect(shown).toMatchFileSnapshot(path.join(stem, `../text/${name}.ts`));
  await expect(forBundlers).toMatchFileSnapshot(path.join(stem, `../bundler/${name}.ts`));
  expect(shown).not.toMatch(HARD_TO_READ);
  expect(shown + forBundlers).not.toMatch(STRAY_SEMICOLON);
});

test.each([true, false])("a class with one guarded field is 16 lines (useDefineForClassFields: %s)", (defines) => {
  const source = 'import { Range } from "range-weaver";\nexport class Gauge { @Range(0, 10) operatingPressure = 5; }';
  const { js } = compile(source, { isolated: true, useDefineForClassFields: defines });
  expect(js.split("\n").filter(Boolean).length).toBeLessThanOrEqual(16);
});

test("long names make no line of 200 characters", () => {
  const source = `import { Range } from "range-weaver";
    export class Oven { @Range(0, (self) => self.limit, { step: 0.5 }) targetOperatingTemperature = 5; }`;
  expect(compile(source, { isolated: true }).js).not.toMatch(HARD_TO_READ);
});

test.each(inputsIn("errors"))("reports $name", async ({ source, options, stem }) => {
  const { errors, warnings } = compile(source, options);
  const lines = errors.map(
    ({ line, column, code, message, at }) => `main.ts(${line},${column}): error TS${code}: ${message}\n    at: ${at}`,
  );
  await expect([...lines, ...warnings].join("\n") + "\n").toMatchFileSnapshot(`${stem}.txt`);
});
