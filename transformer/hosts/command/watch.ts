// Builds again when an input changes. Output may lie beside the source, so a change in a folder is only a reason
// to compare the inputs with those of the last build.
import fs from "node:fs";
import path from "node:path";
import type { BuildResult } from "./build.js";
import type { Toolchain } from "./toolchain.js";

const QUIET_MS = 75;

export function watch(configFile: string, toolchain: Toolchain, build: () => BuildResult): void {
  let stamps = new Map<string, string>();
  let inputs: readonly string[] = [configFile];
  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => step("File change detected. Building again..."), QUIET_MS);
  }

  function step(announcement: string): void {
    try {
      watchFolders();
      // Taken before the build, so that an edit during it is seen afterwards.
      const current = new Map([...inputs, ...toolchain.rootNames()].map((file) => [file, stampOf(file)]));
      if ([...current].every(([file, stamp]) => stamps.get(file) === stamp)) return;
      stamps = current;
      console.log(announcement);
      const result = build();
      inputs = result.inputs.filter((file) => !file.includes("/node_modules/"));
      for (const file of inputs) if (!stamps.has(file)) stamps.set(file, stampOf(file));
      watchFolders();
      schedule();
      console.log(`Found ${result.errorCount} error${result.errorCount === 1 ? "" : "s"}. Watching for file changes.`);
    } catch (error) {
      // A file may vanish in the middle of a build, as when a branch is switched.
      console.error("%s", `range-weaver: ${(error as Error).message}`);
    }
  }

  function watchFolders(): void {
    const previous = watchers;
    const folders = new Set([...foldersBelow(path.dirname(configFile)), ...inputs.map((file) => path.dirname(file))]);
    watchers = [...folders]
      .filter((folder) => fs.existsSync(folder))
      .map((folder) => fs.watch(folder, schedule).on("error", schedule));
    for (const watcher of previous) watcher.close();
  }

  step("Starting compilation in watch mode...");
}

function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : "missing";
}

/** A recursive fs.watch would also walk all of node_modules. */
function foldersBelow(folder: string): string[] {
  const children = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name));
  return [folder, ...children.flatMap((entry) => foldersBelow(path.join(folder, entry.name)))];
}
