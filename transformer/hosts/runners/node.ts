// Weaves what Node loads, before Node's own TypeScript or a runner such as tsx compiles it.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { loadSync } from "./node-imports.js";
import { weaveRequiredFiles } from "./node-requires.js";

export function registerWithNode(): void {
  const { registerHooks } = Module as { registerHooks?(hooks: { load: typeof loadSync }): void };
  if (registerHooks && mixesHooksSafely()) registerHooks({ load: loadSync });
  else Module.register(pathToFileURL(require.resolve("./node-imports.js")));
  weaveRequiredFiles();
  process.setSourceMapsEnabled(true);
}

/** Earlier versions fail on CommonJS when hooks in this thread meet another tool's hooks in the loader thread. */
function mixesHooksSafely(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map(Number);
  const first = { 22: [22, 3], 24: [11, 1], 25: [1, 0] }[major];
  return first ? (minor - first[0] || patch - first[1]) >= 0 : major > 25;
}
