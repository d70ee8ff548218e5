// The code that the docs show is compiled and run. CONTRIBUTING.md explains the marks on its blocks.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { node, read, root, scratch, succeeded } from "../support/scratch.js";

const pages = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync(path.join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*) ?(\w*)\n([^]*?)^```/gm)].map(([, language, mark, code]) => ({ language, mark, code }));

const programs = pages.flatMap((page) =>
  blocksOf(read(root, page)).flatMap((block, index, all) =>
    block.language === "ts" && !["wrong", "matrix"].includes(block.mark)
      ? [{ ...block, page, index, next: all[index + 1] }]
      : [],
  ),
);

test.each(programs)("$page, block $index", ({ page, index, code, mark, next }) => {
  const { js, errors, warnings, typeErrors } = compile(code, {
    check: true,
    experimentalDecorators: mark === "legacy",
  });
  expect([...errors, ...warnings, ...typeErrors]).toEqual([]);
  if (mark === "unrun") return;
  const printed = succeeded(node(scratch(`${page} ${index}`, { "main.js": js }), "main.js"));
  expect(next.code).toBe(next.language === "js" ? js : printed);
});

test("the README shows what its first example emits", () => {
  const blocks = blocksOf(read(root, "README.md"));
  const first = (wanted) => blocks.find(({ language }) => language === wanted).code;
  expect(first("js")).toBe(compile(first("ts")).js);
});

test("the README's ratios are those of the performance page", () => {
  const ratiosOf = (page) => read(root, page).match(/[\d.]+×/g);
  expect(ratiosOf("docs/performance.md")).toEqual(expect.arrayContaining(ratiosOf("README.md")));
});

const sections = read(root, "docs/errors.md")
  .split("\n### TS")
  .slice(1)
  .map((text) => ({ code: Number.parseInt(text), example: blocksOf(text)[0] }));
const catalogue = Object.values(createRequire(import.meta.url)("../../dist/cjs/transformer/diagnostics/catalogue.js"));

test("the errors page lists every code once, errors first", () => {
  const ordered = catalogue.toSorted((a, b) => a.severity.localeCompare(b.severity) || a.code - b.code);
  expect(sections.map(({ code }) => code)).toEqual(ordered.map(({ code }) => code));
});

// An example that is compiled text, or two files, is held by the tests of its own warning.
test.each(sections.filter(({ example }) => example.language === "ts"))(
  "the example of TS$code causes it",
  ({ code, example }) => {
    const forgetsImport = code === 77019;
    const { errors, warnings } = compile(
      (forgetsImport ? "" : 'import { Range } from "range-weaver";\n') + example.code,
      {
        isolated: !forgetsImport,
      },
    );
    const found = [
      ...errors.map((error) => `error TS${error.code}`),
      ...warnings.map((line) => /warning TS\d+/.exec(line)[0]),
    ];
    expect(found).toEqual([`${catalogue.find((entry) => entry.code === code).severity} TS${code}`]);
  },
);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(root, page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.join(root, path.dirname(page), target) : path.join(root, page);
    return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
