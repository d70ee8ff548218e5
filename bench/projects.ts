// Generated projects, built with the real tspc.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const root = path.join(import.meta.dirname, "../..");
const WEAVER = path.join(root, "dist/cjs/transformer/entries/ts-patch.cjs");

export interface BuildCost {
  seconds: number;
  megabytes: number;
}

/** The folder is inside the package, where "range-weaver" resolves to it. */
export function layOut(name: string, sources: Record<string, string>): string {
  const folder = path.join(root, ".tmp", `bench-${name}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, "src"), { recursive: true });
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
  };
  const config = (transform: string): string =>
    JSON.stringify({ compilerOptions: { ...compilerOptions, plugins: [{ transform }] }, include: ["src"] });
  const files = {
    "woven.json": config(WEAVER),
    "idle.json": config("./idle.cjs"),
    "idle.cjs": "module.exports = () => () => (file) => file;",
    "peak.cjs": 'process.on("exit", () => require("fs").writeSync(1, String(process.resourceUsage().maxRSS)));',
  };
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  for (const [file, text] of Object.entries(sources)) fs.writeFileSync(path.join(folder, "src", file), text);
  return folder;
}

export function build(folder: string, plugin: "woven" | "idle" = "woven"): BuildCost {
  const args = [
    "--max-old-space-size=8192",
    "-r",
    "./peak.cjs",
    path.join(root, "node_modules/.bin/tspc"),
    "-p",
    `${plugin}.json`,
  ];
  const start = performance.now();
  const kilobytes = Number(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }));
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
}

const IMPORT = 'import { Range } from "range-weaver";\n';
const times = (count: number, text: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => text(index));

/** Files of about 50 lines that import each other. Every tenth guards two fields and an accessor. */
export function application(files: number): Record<string, string> {
  const source = (index: number): string => {
    const range = (bounds: string): string => (index % 10 === 0 ? `@Range(${bounds}) ` : "");
    const method = (number: number): string => `
  /** Totals the entries above a threshold. */
  total${number}(entries: readonly Entry[], threshold: number): number {
    const kept = entries.filter((entry) => entry.amount > threshold && entry.tags.includes("t${number}"));
    return kept.reduce((sum, entry) => sum + entry.amount * this.rate, this.parent.level);
  }`;
    return `${index % 10 === 0 ? IMPORT : ""}import type { Model${index >> 1} as Parent } from "./file${index >> 1}.js";

export interface Entry {
  amount: number;
  tags: string[];
}

export class Model${index} {
  ${range("0, 10")}level = 5;
  ${range('0, 1, { mode: "throw" }')}rate = 0.5;
  ${range("1, 99")}accessor size = 1;
  constructor(readonly parent: Parent) {}
${times(6, method).join("\n")}
}
`;
  };
  return Object.fromEntries(times(files, source).map((text, index) => [`file${index}.ts`, text]));
}

export function wideClass(members: number): Record<string, string> {
  const member = (index: number): string => `  @Range(0, ${index + 1}) ${index % 2 ? "accessor " : ""}m${index} = 1;`;
  return { "wide.ts": `${IMPORT}export class Wide {\n${times(members, member).join("\n")}\n}\n` };
}

/** Fifty classes of each sort, each written to from its own loop, all in one process. */
export function fiftyClasses(): Record<string, string> {
  const members = {
    hand: `#level = 5;
      get level() { return this.#level; }
      set level(value: number) {
        if (typeof value === "number" && value === value) this.#level = value < 0 ? 0 : value > 10 ? 10 : value;
        else if (value == null) this.#level = value;
        else throw new RangeError("level must be a number");
      }`,
    accessor: "@Range(0, 10) accessor level = 5;",
    field: "@Range(0, 10) level = 5;",
  };
  const one = (member: string): string => `() => {
    class Gauge { ${member} }
    const instances = Array.from({ length: 64 }, () => new Gauge());
    return (count: number) => {
      let sum = 0;
      for (let index = 0; index < count; index++) {
        instances[index & 63].level = values[index & 1023];
        sum += instances[(index + 1) & 63].level;
      }
      return sum;
    };
  }`;
  const cases = Object.entries(members).map(
    ([name, member]) => `${name}: () => inTurn([${times(50, () => one(member))}])`,
  );
  return {
    "fifty.ts": `${IMPORT}const values = Array.from({ length: 1024 }, (_, index) => ((index * 0.618034) % 1) * 12 - 1);
      function inTurn(makers: (() => (count: number) => number)[]) {
        const works = makers.map((make) => make());
        for (let round = 0; round < 300; round++) for (const work of works) work(2000);
        return (count: number) => works.reduce((sum, work) => sum + work(count / works.length), 0);
      }
      export const cases = { ${cases} };`,
  };
}
