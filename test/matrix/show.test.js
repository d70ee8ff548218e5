import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig } from "../support/consumer.js";
import { filesIn } from "../support/files.js";
import { node, succeeded, writeFiles } from "../support/scratch.js";
import { TS55, TS6, TS7 } from "./toolchains.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const NOTE = "const note: string = `a\n\n\n      }`;";
const GAUGE = `import { Within } from "./barrel.js";
${NOTE}
class Gauge {
    /** Kept. */
    @Within(0, 10) accessor level: number = 5;
}
console.log(Object.assign(new Gauge(), { level: 99 }).level, note.length);
`;

describe.each([TS55, TS6, TS7])("range-weaver show on $name", (toolchain) => {
  const layOut = (files) => toolchain.install()("show", files);

  test("prints TypeScript that is guarded, with the settings of the project that lists the file", () => {
    const folder = layOut({
      "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
      "app.json": tsconfig({ paths: { "#barrel": ["./src/barrel.ts"] } }),
      "src/barrel.ts": 'export { Range as Within } from "range-weaver";',
      "src/gauge.ts": GAUGE.replace("./barrel.js", "#barrel"),
    });
    const before = filesIn(folder);
    const shown = succeeded(node(folder, COMMAND, "show", "src/gauge.ts"));
    expect(filesIn(folder)).toEqual(before);
    expect(shown).toContain(NOTE);
    expect(shown).toMatch(/^ {4}\/\*\* Kept\. \*\/\n[^]*^ {4}set level\(.*\{\n {8}if [^]*^ {4}\}\n/m);

    writeFiles(folder, { "src/gauge.ts": shown });
    node(folder, "../node_modules/.bin/tsc", "-p", "app.json");
    expect(succeeded(node(folder, "out/gauge.js"))).toBe("10 11\n");
  });

  test("needs no tsconfig, and keeps warnings out of the code", () => {
    const folder = layOut({ "a.ts": `\ufeff${IMPORT}class A { @Range(0, 10) x = 99 }` });
    const { status, stdout, output } = node(folder, COMMAND, "show", "a.ts");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^import \* as rangeWeaver/)]);
    expect(output.slice(stdout.length)).toMatch(/^a\.ts\(2,\d+\): warning TS77101: .*\n$/);
  });

  test.each([
    [`${IMPORT}class A { @Range(1, 0) x = 1 }`, 1, /^other\/a\.ts\(2,21\): error TS77001/],
    [`${IMPORT}class A { @Range(0, 1) x = }`, 1, /^other\/a\.ts\(2,28\): error TS1109/],
    ["export class Range {}", 0, /^range-weaver: other\/a\.ts has no @Range/],
  ])("prints no code for %j", (text, status, message) => {
    const folder = layOut({ "tsconfig.json": tsconfig({ lib: ["es5"] }), "other/a.ts": text });
    expect(node(folder, COMMAND, "show", "other/a.ts")).toEqual({
      status,
      stdout: "",
      output: expect.stringMatching(message),
    });
  });
});
