import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";

/** Starts a watching build. The function that it returns waits for the next build to end, and gives its output. */
export function startWatcher(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NO_COLOR: "1" } });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  return async () => {
    await expect.poll(() => printed, { timeout: 60_000 }).toContain("Watching for file changes");
    const output = printed;
    printed = "";
    return output;
  };
}
