// Memory, and the cost of a build.
import { application, build, layOut, wideClass, type BuildCost } from "./projects.js";
import { measure } from "./speeds.js";
import { figure, table, verdict } from "./table.js";

export function memoryTable(): string {
  const bytes = ["hand", "accessors", "fields"].map((name) =>
    measure(process.execPath, "./cases/construction.js", name, "memory").toFixed(0),
  );
  return table(["Two members", "hand-written", "`accessor`", "field"], [["bytes per instance", ...bytes]]);
}

/** The fastest of several builds with each plugin, taken in turn. With the idle one, the compiler lowers decorators. */
function compare(sources: Record<string, string>, rounds: number): [woven: BuildCost, idle: BuildCost] {
  const folder = layOut("build", sources);
  const runs = Array.from({ length: rounds }, () => [build(folder, "woven"), build(folder, "idle")]);
  const fastest = (side: number): BuildCost => runs.map((run) => run[side]).sort((a, b) => a.seconds - b.seconds)[0];
  return [fastest(0), fastest(1)];
}

export function buildTables(): string {
  const projects: [name: string, sources: Record<string, string>, rounds: number, limit?: number][] = [
    ["1,000 files", application(1000), 7, 1.05],
    ["3,000 files", application(3000), 1],
    ["10,000 files", application(10_000), 1],
    ["500 members in one class", wideClass(500), 3],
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
