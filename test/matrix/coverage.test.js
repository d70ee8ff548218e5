// A fully tested class is at 100%, and what its tests miss still shows.
import { describe, expect, test } from "vitest";
import { tsconfig } from "../support/consumer.js";
import { read, succeeded } from "../support/scratch.js";
import { documentedCommand, documentedFile } from "./documented.js";
import { start, tool } from "./processes.js";
import { nodeBinary, project, TS7 } from "./toolchains.js";

const SOURCE = `import { Range } from "range-weaver";

const MAX = Number("10");

export class Gauge {
  @Range(0, 10) level = 5;
  @Range(0, MAX, {
    mode: "throw",
    integer: true,
  })
  pressure = 1;
  @Range(0, 10)
  accessor unread = Number("1");
  @Range(
    0,
    (self) => {
      return self.level; // missed
    },
  )
  below?: number;
  @Range(0, 1, { each: true }) shares = [0.5];
  @Range(0, 1, { step: 0.25, mode: "warn" }) quarter = 0.5;
  @Range(new Date("2030-01-01"), null) due?: Date;
  @Range(0, 9) static shared = 1;
  @Range(0, 9) #volume = 1;
  @Range.nested(() => Gauge) spare?: Gauge;

  @Range(0, 9)
  set volume(value: number) {
    this.#volume = value;
  }

  @Range.param("raw", -9, 9)
  @Range.returns(0, 100)
  gain(raw: number) {
    if (raw < 0) {
      return 0; // missed
    }
    return raw * this.#volume;
  }

  @Range.returns(0, 100)
  async later() {
    return 1; // missed
  }
}

export class Larger extends Gauge {
  @Range(0, 20) size = 5;
}

export const Unnamed = class {
  @Range(0, 10) level = 5;
};
`;
const MISSED = SOURCE.split("\n").flatMap((line, index) => (line.endsWith("// missed") ? [index + 1] : []));

const TEST = `import { validate } from "range-weaver";
  import * as full from "./full.ts";
  import * as part from "./part.ts";
  (globalThis.test ?? ((name, run) => run()))("uses both", async () => {
    for (const { Gauge, Larger, Unnamed } of [full, part]) {
      new Unnamed();
      const gauge = Object.assign(new Larger(), { volume: 1, spare: new Gauge() });
      gauge.gain(1);
      validate(gauge);
    }
    const gauge = Object.assign(new full.Gauge(), { below: 1 });
    gauge.gain(-1);
    await gauge.later();
  });`;

const vitest = (provider) => ({
  name: `Vitest with ${provider}`,
  files: documentedFile("Vite"),
  args: [
    tool("vitest"),
    "run",
    "--globals",
    "--coverage",
    "--coverage.provider",
    provider,
    "--coverage.reporter=json-summary",
    "--coverage.reporter=lcovonly",
  ],
});
const jest = (heading, provider) => ({
  name: `${heading} with ${provider}`,
  files: { ...documentedFile(heading), "src/package.json": {} },
  args: [
    tool("jest"),
    "--no-cache",
    "--coverage",
    "--coverageProvider",
    provider,
    "--coverageReporters",
    "json-summary",
    "lcovonly",
  ],
});
const c8 = {
  name: "c8",
  args: [
    tool("c8"),
    "-r",
    "json-summary",
    "-r",
    "lcovonly",
    nodeBinary(24),
    ...documentedCommand("Node").slice(1, -1),
    "src/main.test.ts",
  ],
};
const RUNS = [
  ...["v8", "istanbul"].map(vitest),
  { ...vitest("v8"), name: "Vitest with v8 and TypeScript 7", compiler: TS7 },
  ...["ts-jest", "Jest with SWC", "Jest with Babel"].flatMap((heading) => [
    jest(heading, "v8"),
    jest(heading, "babel"),
  ]),
  { ...jest("ts-jest", "babel"), name: "ts-jest for ES2020 with experimental decorators", legacy: true },
  { ...jest("ts-jest", "v8"), name: "ts-jest with v8 for ES2020 with experimental decorators", legacy: true },
  c8,
];

describe.concurrent("coverage", () => {
  test.each(RUNS)("$name", async ({ name, files, args, compiler, legacy }) => {
    const source = legacy ? SOURCE.replace("@Range(0, 9) #volume", "#volume") : SOURCE;
    const options = legacy && { target: "es2020", experimentalDecorators: true };
    const config = tsconfig({ module: "commonjs", isolatedModules: true, ...options });
    const sources = { "src/full.ts": source, "src/part.ts": source, "src/main.test.ts": TEST, "tsconfig.json": config };
    const folder = project(`coverage ${name}`, { ...sources, ...files }, compiler);
    succeeded(await start(folder, nodeBinary(24), ...args));

    const summary = Object.entries(JSON.parse(read(folder, "coverage/coverage-summary.json")));
    const percentages = (file) => {
      const [, counts] = summary.find(([each]) => each.endsWith(file));
      return ["statements", "branches", "functions", "lines"].map((kind) => counts[kind].pct);
    };
    expect(percentages("full.ts")).toEqual([100, 100, 100, 100]);
    expect(Math.max(...percentages("part.ts"))).toBeLessThan(100);

    const report = read(folder, "coverage/lcov.info")
      .split("SF:")
      .find((text) => /^.*part\.ts/.test(text));
    const unrun = [...report.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
    // Those that go by lines count the bound function's with its class.
    const goesByLines = name === "c8" || /jest.*v8/i.test(name);
    expect(unrun).toEqual(expect.arrayContaining(MISSED.slice(goesByLines ? 1 : 0)));
    // They also add the braces around them.
    expect(unrun.filter((line) => !MISSED.some((missed) => Math.abs(missed - line) <= 1))).toEqual([]);
  });
});
