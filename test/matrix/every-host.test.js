// What must hold in every host: source maps, errors in the host's own form, and the same bytes anywhere.
import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig, TSPC } from "../support/consumer.js";
import { node, read, succeeded } from "../support/scratch.js";
import { BUNDLE, WEBPACK_WITH_TS_LOADER } from "./bundlers.js";
import { TS6, TS7 } from "./toolchains.js";

const SOURCE = `// é😀 comes before every position
import { Range } from "range-weaver";

/** Kept. */
export class Boiler {
  @Range(0, 10, {
    mode: "throw",
  })
  pressure = 1;
  @Range(0, 10) accessor level = 1;
  fail() {
    throw new Error("after a woven member");
  }
}
const boiler = new Boiler();
for (const action of [
  () => { /* 😀 */ boiler.pressure = 11; },
  () => boiler.fail(),
]) {
  try { action(); } catch (error) { console.log((error as Error).stack); }
}
`;
const HOSTS = [
  { name: "tspc", toolchain: TS6, args: [TSPC] },
  { name: "command on 6", toolchain: TS6, args: [COMMAND, "build"] },
  { name: "command on 7", toolchain: TS7, args: [COMMAND, "build"] },
  {
    name: "command on 7 with inline maps",
    toolchain: TS7,
    args: [COMMAND, "build"],
    options: { sourceMap: false, inlineSourceMap: true },
  },
  ...Object.entries(BUNDLE).flatMap(([name, script]) =>
    [TS6, TS7].map((toolchain) => ({ name: `${name}, ${toolchain.name}`, toolchain, script })),
  ),
  { name: "webpack with ts-loader", toolchain: TS6, script: WEBPACK_WITH_TS_LOADER },
];

describe.each(HOSTS)("$name", ({ toolchain, args = ["bundle.js"], script = "", options }) => {
  function build(source, name = "project") {
    const config = tsconfig({ sourceMap: true, newLine: "lf", ...options });
    const folder = toolchain.install()(name, { "src/main.ts": source, "tsconfig.json": config, "bundle.js": script });
    return { folder, result: node(folder, ...args) };
  }

  test.each([
    ["LF", SOURCE],
    ["CRLF and a byte-order mark", `\ufeff${SOURCE.replaceAll("\n", "\r\n")}`],
  ])("stacks point at the user's source, with %s", (_name, source) => {
    const { folder, result } = build(source);
    succeeded(result);
    const [violation, later] = succeeded(node(folder, "--enable-source-maps", "out/main.js")).split(/^Error/m);
    const lines = (stack) => [...stack.matchAll(/src\/main\.ts:(\d+)/g)].map((match) => Number(match[1]));
    // The setter maps to its decorator.
    expect(lines(violation).slice(0, 2)).toEqual([6, 17]);
    expect(lines(later).slice(0, 2)).toEqual([12, 18]);
    expect(violation).not.toContain("range-weaver/dist");
  });

  test("the same input gives the same bytes in another folder", () => {
    const [first, second] = ["one", "another"].map((name) => read(build(SOURCE, name).folder, "out/main.js"));
    expect(first).toBe(second);
  });

  test("errors fail the build with file and position, and warnings do not", () => {
    const start = 'import { Range } from "range-weaver";\n';
    const { result } = build(`${start}export class A {\n  @Range(10, 0) x = 5;\n  @Range(0, NaN) y = 5;\n}`);
    expect(result.status).not.toBe(0);
    expect(result.output).toMatch(/main\.ts(\(3,14\)|:3:1[34])|line: 3,\s+column: 13/);
    expect(result.output).toMatch(/TS77001[^]*TS77003/);
    expect(succeeded(build(`${start}export class A { @Range(0, 1) x = 5; }`).result)).toContain("TS77101");
  });
});
