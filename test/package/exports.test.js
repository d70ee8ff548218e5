import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { compile, load } from "../support/compile.js";
import { node, read, root, succeeded } from "../support/scratch.js";

const require = createRequire(import.meta.url);

// These may grow, but never shrink.
const RUNTIME_ENTRIES = {
  "range-weaver": "Range RangeViolationError assign check defineRange hasRanges rangesOf readJson validate",
  "range-weaver/runtime":
    "accessorGuard badBounds basicRule boundsFor checkBasicBounds checkBounds checked checkedObject copy facts field fullRule globals intervalRule isDate isLengthOut isOnStep isSubclass isWrongType lengthRule misfits mismatch nameAsDefault nearest nearestOrThrow notify numberRule objectRule outside plainField rangeRule refuse register report reportUnlessNullish reportViolation resultGuard rule rules sharedField slot steppedRule throwUnlessNullish throwViolation withSelf wrapRule wrongKind",
  "range-weaver/limits": "createLimits",
  "range-weaver/schema": "jsonSchemaOf schemaOf sqlCheckOf",
  "range-weaver/forms": "attributesToHtml bindForm inputAttributes readForm",
};
const NEST = { "range-weaver/nestjs": "RangeDto RangePipe" };
const PLUGINS = ["transformer", "vite", "rollup", "esbuild", "webpack", "loader", "babel"].map(
  (name) => `range-weaver/${name}`,
);
// What the tool that loads each of these looks for. `register` works by being loaded.
const TOOL_ENTRIES = {
  "range-weaver/jest": ["createTransformer"],
  "range-weaver/eslint": ["configs", "meta", "rules"],
  "range-weaver/register": [],
};
const imported = (entry, expression) =>
  succeeded(
    node(root, "--input-type=module", "-e", `import * as all from "${entry}"; console.log(${expression})`),
  ).trim();

test("the entry points", () => {
  const entries = Object.keys(JSON.parse(read(root, "package.json")).exports).map((key) =>
    key.replace(".", "range-weaver"),
  );
  const pinned = [...Object.keys({ ...RUNTIME_ENTRIES, ...NEST, ...TOOL_ENTRIES }), ...PLUGINS];
  expect(entries.sort()).toEqual([...pinned, "range-weaver/package.json"].sort());
});

test.each(Object.entries({ ...RUNTIME_ENTRIES, ...NEST }))(
  "the exports of %s, imported and required",
  (entry, names) => {
    expect([imported(entry, 'Object.keys(all).join(" ")'), Object.keys(require(entry)).sort().join(" ")]).toEqual([
      names,
      names,
    ]);
  },
);

test.each(PLUGINS)("%s is a function, imported and required", (entry) => {
  expect([imported(entry, "typeof all.default"), typeof require(entry), typeof require(entry).default]).toEqual(
    Array(3).fill("function"),
  );
});

test.each(Object.entries(TOOL_ENTRIES))("the exports of %s", (entry, names) => {
  const keys = 'Object.keys(all.default).filter((key) => key !== "default").sort().join(" ")';
  expect(imported(entry, keys)).toBe(names.join(" "));
});

test("range-weaver/transformer also serves the Nest CLI and ts-jest", () => {
  expect(Object.keys(require("range-weaver/transformer")).sort()).toEqual(["before", "default", "factory", "version"]);
});

function bundledFiles(contents, platform = "browser") {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    platform,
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
  expect(files).toContain("dist/esm/runtime/install/field.js");
  expect(
    files.filter((file) =>
      /\/(api|limits|schema|forms|parse)\/|\/data\/(?!table|facts)|(range|messages|grid)\.js/.test(file),
    ),
  ).toEqual([]);
});

test("the hook for Node's console is bundled for Node, and not for browsers", () => {
  const hasHook = (platform) =>
    bundledFiles('export { field } from "range-weaver/runtime";', platform).includes(
      "dist/esm/runtime/install/inspect.js",
    );
  expect([hasHook("node"), hasHook("browser")]).toEqual([true, false]);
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
