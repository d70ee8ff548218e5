import path from "node:path";
import { read, succeeded } from "../support/scratch.js";
import { start } from "./processes.js";
import { project } from "./toolchains.js";

let batches = 0;

/** Bundles each `{ bundler, files, options }` with this compiler, and adds its `folder`, `status` and `output`. */
export async function bundleAll(jobs, compiler, node = process.execPath) {
  const batch = `bundle ${batches++}`;
  const laidOut = jobs.map(({ files, ...job }, index) => ({
    ...job,
    folder: project(`${batch} ${index}`, files, compiler),
  }));
  const home = project(batch, { "bundle.js": read(path.join(import.meta.dirname, "scripts/bundle.js")) });
  succeeded(await start(home, node, "bundle.js", JSON.stringify(laidOut)));
  return laidOut.map((job) => ({ ...job, ...JSON.parse(read(job.folder, "result.json")) }));
}

/** Makes a value when the first of several tests asks for it. */
export function shared(make) {
  let value;
  return () => (value ??= make());
}
