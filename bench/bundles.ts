// What guards add to a bundle.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { build, layOut } from "./projects.js";
import { table, verdict } from "./table.js";

const NAMES = "level depth speed angle width power ratio count total limit index".split(" ");

const classWith = (members: string): string =>
  `import { Range } from "range-weaver"; declare const config: { max: number }; export class Gauge { ${members} }`;

/** `limit` is in bytes, gzipped. */
const PROGRAMS: [title: string, source: string, limit?: number][] = [
  ["one field, clamp", classWith("@Range(0, 10) level = 5;"), 1500],
  ["one field, throw", classWith('@Range(0, 10, { mode: "throw" }) level = 5;'), 1500],
  ["one field, warn", classWith('@Range(0, 10, { mode: "warn" }) level = 5;'), 1500],
  ["one field, validate", classWith('@Range(0, 10, { mode: "validate" }) level = 5;'), 1500],
  ["one field, bigint", classWith("@Range(0n, 10n) level = 5n;"), 1500],
  ["one field, bound from an expression", classWith("@Range(0, config.max) level = 5;")],
  ["one field, bound from a sibling", classWith("top = 10; @Range(0, (self) => self.top) level = 5;")],
  ["one field, bounds object", classWith("@Range(config) level = 5;")],
  ["one field, `Date`", classWith('@Range(new Date("2030-01-01"), null) level?: Date;')],
  ["one field, `step` and `label`", classWith('@Range(0, 10, { step: 0.5, label: "Level" }) level = 5;')],
  ["one clamped `accessor`", classWith("@Range(0, 10) accessor level = 5;")],
  [
    "a clamp, an `integer`, and a throwing parameter with `message` and an exclusive bound",
    classWith(`@Range(0, 10) level = 5;
      @Range(1, 9, { integer: true }) gear = 1;
      @Range.param("by", 0, 1, { mode: "throw", exclusiveMin: true, message: "{name} must be a share" })
      scale(by: number) { return by * this.level; }`),
    2500,
  ],
  [
    "`Percent.clamp(x)` alone",
    `import { defineRange } from "range-weaver";
      const Percent = defineRange(0, 100, { integer: true });
      export const fade = (level: number) => Percent.clamp(level * 0.9);`,
    4000,
  ],
];

export function bundleTable(): string {
  const many = classWith(NAMES.map((name) => `@Range(0, 10) ${name} = 5;`).join("\n"));
  const sources = [...PROGRAMS.map(([, source]) => source), many];
  const folder = layOut("bundle", Object.fromEntries(sources.map((source, index) => [`${index}.ts`, source])));
  build(folder);
  const bundle = (index: number, platform: "browser" | "node" = "browser"): Uint8Array => {
    const entryPoints = [path.join(folder, `out/${index}.js`)];
    return buildSync({ entryPoints, bundle: true, minify: true, format: "esm", platform, write: false }).outputFiles[0]
      .contents;
  };
  const gzipped = (contents: Uint8Array): number => gzipSync(contents, { level: 9 }).length;
  const further = Math.round((bundle(PROGRAMS.length).length - bundle(0).length) / (NAMES.length - 1));
  return table(
    ["Bundle for browsers, minified", "Bytes, gzipped", "Target"],
    [
      ...PROGRAMS.map(([title, , limit], index) => {
        const size = gzipped(bundle(index));
        return [title, String(size), limit ? verdict(`at most ${limit}`, size <= limit) : ""];
      }),
      ["one clamped field, bundled for Node", String(gzipped(bundle(0, "node"))), ""],
      ["each further field, before gzip", String(further), verdict("at most 220", further <= 220)],
    ],
  );
}
