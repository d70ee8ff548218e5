// Runs TypeScript 7's tsc, which is a program of its own.
import { spawn, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import { missingPart, SetUpError } from "../compilers/load.js";

/** As bin/tsc finds it. Going through that script would cost the start of another Node, and hide the process. */
export function findTsc(packageFolder: string): string {
  const finder = path.join(packageFolder, "lib/getExePath.js");
  const find = fs.existsSync(finder) ? module.createRequire(__filename)(finder).default : undefined;
  if (typeof find !== "function") throw missingPart("TypeScript", "lib/getExePath.js");
  try {
    return find({ fs, module, path, url });
  } catch (error) {
    throw new SetUpError(`cannot run tsc: ${(error as Error).message}`);
  }
}

export function runTsc(executable: string, args: readonly string[], print?: (text: string) => void): Promise<number> {
  const watchdog = startWatchdog();
  const child = spawn(executable, args, {
    stdio: ["ignore", print ? "pipe" : "inherit", "inherit"],
    windowsHide: true,
  });
  watchdog?.stdin?.write(`${child.pid ?? ""}\n`);
  child.stdout?.setEncoding("utf8").on("data", print!);
  return new Promise<number>((resolve, reject) => {
    child.on("error", (error) => reject(new SetUpError(`cannot run tsc: ${error.message}`)));
    child.on("close", (code, signal) =>
      code === null ? reject(new SetUpError(`tsc was stopped by ${signal}.`)) : resolve(code),
    );
  }).finally(() => watchdog?.stdin?.end("done\n"));
}

/**
 * A tsc that outlived us would write unwoven JavaScript over the next build's. This shell reads its id, and kills it
 * if the pipe closes before a second line comes. A signal handler would miss SIGKILL and a crash, and could not run
 * while we weave. On Windows, Node itself ends its children.
 */
function startWatchdog(): ChildProcess | undefined {
  if (process.platform === "win32") return undefined;
  // Detached, so that it outlasts a signal to our whole group, such as Ctrl-C, which tsc may catch.
  const watchdog = spawn("/bin/sh", ["-c", 'read id; read done || kill -9 "$id"'], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  // Without a shell, the build goes on unwatched.
  watchdog.on("error", () => {}).stdin?.on("error", () => {});
  return watchdog;
}

/**
 * The API ends its own tsc with SIGTERM, at which that may print "context canceled". Where its process cannot be
 * reached, that stray line is all that is lost.
 */
export function closeQuietly(api: { close(): void } | undefined): void {
  const child: ChildProcess | undefined = Object(api).client?.channel?.child;
  if (child) child.kill = child.kill.bind(child, "SIGKILL");
  api?.close();
}
