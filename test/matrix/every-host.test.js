// What must hold in every host that builds: source maps, errors in the host's own form, and the same bytes anywhere.
import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { read, succeeded } from "../support/scratch.js";
import { bundleAll, shared } from "./bundlers.js";
import { startNode } from "./processes.js";
import { expectRefused, expectUsersLines, expectWarnedOnce, expectWoven, programWith, WRONG } from "./program.js";
import { TS6, TS7 } from "./toolchains.js";

const BUILDS = { right: programWith(".js"), elsewhere: programWith(".js"), wrong: WRONG };
const withConfig = (files, options) => ({
  ...files,
  "tsconfig.json": tsconfig({ sourceMap: true, newLine: "lf", lib: ["es2022"], types: ["node"], ...options }),
});

/** `build` takes a key of BUILDS. */
function holdsInEveryHost(build, wovenFile) {
  test("stacks point at the user's source, with LF, and with CRLF and a byte-order mark", async () => {
    const printed = succeeded(await startNode((await build("right")).folder, "--enable-source-maps", "out/main.js"));
    expectWoven(printed);
    expectUsersLines(printed);
    expect(printed).not.toContain("range-weaver/dist");
  });

  test("the same input gives the same bytes in another folder, with no hints for coverage tools", async () => {
    const [first, second] = await Promise.all([build("right"), build("elsewhere")]);
    expect(read(first.folder, wovenFile)).toBe(read(second.folder, wovenFile));
    expect(read(first.folder, wovenFile)).toMatch(/^(?![^]*istanbul)[^]*pressureRule/);
  });

  test("errors fail the build with file and position, and a warning is printed once and does not", async () => {
    expectRefused(await build("wrong"));
    expectWarnedOnce(succeeded(await build("right")));
  });
}

describe.concurrent.each([
  ["tspc", TS6, [TSPC], {}],
  ["command on 6", TS6, [COMMAND, "build"], {}],
  ["command on 7", TS7, [COMMAND, "build"], {}],
  ["command on 7 with inline maps", TS7, [COMMAND, "build"], { sourceMap: false, inlineSourceMap: true }],
])("%s", (host, toolchain, args, options) => {
  const builds = {};
  async function build(name) {
    const folder = toolchain.install()(`${host} ${name}`, withConfig(BUILDS[name], options));
    return { folder, ...(await startNode(folder, ...args)) };
  }
  holdsInEveryHost((name) => (builds[name] ??= build(name)), "out/lf.js");
});

describe.concurrent.each([TS6, TS7])("with $name", (toolchain) => {
  const bundlers = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];
  if (toolchain === TS6) bundlers.push("webpack with ts-loader");
  const builds = [
    ...Object.entries(BUILDS).map(([name, files]) => ({ name, files: withConfig(files) })),
    { name: "verbose", files: withConfig(BUILDS.right), options: { verbose: true } },
    { name: "strict", files: withConfig(BUILDS.right), options: { warningsAsErrors: true } },
  ];
  const bundles = shared(() =>
    bundleAll(
      bundlers.flatMap((bundler) => builds.map((job) => ({ ...job, bundler }))),
      toolchain,
    ),
  );

  describe.each(bundlers)("%s", (bundler) => {
    const build = async (name) => (await bundles()).find((each) => each.bundler === bundler && each.name === name);
    holdsInEveryHost(build, "out/main.js");

    test("takes verbose and warningsAsErrors", async () => {
      const lines = succeeded(await build("verbose")).match(/^range-weaver: .*/gm);
      expect(lines).toHaveLength(5);
      expect(lines).toContain("range-weaver: src/lf.ts:6 wove Boiler.pressure (throw)");
      expect(await build("strict")).toMatchObject({ status: 1, output: expect.stringContaining("TS77101") });
    });
  });
});
