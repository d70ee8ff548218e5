// Memory, bundle size and the cost of a build.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { application, build, layOut, wideClass, type BuildCost } from "./projects.js";
import { measure } from "./speeds.js";
import { figure, table, verdict } from "./table.js";

export function memoryTable(): string {
  const bytes = ["hand", "accessors", "fields"].map((name) =>
    measure("./cases/construction.js", name, "memory").toFixed(0),
  );
  return table(["Two members", "hand-written", "`accessor`", "field"], [["bytes per instance", ...bytes]]);
}

export function bundleTable(): string {
  const source = (keyword: string): string =>
    `import { Range } from "range-weaver"; export class Gauge { @Range(0, 10) ${keyword} level = 5; }`;
  const folder = layOut("bundle", { "field.ts": source(""), "accessor.ts": source("accessor") });
  build(folder);
  const rows = ["field", "accessor"].map((name) => {
    const [bundle] = buildSync({
      entryPoints: [path.join(folder, `out/${name}.js`)],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    const bytes = gzipSync(bundle.contents, { level: 9 }).length;
    return [`one clamped ${name}`, String(bytes), name === "field" ? verdict("at most 1500", bytes <= 1500) : ""];
  });
  return table(["Bundle", "Bytes, minified and gzipped", "Target"], rows);
}

/** The fastest of several builds with each plugin, taken in turn. */
function compare(sources: Record<string, string>, rounds: number): [woven: BuildCost, idle: BuildCost] {
  const folder = layOut("build", sources);
  const runs = Array.from({ length: rounds }, () => [build(folder, "woven"), build(folder, "idle")]);
  const fastest = (side: number): BuildCost => runs.map((run) => run[side]).sort((a, b) => a.seconds - b.seconds)[0];
  return [fastest(0), fastest(1)];
}

export function buildTables(): string {
  const projects: [name: string, sources: Record<string, string>, rounds: number, limit?: number][] = [
    ["1,000 files", application(1000), 7, 1.05],
    ["3,000 files", application(3000), 2],
    ["10,000 files", application(10_000), 1],
    ["500 members in one class", wideClass(500), 3],
    ["1,000 members", wideClass(1000), 3],
    ["2,000 members", wideClass(2000), 3],
  ];
  const rows = projects.map(([name, sources, rounds, limit]) => {
    const [woven, idle] = compare(sources, rounds);
    const ratio = woven.seconds / idle.seconds;
    const target = limit === undefined ? "" : verdict(`at most ${limit}`, ratio <= limit);
    return [
      name,
      figure(woven.seconds),
      figure(idle.seconds),
      figure(ratio),
      woven.megabytes.toFixed(0),
      idle.megabytes.toFixed(0),
      target,
    ];
  });
  return table(["Build", "Woven, s", "Idle plugin, s", "Ratio", "Woven, peak MB", "Idle, peak MB", "Target"], rows);
}
