// Some hosts rest on parts of other tools that are not public. Where one is gone, a line says which.
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import { node, scratch } from "../support/scratch.js";

const require = createRequire(import.meta.url);
const host = (file) => require(`../../dist/cjs/transformer/hosts/${file}.js`);
const naming = (part) => new RegExp(`^range-weaver relies on ${part}, which this version of [\\w-]+ lacks\\.[^\\n]*$`);

test("the mark of a language service's files", () => {
  const { requireServiceMark } = host("runners/language-service");
  const unmarked = { ...ts, createLanguageServiceSourceFile: (name) => ts.createSourceFile(name, "", 99) };
  expect(() => requireServiceMark(ts)).not.toThrow();
  expect(() => requireServiceMark(unmarked)).toThrow(naming("SourceFile.scriptSnapshot"));
});

test("ts-jest's compiler", () => {
  expect(() => require("range-weaver/transformer").factory({ configSet: {} })).toThrow(
    naming("configSet.compilerModule"),
  );
});

test("Node's loader of CommonJS", () => {
  const script = `
    const { weaveRequiredFiles } = require("./node_modules/range-weaver/dist/cjs/transformer/hosts/runners/node-requires.js");
    delete require("node:module").prototype._compile;
    try { weaveRequiredFiles(); } catch (error) { process.stdout.write(error.message); }`;
  expect(node(scratch("no _compile", { "main.cjs": script }), "main.cjs").output).toMatch(
    naming("Module.prototype._compile"),
  );
});

test("Bun's start of a process", () => {
  const script = `
    const { withVisiblePipes } = require("./node_modules/range-weaver/dist/cjs/transformer/hosts/text/bun-pipes.js");
    process.versions.bun = "9.0.0";
    delete require("node:child_process").ChildProcess.prototype.spawn;
    try { withVisiblePipes(() => {}); } catch (error) { process.stdout.write(error.message); }`;
  expect(node(scratch("no spawn", { "main.cjs": script }), "main.cjs").output).toMatch(
    naming("ChildProcess.prototype.spawn"),
  );
});

test.each([
  ["7.0.9", "unstable/sync"],
  ["7.9.0", "sync"],
])("the API of TypeScript %s", (version, entry) => {
  const exports = { "./package.json": "./package.json" };
  const folder = scratch(`no API ${version}`, { "node_modules/typescript/package.json": { version, exports } });
  expect(() => host("compilers/load").loadCompiler(folder)).toThrow(naming(`"typescript/${entry}"`));
});

test("a TypeScript that is too old is answered with the newest", () => {
  const folder = scratch("too old", { "node_modules/typescript/package.json": { version: "5.4.5" } });
  expect(() => host("compilers/load").loadCompiler(folder)).toThrow("5.4.5. Run: npm install -D typescript@latest");
});
