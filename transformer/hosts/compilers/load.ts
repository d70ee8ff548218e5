// Finds the TypeScript that the user has installed. We never bring one of our own.
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { NativeCompiler } from "./native-api.js";
import type { UnstableCompiler } from "./unstable.js";

/** A fault in the set-up. Its message is one line that says what to do, and needs no stack. */
export class SetUpError extends Error {}

/** For a part of another tool that we rely on, and that its makers are free to remove. */
export function missingPart(tool: string, part: string): SetUpError {
  return new SetUpError(
    `range-weaver relies on ${part}, which this version of ${tool} lacks. Update range-weaver, or go back to an earlier ${tool}.`,
  );
}

export const UPGRADE = "Run: npm install -D typescript@latest";

/** TypeScript 5 and 6 are classic, 7.0 has only an unstable API, and 7.1 and later are native. */
export type Compiler = { packageFolder: string } & (
  | { generation: "classic"; ts: typeof ts }
  | ({ generation: "unstable" } & UnstableCompiler)
  | ({ generation: "native" } & NativeCompiler)
);

/** The default advice is for hosts that run inside the compiler, as ts-patch and ts-jest do. They stop at version 6. */
export function requireSupported(version: string, advice = "Run: npm install -D typescript@6"): void {
  const [major, minor] = version.split(".").map(Number);
  if (major > 5 || (major === 5 && minor >= 5)) return;
  throw new SetUpError(`range-weaver needs TypeScript 5.5 or later, but found ${version}. ${advice}`);
}

export function loadCompiler(folder: string): Compiler {
  for (const load of [createRequire(path.join(folder, "_")), createRequire(__filename)]) {
    let version: string;
    try {
      ({ version } = load("typescript/package.json"));
    } catch (error) {
      if (isNotFound(error)) continue;
      throw new SetUpError(`range-weaver could not load TypeScript: ${String(error).split("\n")[0]}`, { cause: error });
    }
    requireSupported(version, UPGRADE);
    const packageFolder = path.dirname(load.resolve("typescript/package.json"));
    if (Number.parseInt(version) < 7) return { generation: "classic", packageFolder, ts: load("typescript") };
    const api = (name: string): never => {
      try {
        return load(`typescript/${name}`) as never;
      } catch (error) {
        const isGone = isNotFound(error) || Object(error).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
        throw isGone ? missingPart("TypeScript", `"typescript/${name}"`) : error;
      }
    };
    return version.startsWith("7.0.")
      ? { generation: "unstable", packageFolder, sync: api("unstable/sync"), ast: api("unstable/ast") }
      : { generation: "native", packageFolder, sync: api("sync"), ast: api("ast"), fs: api("fs") };
  }
  throw new SetUpError(
    "range-weaver needs TypeScript to read your source, but found none. Run: npm install -D typescript",
  );
}

function isNotFound(error: unknown): boolean {
  return String((error as { code?: unknown }).code).endsWith("MODULE_NOT_FOUND");
}
