// Finds the TypeScript that the user has installed. We never bring one of our own.
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { NativeCompiler } from "./native-api.js";

/** A fault in the set-up. Its message is one line that says what to do, and needs no stack. */
export class SetUpError extends Error {}

export type Compiler = { packageFolder: string } & (
  { generation: "classic"; ts: typeof ts } | ({ generation: "native" } & NativeCompiler)
);

export function requireSupported(version: string): void {
  const [major, minor] = version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 5) || (major === 7 && minor < 1)) {
    throw new SetUpError(
      `range-weaver needs TypeScript 5.5 to 6, or 7.1 and later, but found ${version}. Run: npm install -D typescript@6`,
    );
  }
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
    requireSupported(version);
    const packageFolder = path.dirname(load.resolve("typescript/package.json"));
    if (Number.parseInt(version) < 7) return { generation: "classic", packageFolder, ts: load("typescript") };
    return {
      generation: "native",
      packageFolder,
      sync: load("typescript/sync"),
      ast: load("typescript/ast"),
      fs: load("typescript/fs"),
    };
  }
  throw new SetUpError(
    "range-weaver needs TypeScript to read your source, but found none. Run: npm install -D typescript",
  );
}

function isNotFound(error: unknown): boolean {
  return String((error as { code?: unknown }).code).endsWith("MODULE_NOT_FOUND");
}
