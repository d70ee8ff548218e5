// The command, tspc and the Nest CLI's plugin rest on parts of other tools that are not public. Where one is gone, a
// line says which.
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { node, root, scratch } from "../support/scratch.js";

const plugin = createRequire(import.meta.url)("range-weaver/transformer");
const COMMAND = path.join(root, "dist/cjs/transformer/entries/command.cjs");

function programWith(options) {
  const source = 'import { Range } from "range-weaver"; export class A { @Range(1, 0) x = 1 }';
  const host = { ...ts.createCompilerHost({}), getSourceFile: (name) => ts.createSourceFile(name, source, 99) };
  return ts.createProgram(["a.ts"], { noLib: true, noResolve: true, types: [], ...options }, host);
}

function warnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([, line]) => line);
}

const naming = (part) => [expect.stringMatching(new RegExp(`^range-weaver: this [^\\n]*${part}[^\\n]*$`))];
const EXTRAS = { ts, addDiagnostic() {}, removeDiagnostic() {}, diagnostics: [] };

test("ts-patch's library, where a build may skip files", () => {
  const printed = warnings();
  plugin(programWith({}), {}, EXTRAS);
  plugin(programWith({ incremental: true }), {}, { ...EXTRAS, library: "tsc" });
  expect(printed()).toEqual([]);
  for (const options of [{ incremental: true }, { watch: true }]) plugin(programWith(options), {}, EXTRAS);
  expect(printed()).toEqual(naming('"library"'));
});

test("ts-patch's originalEmit, under --watch", () => {
  const printed = warnings();
  plugin(programWith({ watch: true }), {}, { ...EXTRAS, library: "tsc" });
  expect(printed()).toEqual(naming('"originalEmit"'));
});

test("the Nest CLI's call of program.emit, without which an error is thrown", () => {
  const printed = warnings();
  const emitWith = (program, emit) => {
    const before = [plugin.before({}, program)];
    return (emit ?? program.emit)(undefined, () => {}, undefined, false, { before });
  };
  expect(emitWith(programWith({})).diagnostics).toMatchObject([{ code: 77001 }]);
  expect(printed()).toEqual([]);

  const program = programWith({});
  expect(() => emitWith(program, program.emit)).toThrow("TS77001");
  expect(printed()).toEqual(naming("program.emit"));
});

const NATIVE = { version: "7.9.0", exports: { "./package.json": "./package.json", "./*": "./index.js" } };

test.each([
  [{ "package.json": { version: "6.9.0" } }, /relies on executeCommandLine, which this version of TypeScript lacks/],
  [{ "package.json": NATIVE }, /relies on lib\/getExePath\.js, which this version of TypeScript lacks/],
  [
    { "package.json": NATIVE, "lib/getExePath.js": 'exports.default = () => { throw new Error("No binary."); };' },
    /cannot run tsc: No binary/,
  ],
])("the command's way to run tsc: %j", (files, message) => {
  const installed = Object.entries({ "index.js": "", ...files });
  const folder = scratch(
    "no tsc",
    Object.fromEntries(installed.map(([name, text]) => [`node_modules/typescript/${name}`, text])),
  );
  const { status, output } = node(folder, COMMAND, "build");
  expect([status, output.split("\n")]).toEqual([1, [expect.stringMatching(message), ""]]);
});
