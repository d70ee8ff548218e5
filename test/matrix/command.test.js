import path from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND, consumer, tsconfig } from "../support/consumer.js";
import { filesIn } from "../support/files.js";
import { node, read, root, succeeded, writeFiles } from "../support/scratch.js";
import { startWatcher } from "../support/watcher.js";
import { TS55, TS6, TS7, TS70 } from "./toolchains.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const GAUGE = `${IMPORT}/** Kept. */\nexport class Gauge {\n  @Range(0, 10) level = 5;\n}\nconsole.log(Object.assign(new Gauge(), { level: 99 }).level);\n`;
const TSC = "../node_modules/.bin/tsc";

describe.each([TS55, TS6, TS7])("range-weaver build on $name", (toolchain) => {
  const layOut = (files, options) =>
    toolchain.install()("command", { "src/gauge.ts": GAUGE, "tsconfig.json": tsconfig(options), ...files });

  test.each([
    { declaration: true, declarationMap: true, sourceMap: true, inlineSources: true, sourceRoot: "/sources" },
    { emitBOM: true, newLine: "crlf", sourceMap: true, removeComments: true },
    { declaration: true, emitDeclarationOnly: true },
  ])("writes what tsc writes, but for the woven file: %j", (options) => {
    const files = {
      "src/plain.ts": "export const a: number = 1;",
      "src/data.json": "{ }",
      "src/uses.cts": 'import data = require("./data.json"); export = data;',
    };
    const folder = layOut(files, { ...options, resolveJsonModule: true });
    const sources = filesIn(path.join(folder, "src"));
    succeeded(node(folder, TSC, "--outDir", "tsc"));
    succeeded(node(folder, COMMAND, "build"));
    const [ours, theirs] = ["out", "tsc"].map((name) => filesIn(path.join(folder, name)));
    const blanked = (written) => ({
      ...written,
      "gauge.js": written["gauge.js"]?.startsWith("\ufeff"),
      "gauge.js.map": written["gauge.js.map"] && { ...JSON.parse(written["gauge.js.map"]), mappings: "" },
    });
    expect(blanked(ours)).toEqual(blanked(theirs));
    expect(filesIn(path.join(folder, "src"))).toEqual(sources);
    if (!options.emitDeclarationOnly) expect(succeeded(node(folder, "out/gauge.js"))).toBe("10\n");
  });

  test("reports type errors as tsc does, against the user's source", () => {
    const folder = layOut({ "src/gauge.ts": `${GAUGE}const text: string = new Gauge().level;\n` });
    const { status, stdout } = node(folder, TSC, "--outDir", "tsc");
    expect(stdout).toMatch(/^src\/gauge\.ts\(7,7\): error TS2322/);
    expect(node(folder, COMMAND, "build")).toMatchObject({ status, stdout });
  });

  test("uses type information", () => {
    const folder = layOut({
      "src/barrel.ts": 'export { Range as Within } from "range-weaver"; export const limit = () => 1;',
      "src/woven.ts":
        'import { Within } from "./barrel.js"; class A { @Within(0, 1) x = Number("9") } console.log(new A().x);',
      "src/sub.ts": 'import { Gauge } from "./gauge.js"; export class Sub extends Gauge { level = 99 }',
      "src/named.ts": `${IMPORT}import { limit } from "./barrel.js"; export class A { @Range(0, limit) x = 0 }`,
      "src/forgotten.ts": "export class A { @Range(0, 1) x = 0 }",
    });
    const found = node(folder, COMMAND, "build")
      .stdout.match(/^.*TS77\d+/gm)
      .map((line) => line.replace(/\(.*TS/, " "));
    expect(found.sort()).toEqual(["src/forgotten.ts 77019", "src/named.ts 77011", "src/sub.ts 77018"]);
    expect(succeeded(node(folder, "out/woven.js"))).toBe("1\n");
  });

  test.each([
    [["--noEmit"], {}, 2],
    [[], { noEmit: true }, 2],
    [[], { noEmitOnError: true }, 1],
    [["-b"], { noEmitOnError: true }, 1],
  ])("%j %j reports our errors and writes nothing", (flags, options, exitCode) => {
    const folder = layOut({ "src/bad.ts": `${IMPORT}export class A { @Range(1, 0) x = 1 }` }, options);
    const { status, stdout } = node(folder, COMMAND, "build", ...flags);
    expect([status, stdout, filesIn(path.join(folder, "out"))]).toEqual([
      exitCode,
      expect.stringMatching(/^src\/bad\.ts\(2,28\): error TS77001: .*\n$/),
      {},
    ]);
  });

  test("takes -p, a UTF-16 source and the verbose option", () => {
    const folder = layOut({
      "a b/tsconfig.json": tsconfig({ plugins: [{ transform: "range-weaver/transformer", verbose: true }] }),
      "a b/src/gauge.ts": Buffer.from(`\ufeff${GAUGE}`, "utf16le"),
    });
    expect(succeeded(node(folder, COMMAND, "build", "-p", "a b"))).toBe(
      "range-weaver: a b/src/gauge.ts:4 wove Gauge.level (clamp)\n",
    );
    expect(succeeded(node(folder, "a b/out/gauge.js"))).toBe("10\n");
  });
});

describe.each([TS6, TS7])("the arguments of range-weaver build on $name", (toolchain) => {
  const layOut = (files) => toolchain.install()("arguments", { "src/gauge.ts": GAUGE, ...files });
  const printed = (folder, script = "out/gauge.js") => succeeded(node(folder, script));

  test("reach the woven files too", () => {
    const folder = layOut({ "tsconfig.json": tsconfig({ sourceMap: true }), "package.json": { type: "commonjs" } });
    succeeded(node(folder, COMMAND, "build", "--outDir", "null", "--target", "es2020", "--sourceMap", "false"));
    expect(printed(folder, "src/gauge.js")).toBe("10\n");
    expect(read(folder, "src/gauge.js")).not.toMatch(/#\w|sourceMappingURL/);
  });

  test("may be files, and what those import is woven", () => {
    const folder = layOut({ "src/main.ts": 'import "./gauge.js";' });
    succeeded(
      node(folder, COMMAND, "build", "src/main.ts", "--module", "nodenext", "--outDir", "out", "--skipLibCheck"),
    );
    expect(printed(folder, "out/main.js")).toBe("10\n");
  });

  test("never have a source overwritten", () => {
    const files = { "tsconfig.json": tsconfig({ allowJs: true, outDir: undefined }), "src/script.js": GAUGE };
    const folder = layOut(files);
    expect(node(folder, COMMAND, "build").stdout).toContain("TS5055");
    expect(read(folder, "src/script.js")).toBe(GAUGE);
  });

  test("--noEmit checks the references of a tsconfig that has no files, and says how far", () => {
    const folder = layOut({
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "tsconfig.app.json": tsconfig(),
      "src/sub.ts": 'import { Gauge } from "./gauge.js"; export class Sub extends Gauge { level = 99 }',
    });
    expect(node(folder, COMMAND, "build", "--noEmit")).toEqual({
      status: 2,
      stdout: expect.stringMatching(/^src\/sub\.ts.*TS77018.*\n$/),
      output: expect.stringMatching(/only lists references.*build -b/),
    });
    expect(filesIn(path.join(folder, "out"))).toEqual({});
  });
});

test.each([["build --project=app"], ["build -papp"], ["-p app build"], ["--project app build --"]])(
  "%s, which tsc would refuse, is taken",
  (line) => {
    const folder = TS7.install()("forms", { "app/tsconfig.json": tsconfig(), "app/src/gauge.ts": GAUGE });
    succeeded(node(folder, COMMAND, ...line.split(" ")));
    expect(succeeded(node(folder, "app/out/gauge.js"))).toBe("10\n");
  },
);

test("an outFile is woven whole", () => {
  const folder = TS55.install()("bundle", {
    "tsconfig.json": tsconfig({ module: "amd", moduleResolution: "node10", outDir: undefined, outFile: "out.js" }),
    "src/gauge.ts": GAUGE,
    "src/other.ts": GAUGE,
  });
  succeeded(node(folder, COMMAND, "build"));
  expect(read(folder, "out.js").match(/^define.*range-weaver\/runtime/gm)).toHaveLength(2);
});

describe("on TypeScript 7.0, which cannot emit for us", () => {
  const SUBCLASS = 'import { Gauge } from "./gauge.js"; export class Sub extends Gauge { level = 99 }';
  const layOut = (files) =>
    TS70.install()("unstable", {
      "tsconfig.json": `{ // As Vite's, with a comment and a last comma.
        "files": [], "references": [{ "path": "./tsconfig.app.json" }, /* "not/*this" */ ], }`,
      "tsconfig.app.json": tsconfig({ noEmit: true }),
      "tsconfig.emit.json": tsconfig(),
      "src/gauge.ts": GAUGE,
      ...files,
    });

  test.each([["-b"], ["-b tsconfig.app.json --force"], ["-p tsconfig.app.json"], ["-p tsconfig.emit.json --noEmit"]])(
    "build %s checks across files",
    (line) => {
      const folder = layOut();
      const build = () => node(folder, COMMAND, "build", ...line.split(" "));
      expect(succeeded(build())).toBe("");
      writeFiles(folder, { "src/sub.ts": SUBCLASS });
      for (const result of [build(), build()])
        expect(result).toMatchObject({ status: 2, output: expect.stringMatching(/^src\/sub\.ts.*TS77018.*\n$/) });
      expect(filesIn(path.join(folder, "out"))).not.toHaveProperty(["gauge.js"]);
    },
  );

  test("it follows a re-export, and takes its options from a tsconfig that is extended", () => {
    const folder = layOut({
      "base.json": tsconfig({ plugins: [{ transform: "range-weaver/transformer", verbose: true }] }),
      "tsconfig.app.json": { extends: "./base.json", compilerOptions: { noEmit: true } },
      "src/barrel.ts": 'export { Range as Within } from "range-weaver";',
      "src/gauge.ts": 'import { Within } from "./barrel.js"; export class A { @Within(0, 1) x = 1 }',
    });
    expect(succeeded(node(folder, COMMAND, "build", "-b"))).toBe("range-weaver: src/gauge.ts:1 wove A.x (clamp)\n");
  });

  test("it watches", async () => {
    const folder = layOut();
    const nextBuild = startWatcher(folder, COMMAND, "build", "-b", "--watch");
    expect(await nextBuild()).toContain("Found 0 errors");
    writeFiles(folder, { "src/sub.ts": SUBCLASS });
    expect(await nextBuild()).toMatch(/TS77018[^]*Found 1 error/);
  });

  test("it shows a file, or its syntax errors", () => {
    const folder = layOut({ "src/broken.ts": "\nclass {" });
    expect(succeeded(node(folder, COMMAND, "show", "src/gauge.ts"))).toContain("range-weaver/runtime");
    expect(node(folder, COMMAND, "show", "src/broken.ts")).toMatchObject({
      status: 1,
      output: expect.stringMatching(/^src\/broken\.ts\(2,\d+\): error TS1005/),
    });
  });

  test.each([
    ["build -p tsconfig.emit.json"],
    ["build -p tsconfig.emit.json --watch"],
    ["build -p tsconfig.app.json --noEmit false"],
    ["build --ignoreConfig --noEmit src/gauge.ts"],
    ["show outside.ts"],
  ])("%s advises the newest, and writes nothing", (line) => {
    const folder = layOut({ "outside.ts": GAUGE });
    const { status, output } = node(folder, COMMAND, ...line.split(" "));
    expect([status, filesIn(path.join(folder, "out"))]).toEqual([1, {}]);
    expect(output).toMatch(/^range-weaver: TypeScript 7\.0 cannot .* Run: npm install -D typescript@latest\n$/);
  });
});

describe("misuse gets one line", () => {
  const layOut = () => TS7.install()("misuse", {});
  test.each([
    [["build", "--frobnicate"], "Unknown compiler option '--frobnicate'"],
    [["build", "-p"], "Compiler option 'project' expects an argument"],
    [["build", "-p", "missing.json"], "missing.json"],
    [["build", "--watch", "-p", "missing.json"], "missing.json"],
    [["show"], "show takes one file"],
    [["show", "a.ts", "b.ts"], "show takes one file"],
    [["show", "a.ts", "--watch"], "show has no option --watch"],
    [["show", "a.ts", "-p"], "-p needs a path"],
    [["show", "missing.ts"], "cannot find missing.ts"],
    [["show", "package.json"], "is not a TypeScript or JavaScript file"],
    [["weave"], 'there is no command "weave"'],
    [[], "give a command"],
  ])("%j", (args, message) => {
    const { status, output } = node(layOut(), COMMAND, ...args);
    expect([status, output.split("\n").length, output]).toEqual([1, 2, expect.stringContaining(message)]);
  });

  test("--help and --version", () => {
    expect(succeeded(node(layOut(), COMMAND, "--help"))).toMatch(/^Usage: range-weaver build/);
    expect(succeeded(node(layOut(), COMMAND, "--version")).trim()).toBe(JSON.parse(read(root, "package.json")).version);
  });

  test.each([
    [[], "found none. Run: npm install -D typescript"],
    [["typescript@5.4"], "but found 5.4.5. Run: npm install -D typescript@latest"],
  ])("with the compiler %j it names what to install", (packages, message) => {
    const folder = consumer(packages, ["--legacy-peer-deps"])("unsupported", {
      "tsconfig.json": tsconfig(),
      "src/gauge.ts": GAUGE,
    });
    expect(node(folder, COMMAND, "build")).toMatchObject({ status: 1, output: expect.stringContaining(message) });
  });
});
