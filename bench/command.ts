// `range-weaver build` against TypeScript 7's own tsc, on the same project.
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { application, layOut, root } from "./projects.js";
import { figure, table, verdict } from "./table.js";

const TYPESCRIPT = "typescript@7.1.2";
const BUILDERS = {
  command: [path.join(root, "dist/cjs/transformer/entries/command.cjs"), "build"],
  tsc: ["node_modules/typescript/bin/tsc"],
};

type Builder = keyof typeof BUILDERS;

/** Installs TypeScript 7 beside the project, as it cannot be a development dependency together with 6. */
export function commandTable(rounds = 7): string {
  const folder = layOut("command", application(1000));
  execSync(`npm install --prefix . --no-save --no-audit --no-fund --prefer-offline ${TYPESCRIPT}`, { cwd: folder });

  function seconds(builder: Builder, flags: string[]): number {
    const args = [...BUILDERS[builder], "-p", "woven.json", "--outDir", builder, ...flags];
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd: folder });
    return (performance.now() - start) / 1000;
  }

  function fromNothing(builder: Builder): number {
    fs.rmSync(path.join(folder, builder), { recursive: true, force: true });
    return seconds(builder, []);
  }

  function afterEdit(builder: Builder): number {
    const flags = ["--incremental", "--tsBuildInfoFile", `${builder}.tsbuildinfo`];
    seconds(builder, flags);
    // The file has guards, so it has to be woven again.
    fs.appendFileSync(path.join(folder, "src/file990.ts"), "// An edit.\n");
    return seconds(builder, flags);
  }

  const cases: [name: string, measure: (builder: Builder) => number, limit: number][] = [
    ["1,000 files, from nothing", fromNothing, 1.5],
    ["the same after one edit, `incremental`", afterEdit, 3],
  ];
  const rows = cases.map(([name, measure, limit]) => {
    // The fastest of each, taken in turn.
    const runs = Array.from({ length: rounds }, () => [measure("command"), measure("tsc")]);
    const [command, tsc] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side])));
    const ratio = command / tsc;
    return [name, figure(command), figure(tsc), figure(ratio), verdict(`at most ${limit}`, ratio <= limit)];
  });
  return table([`On ${TYPESCRIPT}`, "`range-weaver build`, s", "`tsc`, s", "Ratio", "Target"], rows);
}
