// `npm run bench` prints every figure; `-- --write` also puts them, and the chart, into docs/performance.md.
// `--node <path>` times another Node too. Other arguments name the sections to run.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundleTable } from "./bundles.js";
import { drawChart } from "./chart.js";
import { commandTable } from "./command.js";
import { editorTable } from "./editor.js";
import { planckTable } from "./planck.js";
import { root } from "./projects.js";
import { buildTables, memoryTable } from "./sizes.js";
import { measureSpeeds, speedTables } from "./speeds.js";
import { withoutTargets } from "./table.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" }, node: { type: "string", multiple: true } },
});
const runtimes = [process.execPath, ...(values.node ?? [])];
const docs = (name: string): string => path.join(root, "docs", name);

const SECTIONS: Record<string, () => string | Promise<string>> = {
  speed() {
    const measured = new Map(runtimes.map((runtime) => [runtime, measureSpeeds(runtime)]));
    if (values.write) fs.writeFileSync(docs("performance.svg"), drawChart(measured.get(process.execPath)!));
    return speedTables(measured);
  },
  planck: () => planckTable(runtimes),
  memory: memoryTable,
  bundle: bundleTable,
  build: buildTables,
  command: () => commandTable(),
  editor: () => editorTable(),
};

const unknown = positionals.find((name) => !(name in SECTIONS));
if (unknown) throw new Error(`There is no section "${unknown}". Use: ${Object.keys(SECTIONS).join(", ")}`);
if (values.write && positionals.length > 0) throw new Error("The figures in the docs come from one whole run");

const versionOf = (name: string): string =>
  `${name} ${JSON.parse(fs.readFileSync(path.join(root, "node_modules", name, "package.json"), "utf8")).version}`;
const packages = ["typescript", "zod", "valibot", "arktype", "class-validator", "planck"].map(versionOf).join(", ");
const parts = [
  `Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}; ${packages}.`,
];
console.log(parts[0]);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  parts.push(await SECTIONS[name]());
  console.log(`\n${parts.at(-1)}`);
}

if (values.write) {
  const page = fs.readFileSync(docs("performance.md"), "utf8");
  fs.writeFileSync(
    docs("performance.md"),
    page.replace(/(?<=<!-- figures -->\n)[^]*(?=<!-- end -->)/, () => `${withoutTargets(parts.join("\n\n"))}\n`),
  );
}
