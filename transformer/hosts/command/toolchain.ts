// What the command needs of a compiler, so that one build serves TypeScript 5, 6 and 7.
import type ts from "typescript";
import type { Edits } from "../../emit/code.js";
import type { Semantics } from "../../emit/context.js";
import type { Project } from "../../project.js";
import type { Tree } from "../../tree/tree.js";

export interface Toolchain {
  /** Where the compiler is installed. */
  packageFolder: string;
  /** Undefined where tsc would refuse the arguments. */
  parseArguments(args: readonly string[]): CommandLine | undefined;
  /** Undefined where there is no such file. The command line's options win over the file's. */
  readConfig(configFile: string, overrides: ts.CompilerOptions): Config | undefined;
  /** Throws, in a compiler that cannot emit woven files. It is called before tsc would write them unwoven. */
  requireEmit?(config: Config): void;
  /** Runs the real tsc. Its output goes to `print` if that is given, and else straight to ours. Gives its exit code. */
  tsc(args: readonly string[], print?: (text: string) => void): Promise<number>;
  open(config: Config): Compilation;
  parse(fileName: string, text: string): Tree;
  /** Forgets every file that has been read. It can be used again. */
  close(): void;
}

export interface CommandLine {
  /** Paths in these and in `fileNames` are absolute. An option that was set to null is undefined. */
  options: ts.CompilerOptions;
  fileNames: readonly string[];
}

/** One project, from a tsconfig or from files on the command line. */
export interface Config extends CommandLine {
  /** The tsconfig and then those that it extends, or none. */
  configFiles: readonly string[];
  references: readonly ts.ProjectReference[];
  plugins: readonly unknown[];
}

/** The text of each file, by its name. */
export type Outputs = Map<string, string>;

export interface Compilation {
  project: Project;
  semantics: Semantics;
  treeOf(fileName: string): Tree | undefined;
  /** A time before any of its files was read. */
  openedAt: number;
  /** Every file that was read, those of referenced projects included. */
  inputs(): readonly string[];
  /** In tsc's format. */
  syntaxErrors(fileName: string): string[];
  /** The JavaScript and its map for each of these files, in memory. */
  emit(woven: Map<Tree, Edits>): Map<Tree, Outputs>;
  close(): void;
}

export function writesScripts({ options, fileNames }: Config): boolean {
  return fileNames.length > 0 && !options.noEmit && !options.emitDeclarationOnly;
}
