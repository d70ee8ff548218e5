// What the command needs of a compiler, so that one build serves TypeScript 5, 6 and 7.
import type ts from "typescript";
import type { Edits } from "../../emit/code.js";
import type { Semantics } from "../../emit/context.js";
import type { Project } from "../../project.js";
import type { Tree } from "../../tree/tree.js";

export interface Toolchain {
  /** The files that the tsconfig includes now. */
  rootNames(): readonly string[];
  /** Reads the project afresh, for the length of one call. */
  open<Result>(use: (compilation: Compilation) => Result): Result;
}

export interface Compilation {
  options: ts.CompilerOptions;
  /** The source files and tsconfig files that were read. */
  inputs: readonly string[];
  project: Project;
  semantics: Semantics;
  /** The compiler's own errors in the user's source, each in tsc's format. */
  errors(): string[];
  emit(woven: Map<Tree, Edits>): { files: Map<string, string>; errors: string[] };
}

/** As tsc does: each kind of error is looked for only if the kinds before it gave none. */
export function firstErrors<Item>(stages: (() => readonly Item[])[]): readonly Item[] {
  for (const stage of stages) {
    const found = stage();
    if (found.length > 0) return found;
  }
  return [];
}

export function isOurPlugin(plugin: unknown): plugin is { verbose?: boolean } {
  return Object(plugin).transform === "range-weaver/transformer";
}
