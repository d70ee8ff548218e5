// Builds again when an input changes. Output may lie beside the source, so a change in a folder is only a reason
// to compare the inputs with those of the last build.
import fs from "node:fs";
import path from "node:path";
import type { HostOptions } from "../options.js";
import { isBuildMode } from "./arguments.js";
import { build } from "./build.js";
import { planOf, type Plan } from "./plan.js";
import { cacheFile, digest } from "./record.js";
import { stampOf } from "./stamps.js";
import type { Toolchain } from "./toolchain.js";

const QUIET_MS = 75;
const POLL_MS = 2000;
/** With or without the colours of --pretty. */
const TSC_ERROR = /^(?!\s)(?:.*(?:: | - ))?(?:\p{Cc}\[\d+m)*error(?:\p{Cc}\[\d+m)* TS\d+:/gmu;

export function watch(toolchain: Toolchain, args: readonly string[], hostOptions: HostOptions): Promise<void> {
  const record = cacheFile(toolchain, `${digest([process.cwd(), args])}.tsbuildinfo`);
  let stamps: Map<string, string> | undefined;
  let inputs: readonly string[] = [];
  let folders: readonly string[] = [];
  let watchers: fs.FSWatcher[] = [];
  let watched: readonly string[] = [];
  let polled = "";
  let timer: NodeJS.Timeout | undefined;
  let latest: Promise<void>;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (latest = latest.then(() => step("File change detected. Building again..."))), QUIET_MS);
  }

  async function step(announcement: string): Promise<void> {
    try {
      const plan = planOf(toolchain, args);
      if (plan.projects.length > 0)
        folders = plan.projects.map(({ configFiles }) => path.dirname(configFiles[0] ?? "."));
      watchFolders();
      // Taken before the build, so that an edit during it is seen afterwards.
      const listed = plan.projects.flatMap(({ configFiles, fileNames }) => [...configFiles, ...fileNames]);
      const current = new Map([...inputs, ...listed].map((file) => [file, stampOf(file)]));
      if ([...current].every(([file, stamp]) => stamps?.get(file) === stamp) && stamps) return;
      stamps = current;
      console.log(announcement);
      const errorCount = await buildOnce(plan);
      const isListed = new Set(listed);
      // Under -b, the build itself writes declarations that it then reads.
      const isBuilt = (file: string): boolean => isBuildMode(args) && /\.d\.[cm]?ts$/.test(file) && !isListed.has(file);
      inputs = [...inputs, ...listed];
      for (const file of inputs) if (!stamps.has(file) || isBuilt(file)) stamps.set(file, stampOf(file));
      watchFolders();
      schedule();
      console.log(`Found ${errorCount} error${errorCount === 1 ? "" : "s"}. Watching for file changes.`);
    } catch (error) {
      // A file may vanish in the middle of a build, as when a branch is switched.
      console.error("%s", `range-weaver: ${(error as Error).message}`);
    } finally {
      toolchain.close();
    }
  }

  async function buildOnce(plan: Plan): Promise<number> {
    const isIncremental = plan.projects.some(({ options }) => options.incremental || options.composite);
    const isPretty =
      process.stdout.isTTY &&
      !process.env.NO_COLOR &&
      plan.projects.every(({ options }) => options.pretty === undefined);
    const once = [
      ...args,
      ...["--watch", "false"],
      ...(isPretty ? ["--pretty"] : []),
      // tsc's own watcher, too, redoes only what has changed, and leaves no file behind for it.
      ...(isIncremental || isBuildMode(args) || !canWrite(record)
        ? []
        : ["--incremental", "--tsBuildInfoFile", record]),
    ];
    let printed = "";
    const print = (text: string): void => {
      printed += text;
      process.stdout.write(text);
    };
    const read: (readonly string[])[] = [];
    const result = await build(toolchain, planOf(toolchain, once), {
      hostOptions,
      print,
      onRead: (files) => read.push(files),
    });
    inputs = read.flat().filter((file) => !file.includes("/node_modules/"));
    return Math.max(result.errorCount + (printed.match(TSC_ERROR)?.length ?? 0), result.exitCode === 0 ? 0 : 1);
  }

  function watchFolders(): void {
    const previous = watchers;
    watched = [...new Set([...folders.flatMap(foldersBelow), ...inputs.map((file) => path.dirname(file))])];
    watchers = watched
      .filter((folder) => fs.existsSync(folder))
      .map((folder) => fs.watch(folder, schedule).on("error", schedule));
    for (const watcher of previous) watcher.close();
  }

  /** Network drives and the mounts of containers may send no events. */
  function poll(): void {
    const before = polled;
    polled = [...new Set([...watched, ...inputs])].map((name) => stampOf(name)).join();
    if (polled !== before) schedule();
  }

  setInterval(poll, POLL_MS).unref();
  // The first build writes everything.
  if (canWrite(record)) fs.rmSync(record, { force: true });
  return (latest = step("Starting compilation in watch mode..."));
}

function canWrite(fileName: string): boolean {
  try {
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.accessSync(path.dirname(fileName), fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** A recursive fs.watch would also walk all of node_modules. */
function foldersBelow(folder: string): string[] {
  const children = (fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : []).filter(
    (entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name),
  );
  return [folder, ...children.flatMap((entry) => foldersBelow(path.join(folder, entry.name)))];
}
