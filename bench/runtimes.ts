import { execFileSync } from "node:child_process";

/** The path of a Node. */
export type Runtime = string;

export function versionOf(runtime: Runtime): string {
  return `Node ${execFileSync(runtime, ["-p", "process.versions.node"], { encoding: "utf8" }).trim()}`;
}
