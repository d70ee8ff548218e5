// Range through barrel files, in hosts that have no type checker.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { scratch, writeFiles } from "../support/scratch.js";

const require = createRequire(import.meta.url);
const { Weaver } = require("../../dist/cjs/transformer/hosts/text/weaver.js");
const { lint } = require("../../dist/cjs/transformer/hosts/linters/findings.js");

const BARREL = 'export { Range } from "range-weaver";';
const USES_US = { dependencies: { "range-weaver": "*" } };

const folder = scratch("re-exports", {
  "base.json": '{ /* a comment */ "compilerOptions": { "paths": { "@/*": ["./src/*"], }, }, }',
  "tsconfig.json": { extends: "./base" },
  "package.json": { imports: { "#lib/*": "./src/*.ts" } },
  "src/named.ts": BARREL,
  "src/star/index.ts": 'export * from "../cycle.js"; export * from "range-weaver"',
  "src/cycle.ts": 'export * from "./star";',
  "src/renamed.mts": `import {
      check, // don't
      Range as R,
    } from 'range-weaver'
    export { R as Within, check }
    export default R
    export * as rules from "./named"`,
  "src/property.ts": 'import * as all from "range-weaver"; export default all.Range;',
  "src/own.ts": `// ${BARREL}\n/*\n${BARREL}\n*/ export * from "range-weaver"; export function Range() {}`,
  "src/other.ts": 'export { check as Range } from "range-weaver";',
  "src/type.ts": 'export type { Range } from "range-weaver"; export { type Range as R } from "range-weaver";',
  "node_modules/@acme/built/package.json": { ...USES_US, exports: { "./rules": { require: "./dist/rules.js" } } },
  "node_modules/@acme/built/dist/rules.js": 'exports.Within = require("range-weaver").Range;',
  "node_modules/@acme/built/dist/rules.d.ts": 'export { Range as Within } from "range-weaver";',
  "node_modules/outer/package.json": { main: "lib" },
  "node_modules/outer/lib/index.js": 'export { Within as Range } from "@acme/built/rules";',
  "node_modules/foreign/package.json": {},
  "node_modules/foreign/index.js": "export const Range = () => () => {};",
});
const FILE = path.join(folder, "src/main.ts");
const using = (imports, name = "Range") => `import ${imports};\nexport class A { @${name}(0, 7351) x = 1 }`;
const woven = (text) => new Weaver().weave(text, FILE).output?.code;

test.each([
  ['{ Range } from "./named"'],
  ['{ Range as R } from "./named.js"', "R"],
  ['{ Range } from "./named.ts"'],
  ['{ Range } from "./cycle"'],
  ['* as lib from "./star"', "lib.Range"],
  ['lib = require("./named")', "lib.Range"],
  ['{ Within } from "./renamed.mjs"', "Within"],
  ['Limit, { check } from "./renamed.mjs"', "Limit"],
  ['Limit from "./property"', "Limit"],
  ['{ rules } from "./renamed.mjs"', "rules.Range"],
  ['{ Range } from "@/named"'],
  ['{ Range } from "#lib/named"'],
  ['{ Within } from "@acme/built/rules"', "Within"],
  ['{ Range } from "outer"'],
])("import %s is woven", (imports, name) => {
  expect(woven(using(imports, name))).toMatch(/^(?![^]*\(0, 7351\) x)[^]*> 7351/);
});

test.each([
  ['{ Range } from "./own"'],
  ['{ Range } from "./other"'],
  ['{ Range } from "./type"'],
  ['{ R } from "./type"', "R"],
  ['{ Missing } from "./cycle"', "Missing"],
  ['{ Range } from "foreign"'],
  ['{ Range } from "./nowhere"'],
  ['{ Range } from "\\0virtual"'],
])("import %s is left alone", (imports, name) => {
  expect(woven(using(imports, name))).toBeUndefined();
});

test("a variant is woven, and a local name that hides the import is not", () => {
  const imports = 'import { Range } from "./named";';
  expect(woven(`${imports} class A { @Range.returns(0, 7351) m() { return 1 } }`)).not.toContain("@Range");
  expect(woven(`${imports} (Range) => class { @Range(0, 1) x = 1 }`)).toBeUndefined();
});

test("an edit to the barrel is seen", () => {
  const text = using('{ Range } from "./edited"');
  writeFiles(folder, { "src/edited.ts": "export const Range = 1;" });
  expect(woven(text)).toBeUndefined();
  fs.writeFileSync(path.join(folder, "src/edited.ts"), BARREL);
  expect(woven(text)).toContain("> 7351");
});

test("builds and linters report its errors", () => {
  const text = using('{ Range } from "./named"').replace("0, 7351", "9, 0");
  const found = [...new Weaver().weave(text, FILE).errors, ...lint(text, FILE, undefined)];
  expect(found.map(({ code }) => code)).toEqual([77001, 77001]);
});
