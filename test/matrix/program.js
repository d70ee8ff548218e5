// One small program for every host, and what a run of it must print.
import { expect } from "vitest";

export const IMPORT = 'import { Range } from "range-weaver";\n';

const BOILER = `// é😀 comes before every position
import { Range } from "range-weaver"

/** Kept. */
export class Boiler {
  @Range(0, 10, {
    mode: "throw",
    label: [
      "pressure",
    ].join(),
  })
  pressure = 1
  @Range(0, 10) accessor level = 1;
  fail() {
    throw new Error("after a woven member");
  }
}
const boiler = new Boiler();
boiler.level = 99;
export const report = ["stored " + boiler.level];
for (const action of [
  () => { /* 😀 */ boiler.pressure = 11; return boiler; },
  () => [boiler.fail()],
]) {
  try { action(); } catch (error) { report.push((error as Error).stack!); }
}
`;

/** It has one warning. `extension` is what its imports end in. */
export const programWith = (extension) => ({
  "src/lf.ts": BOILER,
  "src/crlf.ts": `\ufeff${BOILER.replaceAll("\n", "\r\n")}`,
  "src/warned.ts": `${IMPORT}export class Warned { @Range(0, 1) x = 5; }`,
  "src/main.ts": `import { report as lf } from "./lf${extension}";
    import { report as crlf } from "./crlf${extension}";
    import { Warned } from "./warned${extension}";
    console.log([...lf, ...crlf, "started at " + new Warned().x].join("\\n"));`,
});

export const WRONG = {
  "src/main.ts": `${IMPORT}export class A {\n  @Range(10, 0) x = 5;\n  @Range(0, NaN) y = 5;\n}`,
};

export function expectWoven(printed) {
  expect(printed.match(/(stored|started at) \d+$/gm)).toEqual(["stored 10", "stored 10", "started at 1"]);
}

/** The setter maps to its decorator, on line 6. */
export function expectUsersLines(printed, setterLine = 6) {
  const stacks = printed.split(/^\s*(?=\w*Error: )/m).filter((text) => /^\w*Error: /.test(text));
  const places = stacks.map((stack) => stack.match(/\w*lf\.ts:\d+/g)?.slice(0, 2));
  const expected = (name) => [
    [`${name}.ts:${setterLine}`, `${name}.ts:22`],
    [`${name}.ts:15`, `${name}.ts:23`],
  ];
  expect(places).toEqual([...expected("lf"), ...expected("crlf")]);
  expect(stacks[0].split("\n")[1]).not.toContain("range-weaver/dist");
}

export const expectWarnedOnce = (output) => expect(output.match(/TS77101/g)).toHaveLength(1);

export function expectRefused({ status, output }, stopsAtFirstError = false) {
  expect(status).not.toBe(0);
  expect(output).toMatch(/main\.ts(\(3,14\)|:3:1[34]| \(3:1[34]\))|line: 3,\s+column: 13/);
  expect(output).toMatch(stopsAtFirstError ? /TS77001/ : /TS77001[^]*TS77003/);
}
