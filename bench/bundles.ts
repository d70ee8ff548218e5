// What guards add to a bundle.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { build, layOut } from "./projects.js";
import { table, verdict } from "./table.js";

const ONE_FIELD: [title: string, member: string][] = [
  ["clamp", "@Range(0, 10) level = 5;"],
  ["throw", '@Range(0, 10, { mode: "throw" }) level = 5;'],
  ["warn", '@Range(0, 10, { mode: "warn" }) level = 5;'],
  ["validate", '@Range(0, 10, { mode: "validate" }) level = 5;'],
  ["bound from an expression", "@Range(0, config.max) level = 5;"],
  ["bound from a sibling", "top = 10; @Range(0, (self) => self.top) level = 5;"],
  ["bounds object", "@Range(config) level = 5;"],
  ["bigint", "@Range(0n, 10n) level = 5n;"],
  ["`Date`", '@Range(new Date("2030-01-01"), null) level?: Date;'],
];
const OTHERS: [title: string, member: string][] = [
  ["one field with further options", '@Range(0, 10, { step: 0.5, label: "Level" }) level = 5;'],
  ["one clamped `accessor`", "@Range(0, 10) accessor level = 5;"],
];
const NAMES = "level depth speed angle width power ratio count total limit index".split(" ");

export function bundleTable(): string {
  const many = NAMES.map((name) => `@Range(0, 10) ${name} = 5;`).join("\n");
  const members = [...[...ONE_FIELD, ...OTHERS].map(([, member]) => member), many];
  const source = (member: string): string =>
    `import { Range } from "range-weaver"; declare const config: { max: number }; export class Gauge { ${member} }`;
  const folder = layOut("bundle", Object.fromEntries(members.map((member, index) => [`${index}.ts`, source(member)])));
  build(folder);
  const bundle = (index: number, platform: "browser" | "node"): Uint8Array => {
    const entryPoints = [path.join(folder, `out/${index}.js`)];
    return buildSync({ entryPoints, bundle: true, minify: true, format: "esm", platform, write: false }).outputFiles[0]
      .contents;
  };
  const bundles = members.map((_, index) => bundle(index, "browser"));
  const gzipped = bundles.map((bundle) => gzipSync(bundle, { level: 9 }).length);
  const further = Math.round((bundles.at(-1)!.length - bundles[0].length) / (NAMES.length - 1));
  return table(
    ["Bundle for browsers, minified", "Bytes", "Target"],
    [
      ...ONE_FIELD.map(([title], index) => [
        `one field, ${title}`,
        `${gzipped[index]} gzipped`,
        verdict("at most 1500", gzipped[index] <= 1500),
      ]),
      ...OTHERS.map(([title], index) => [title, `${gzipped[ONE_FIELD.length + index]} gzipped`, ""]),
      ["one clamped field, bundled for Node", `${gzipSync(bundle(0, "node"), { level: 9 }).length} gzipped`, ""],
      ["each further clamped field", String(further), verdict("at most 220", further <= 220)],
    ],
  );
}
