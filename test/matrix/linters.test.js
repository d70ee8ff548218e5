// range-weaver/eslint from the packed project, under the real linters.
import path from "node:path";
import { expect, test } from "vitest";
import { IMPORT } from "../diagnostics/marks.js";
import { ACROSS_FILES, EXAMPLES, inSource, printedBy } from "../editor/mistakes.js";
import { COMMAND, consumer, TSPC, tsconfig } from "../support/consumer.js";
import { read, run, succeeded, writeFiles } from "../support/scratch.js";

const withEslint = () =>
  consumer([
    "typescript@6.0.3",
    "ts-patch@3.3.0",
    "eslint@10.17.0",
    "typescript-eslint@8.76.0",
    "vue-eslint-parser@10.5.1",
  ]);
const withOxlint = () => consumer(["typescript@7.1.2", "oxlint@1.98.0"]);

const ONE_FILE = {
  ...Object.fromEntries(Object.entries(EXAMPLES).filter(([, text]) => text.startsWith(IMPORT))),
  "ignored.ts": `${IMPORT}class A {\n  // range-weaver-ignore\n  @Range(0, 1) x = 5;\n}`,
  "odd.tsx": `\ufeff${IMPORT}// é😀\r\nclass A { @Range(0, 1) "{{text}}" = 5; }`,
};
const CROSSED = `${IMPORT}export class A { @Range(9, 0) x = 1; }\n`;
const COMPONENT = `<template><p>@Range(1, 0)</p></template>\n<script lang="ts">\n${CROSSED}</script>\n`;

/** The first block of the docs page in this language that holds `word`. */
const documented = (word) =>
  [...read(import.meta.dirname, "../../docs/editor.md").matchAll(/^```\w+\n([^]*?)^```/gm)].find(([, code]) =>
    code.includes(word),
  )[1];

const asPrinted = (file, line, column, severity, message) => `${file}(${line},${column}): ${severity} ${message}`;

function eslint(folder) {
  const { stdout, output } = run(folder, "../node_modules/.bin/eslint", "--format", "json", "src");
  expect(stdout, output).toMatch(/^\[/);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, severity, message, suggestions }) => ({
      printed: asPrinted(path.relative(folder, filePath), line, column, severity === 2 ? "error" : "warning", message),
      suggestions,
    })),
  );
}
const printedOf = (messages) => messages.map(({ printed }) => printed).sort();

test("ESLint says what the build says about each file", () => {
  const files = {
    ...inSource(ONE_FILE),
    "tsconfig.json": tsconfig(),
    "eslint.config.js": documented("configs.recommended"),
  };
  const folder = withEslint()("eslint", files);
  const expected = printedBy(run(folder, TSPC).output);
  expect(expected).toHaveLength(Object.keys(ONE_FILE).length - 1);
  expect(printedOf(eslint(folder))).toEqual(expected);
});

test("with type information it also sees across files; it reads components, and suggests fixes", () => {
  const folder = withEslint()("eslint typed", {
    ...inSource({ ...ACROSS_FILES, "forgotten.ts": EXAMPLES["ts77019.ts"], "crossed.vue": COMPONENT }),
    "tsconfig.json": tsconfig(),
    "eslint.config.cjs": `const rangeWeaver = require("range-weaver/eslint");
      const { parser } = require("typescript-eslint");
      module.exports = [
        { files: ["**/*.ts"], languageOptions: { parser, parserOptions: { projectService: true } } },
        { files: ["**/*.vue"], languageOptions: { parser: require("vue-eslint-parser"), parserOptions: { parser } } },
        { plugins: { "range-weaver": rangeWeaver } },
        rangeWeaver.configs.recommended,
      ];`,
  });
  const [component, ...others] = eslint(folder);
  expect(others).toHaveLength(4);
  expect(printedOf(others)).toEqual(printedBy(run(folder, TSPC).output));
  expect(component.printed).toMatch(/^src\/crossed.vue\(4,28\): error TS77001/);
  const { range, text } = component.suggestions[0].fix;
  expect(COMPONENT.slice(0, range[0]) + text + COMPONENT.slice(range[1])).toBe(COMPONENT.replace("9, 0", "0, 9"));
});

test("oxlint says the same beside TypeScript 7", () => {
  const config = { ...JSON.parse(documented("jsPlugins")), categories: { correctness: "off" } };
  const folder = withOxlint()("oxlint", {
    ...inSource(ONE_FILE),
    "tsconfig.json": tsconfig(),
    ".oxlintrc.json": config,
  });
  const oxlint = (...flags) => run(folder, "../node_modules/.bin/oxlint", ...flags);
  const found = JSON.parse(oxlint("--format", "json", "src").stdout).diagnostics.map(
    ({ filename, labels, severity, message }) =>
      asPrinted(filename, labels[0]?.span.line, labels[0]?.span.column, severity, message),
  );
  const expected = printedBy(run(folder, COMMAND, "build").output);
  expect(expected).toHaveLength(Object.keys(ONE_FILE).length - 1);
  expect(found.sort()).toEqual(expected);

  writeFiles(folder, { "fixed/crossed.ts": CROSSED, "fixed/crossed.vue": COMPONENT });
  expect(oxlint("--format", "unix", "fixed").output).toMatch(/crossed.vue:4:28: TS77001/);
  succeeded(oxlint("--fix-suggestions", "fixed/crossed.ts"));
  expect(read(folder, "fixed/crossed.ts")).toBe(CROSSED.replace("9, 0", "0, 9"));
});
