import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, load } from "../support/compile.js";
import { node, read, root, succeeded } from "../support/scratch.js";

const require = createRequire(import.meta.url);

// These may grow, but never shrink.
const RUNTIME_ENTRIES = {
  "range-weaver": "Range RangeViolationError assign check rangesOf validate",
  "range-weaver/runtime":
    "accessorGuard badBounds checkBounds copy field globals isDate misfits mismatch nameAsDefault outside plainField report rule rules sharedField slot wrongKind",
  "range-weaver/limits": "createLimits",
  "range-weaver/schema": "jsonSchemaOf schemaOf",
  "range-weaver/forms": "attributesToHtml bindForm inputAttributes readForm",
};
const PLUGINS = ["transformer", "vite", "rollup", "esbuild", "webpack"].map((name) => `range-weaver/${name}`);
const imported = (entry, expression) =>
  succeeded(
    node(root, "--input-type=module", "-e", `import * as all from "${entry}"; console.log(${expression})`),
  ).trim();

test("the entry points", () => {
  const entries = Object.keys(JSON.parse(read(root, "package.json")).exports).map((key) =>
    key.replace(".", "range-weaver"),
  );
  expect(entries.sort()).toEqual([...Object.keys(RUNTIME_ENTRIES), ...PLUGINS, "range-weaver/package.json"].sort());
});

test.each(Object.entries(RUNTIME_ENTRIES))("the exports of %s, imported and required", (entry, names) => {
  expect([imported(entry, 'Object.keys(all).join(" ")'), Object.keys(require(entry)).sort().join(" ")]).toEqual([
    names,
    names,
  ]);
});

test.each(PLUGINS)("%s is a function, imported and required", (entry) => {
  expect([imported(entry, "typeof all.default"), typeof require(entry), typeof require(entry).default]).toEqual(
    Array(3).fill("function"),
  );
});

function bundledFiles(contents) {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs).filter((file) => file !== "<stdin>" && inputs[file].bytesInOutput > 0);
}

test.each(Object.keys(RUNTIME_ENTRIES))("%s bundles for a browser, with no other package", (entry) => {
  const files = bundledFiles(`export * from "${entry}";`);
  expect([files.length > 0, files.filter((file) => !file.startsWith("dist/esm/runtime/"))]).toEqual([true, []]);
});

test("a program that only uses @Range carries nothing else", () => {
  const source = `import { Range, RangeViolationError } from "range-weaver";
    export class A { @Range(0, 1) x = 0; @Range(0, (self) => self.x, { mode: "throw" }) y = 0; }
    export const isRefusal = (error: unknown) => error instanceof RangeViolationError;`;
  const files = bundledFiles(compile(source, { isolated: true }).js);
  expect(files).toContain("dist/esm/runtime/guards/field.js");
  expect(files.filter((file) => /\/(ask|limits|schema|forms)\/|range\.js/.test(file))).toEqual([]);
});

test("two copies in one process agree", async () => {
  // The class is woven against the CommonJS copy.
  const { Gauge } = load(
    'import { Range } from "range-weaver"; export class Gauge { @Range(0, 1, { mode: "throw" }) x = 0 }',
  );
  const { assign, rangesOf, RangeViolationError } = await import("range-weaver");
  expect(RangeViolationError).not.toBe(require("range-weaver").RangeViolationError);
  expect(() => (new Gauge().x = 2)).toThrow(RangeViolationError);
  expect([rangesOf(Gauge).x.max, assign(new Gauge(), { x: 1 }).x]).toEqual([1, 1]);
});
