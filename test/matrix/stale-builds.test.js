// Nothing that an earlier build leaves behind may change a later one: a process, an output, its notes or an error.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, configuration, NEST, nestBuild } from "../nestjs/projects.js";
import { COMMAND, consumer, pack, tsconfig, TSPC } from "../support/consumer.js";
import { node, read, run, succeeded, writeFiles } from "../support/scratch.js";
import { startWatcher } from "../support/watcher.js";
import { TS55, TS6, TS6_PATCH4, TS7 } from "./toolchains.js";

const base = (decorator) => `import { Range } from "range-weaver"; export class Base { ${decorator} level = 1; }`;
const GUARDED = { "src/base.ts": base("@Range(0, 10)") };
const UNGUARDED = { "src/base.ts": base("") };
const SUBCLASS = { "src/sub.ts": 'import { Base } from "./base.js"; export class Sub extends Base { level = 99; }' };
// Without the DOM's types, each build takes half as long.
const LIB = { lib: ["es2022"] };
const remove = (...parts) => fs.rmSync(path.join(...parts), { recursive: true });

describe.skipIf(process.platform === "win32")("TypeScript 7's tsc ends with the command", () => {
  /** Those whose arguments hold this text. One that has ended, but is not yet reaped, shows no arguments. */
  const processesWith = (text) =>
    execFileSync("ps", ["-A", "-ww", "-o", "pid=,args="], { encoding: "utf8" })
      .split("\n")
      .filter((line) => line.includes(text));

  test.each([
    ["SIGTERM", []],
    ["SIGINT", []],
    ["SIGHUP", ["--watch"]],
    ["SIGTERM", ["--watch"]],
    ["SIGKILL", []],
  ])("on %s %j", async (signal, flags) => {
    const files = Array.from({ length: 300 }, (_, index) => [`src/file${index}.ts`, GUARDED["src/base.ts"]]);
    const folder = TS7.install()("signals", { ...Object.fromEntries(files), "tsconfig.json": tsconfig() });
    const command = spawn(process.execPath, [COMMAND, "build", "-p", folder, ...flags], { cwd: folder });
    onTestFinished(() => void command.kill("SIGKILL"));
    const tscs = () =>
      processesWith(folder).filter((line) => /^\s*\d+ \S*\/tsc -/.test(line) && !line.includes("--api"));
    await expect.poll(tscs, { interval: 5, timeout: 60_000 }).toHaveLength(1);

    // Held still, it cannot pass the test by finishing.
    const id = Number.parseInt(tscs()[0]);
    process.kill(id, "SIGSTOP");
    onTestFinished(() => void (tscs().length > 0 && process.kill(id, "SIGKILL")));
    command.kill(signal);
    expect(await once(command, "exit")).toEqual([null, signal]);
    await expect.poll(() => processesWith(folder), { timeout: 5000 }).toEqual([]);
  });
});

describe.each([
  [TS55, { rootDir: undefined }],
  [TS6, { outDir: undefined }],
  [TS7, {}],
])("the command's notes only save time, on $name", (toolchain, layout) => {
  const layOut = (files) =>
    toolchain.install()("notes", { "tsconfig.json": tsconfig({ ...LIB, incremental: true, ...layout }), ...files });
  const output = (name) => `${"outDir" in layout ? "src" : "out"}/${name}.js`;
  const build = (folder) => node(folder, COMMAND, "build");

  /** The other tests share the folder, so this goes by what a file of notes holds. */
  function notesOf(folder) {
    const cache = path.join(folder, "../node_modules/.cache/range-weaver");
    const files = fs.readdirSync(cache).map((name) => path.join(cache, name));
    return files.find((file) => file.endsWith(".json") && read(file).includes(`${folder}/`));
  }

  test.each(["lost", "older than the output"])("a class stops throwing with its error, though they are %s", (fate) => {
    const folder = layOut({ ...UNGUARDED, ...SUBCLASS });
    succeeded(build(folder));
    const earlier = read(notesOf(folder));
    writeFiles(folder, GUARDED);
    expect(build(folder).output).toContain("TS77018");
    expect(node(folder, output("sub")).output).toContain("left this class unwoven");

    if (fate === "lost") remove(notesOf(folder));
    else fs.writeFileSync(notesOf(folder), earlier);
    writeFiles(folder, UNGUARDED);
    succeeded(build(folder));
    succeeded(node(folder, output("sub")));
  });

  test.runIf(toolchain === TS7).each(["kept", "lost"])(
    "a guard goes when a re-export changes, and they are %s",
    (fate) => {
      const folder = layOut({
        "src/inner.ts": 'export { Range } from "range-weaver";',
        "src/outer.ts": 'export * from "./inner.js";',
        "src/main.ts": 'import { Range } from "./outer.js"; export class A { @Range(0, 1) x = 1 }',
      });
      // From the second change to a file, the compiler goes by its declarations.
      for (const comment of ["", "// edited"]) {
        for (const name of ["inner", "outer"]) fs.appendFileSync(path.join(folder, `src/${name}.ts`), comment);
        succeeded(build(folder));
      }
      expect(read(folder, output("main"))).toContain("range-weaver/runtime");
      if (fate === "lost") remove(notesOf(folder));
      writeFiles(folder, { "src/inner.ts": "export const Range = (..._: unknown[]) => (..._: unknown[]) => {};" });
      succeeded(build(folder));
      expect(read(folder, output("main"))).not.toContain("range-weaver/runtime");
    },
  );
});

test("under Yarn's Plug'n'Play, the command keeps notes, and needs none", () => {
  const folder = consumer(["@yarnpkg/cli-dist@4.18.1"])("pnp", {
    ...GUARDED,
    ...SUBCLASS,
    "package.json": { type: "module", dependencies: { "range-weaver": `file:${pack()}`, typescript: "5.9.3" } },
    "tsconfig.json": tsconfig({ ...LIB, incremental: true }),
    "yarn.lock": "",
  });
  const settings = {
    npmRegistryServer: succeeded(run(folder, "npm", "config", "get", "registry")).trim(),
    enableTelemetry: false,
    enableImmutableInstalls: false,
    globalFolder: path.join(folder, "../yarn"),
  };
  writeFiles(folder, { ".yarnrc.yml": settings });
  const yarn = (...args) => node(folder, "../node_modules/@yarnpkg/cli-dist/bin/yarn.js", ...args);
  succeeded(yarn("install"));

  expect(yarn("range-weaver", "build").output).toContain("TS77018");
  expect(fs.readdirSync(path.join(folder, ".yarn/.cache/range-weaver"))).toHaveLength(1);
  remove(folder, ".yarn/.cache");
  writeFiles(folder, UNGUARDED);
  succeeded(yarn("range-weaver", "build"));
  succeeded(yarn("node", "out/sub.js"));
});

test("tspc -b repeats an error in an incremental project that writes no declarations", () => {
  const files = { "src/base.ts": base("@Range(10, 0)"), "tsconfig.json": tsconfig({ ...LIB, incremental: true }) };
  const folder = TS6.install()("repeats", files);
  for (const { status, output } of [node(folder, TSPC, "-b"), node(folder, TSPC, "-b")])
    expect([status, output]).toEqual([1, expect.stringContaining("TS77001")]);
});

const reported = (output) => output.match(/TS\d+|Found \d+/g);
const WRONG = ["TS77018", "Found 1"];
const RIGHT = ["Found 0"];

test.each([
  ["tspc on 5.5", TS55, [], { incremental: true }],
  ["tspc -b on 6", TS6, ["-b"], { composite: true }],
  ["tspc with ts-patch 4", TS6_PATCH4, [], {}],
])(
  "under --watch, %s has an error go with its own file, and with no other",
  async (_name, toolchain, flags, options) => {
    const config = (rest) => ({ "tsconfig.json": tsconfig({ ...LIB, ...options }, rest) });
    const files = { ...GUARDED, ...SUBCLASS, "src/a.ts": "export {};", ...config() };
    const folder = toolchain.install()("deleted", files);
    const nextBuild = startWatcher(folder, TSPC, ...flags, "--watch", "--preserveWatchOutput");
    for (const [change, expected] of [
      [() => {}, WRONG],
      [() => remove(folder, "src/a.ts"), WRONG],
      [() => remove(folder, "src/sub.ts"), RIGHT],
      [() => writeFiles(folder, UNGUARDED), RIGHT],
      [() => writeFiles(folder, SUBCLASS), RIGHT],
      [() => writeFiles(folder, GUARDED), WRONG],
      [() => remove(folder, "src/sub.ts"), RIGHT],
      [() => writeFiles(folder, SUBCLASS), WRONG],
      [() => writeFiles(folder, config({ exclude: ["src/sub.ts"] })), RIGHT],
    ]) {
      change();
      let output;
      // The compiler may notice that a file is gone before it reads the folder again.
      do output = (await nextBuild()).split("File change detected").at(-1);
      while (output.includes("TS6053") || !output.includes("Found"));
      expect(reported(output), String(change)).toEqual(expected);
    }
    succeeded(node(folder, TSPC, ...flags));
  },
);

describe.each([
  { nest: 11, type: "commonjs", incremental: false },
  { nest: 12, type: "module", incremental: true },
])("Nest $nest", ({ nest, type, incremental }) => {
  const layOut = (files) =>
    NEST[nest]()("stale", {
      ...configuration({ type, options: { ...LIB, incremental, paths: { "@src/*": ["./src/*"] }, declaration: true } }),
      "src/main.ts": 'import { Sub } from "./sub.js"; console.log("serves " + new Sub().level);',
      // Nest's own transformer has to rewrite this import whenever the file is emitted.
      "src/sub.ts": SUBCLASS["src/sub.ts"].replace("./base.js", type === "module" ? "@src/base.js" : "@src/base"),
      ...files,
    });

  test("nest start --watch counts a subclass's error, does not start on it, and drops it once it is fixed", async () => {
    const folder = layOut(UNGUARDED);
    const child = spawn(process.execPath, [CLI, "start", "--watch", "--preserveWatchOutput"], { cwd: folder });
    onTestFinished(() => void child.kill());
    let printed = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));

    const SERVES = [...RIGHT, "serves 99"];
    for (const [change, expected] of [
      [() => {}, SERVES],
      [() => writeFiles(folder, GUARDED), WRONG],
      [() => writeFiles(folder, { "src/a.ts": "export {};" }), WRONG],
      [() => remove(folder, "src/a.ts"), WRONG],
      [() => writeFiles(folder, UNGUARDED), SERVES],
      [() => writeFiles(folder, { ...GUARDED, "src/sub.ts": `${read(folder, "src/sub.ts")} // edited` }), WRONG],
      [() => writeFiles(folder, UNGUARDED), SERVES],
    ]) {
      printed = "";
      change();
      const last = () => printed.replace(/^[^]*TS6053[^]*?Watching/, "");
      await expect.poll(last, { timeout: 60_000 }).toMatch(expected === WRONG ? /Watching/ : /serves|Error/);
      expect(last().match(/TS\d+|Found \d+|serves \d+/g), String(change)).toEqual(expected);
    }
  });

  test.runIf(incremental)("an incremental nest start does not start on it either", () => {
    const folder = layOut(UNGUARDED);
    succeeded(nestBuild(folder));
    writeFiles(folder, GUARDED);
    for (const { status, output } of [node(folder, CLI, "start"), nestBuild(folder)])
      expect([status, output.match(/TS\d+|serves \d/g)]).toEqual([1, ["TS77018"]]);
    writeFiles(folder, UNGUARDED);
    expect(succeeded(node(folder, CLI, "start"))).toContain("serves 99");
  });
});
