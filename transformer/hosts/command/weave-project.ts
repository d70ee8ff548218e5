// Our part of one project's build: it finds the diagnostics, and puts woven JavaScript in place of tsc's.
import fs from "node:fs";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Edits } from "../../emit/code.js";
import type { Tree } from "../../tree/tree.js";
import { weave } from "../../weave.js";
import { SetUpError } from "../compilers/load.js";
import { areCurrent, digest, stampOf, statsOf, type BuildRecord, type RecordFile, type Stamps } from "./record.js";
import type { Compilation, Config, Outputs, Toolchain } from "./toolchain.js";

export interface TscOutcome {
  hasSucceeded: boolean;
  /** False for an output that tsc has held back, which must stay as it was. */
  mayReplace(fileName: string): boolean;
}

export interface ProjectWeaving {
  diagnostics(): Diagnostic[];
  inputs(): readonly string[];
  /** A line for each member of the files that this build wove. */
  summary(): string[];
  /** Does ahead of time what it can, while tsc is still running. */
  prepare(): void;
  write(outcome: TscOutcome): void;
  close(): void;
}

interface Source {
  tree: Tree;
  edits: Edits;
  summary(): string[];
}

/** `records` is given where tsc may skip files, so that we may too. */
export function weaveProject(toolchain: Toolchain, config: Config, records?: RecordFile): ProjectWeaving {
  const record = records?.read();
  const afresh = (): ProjectWeaving => weaveAfresh(toolchain.open(config), config, record, records);
  if (!record || record.roots !== digest(config.fileNames) || !areCurrent(record.inputs)) return afresh();

  let again: ProjectWeaving | undefined;
  return {
    diagnostics: () => again?.diagnostics() ?? record.diagnostics,
    inputs: () => Object.keys(record.inputs),
    summary: () => again?.summary() ?? [],
    prepare() {},
    write(outcome) {
      if (Object.values(record.woven).every(({ outputs }) => areCurrent(outputs))) return;
      again = afresh();
      again.write(outcome);
    },
    close: () => again?.close(),
  };
}

function weaveAfresh(
  compilation: Compilation,
  { options, fileNames, configFiles }: Config,
  record: BuildRecord | undefined,
  records: RecordFile | undefined,
): ProjectWeaving {
  const { project, semantics } = compilation;
  const weavings = project.trees().map((tree) => ({ tree, ...weave(tree, semantics, project) }));
  const diagnostics = weavings.flatMap((each) => each.diagnostics);
  const sources: Source[] = weavings.filter(({ edits }) => edits.byNode.size > 0);
  const hasScripts = !options.noEmit && !options.emitDeclarationOnly;
  const emitted = new Map<Tree, Outputs>();
  const inputs = (): string[] => [...configFiles, ...compilation.inputs()];

  function isCurrent({ tree: { file } }: Source): boolean {
    const last = record?.woven[file.fileName];
    return last?.source === digest(file.text) && areCurrent(last.outputs);
  }

  function emitStale(): void {
    const stale = hasScripts ? sources.filter((each) => !emitted.has(each.tree) && !isCurrent(each)) : [];
    if (stale.length === 0) return;
    // In a bundle, one stale file has all of them emitted.
    const woven = new Map((options.outFile ? sources : stale).map(({ tree, edits }) => [tree, edits]));
    for (const [tree, outputs] of compilation.emit(woven)) emitted.set(tree, outputs);
  }

  function write({ hasSucceeded, mayReplace }: TscOutcome): void {
    emitStale();
    const read = new Set(emitted.size > 0 ? inputs() : []);
    const woven: BuildRecord["woven"] = {};
    for (const { tree } of hasScripts ? sources : []) {
      const { fileName, text } = tree.file;
      const outputs = emitted.get(tree);
      if (!outputs) woven[fileName] = record!.woven[fileName];
      else
        woven[fileName] = {
          source: digest(text),
          outputs: replace(outputs, (name) => !read.has(name) && mayReplace(name)),
        };
    }
    // An import that was not found may be there next time, though no file that we know of has changed.
    const roots = hasSucceeded && !options.noCheck ? digest(fileNames) : UNKNOWN;
    records?.write({ roots, inputs: stampsOfInputs(inputs(), compilation.openedAt), diagnostics, woven });
  }

  return {
    diagnostics: () => diagnostics,
    inputs,
    summary: () => sources.filter(({ tree }) => !hasScripts || emitted.has(tree)).flatMap((each) => each.summary()),
    prepare: emitStale,
    write,
    close: compilation.close,
  };
}

/** Equal to no file's stamp, so the next build looks again. */
const UNKNOWN = "unknown";

/** A file that has changed since the build began may have been read before the change. */
function stampsOfInputs(fileNames: string[], since: number): Stamps {
  const stamp = (fileName: string): string => ((statsOf(fileName)?.ctimeMs ?? 0) < since ? stampOf(fileName) : UNKNOWN);
  return Object.fromEntries(fileNames.map((fileName) => [fileName, stamp(fileName)]));
}

/** tsc decides which files there are. */
function replace(outputs: Outputs, mayReplace: (fileName: string) => boolean): Stamps {
  const stamps: Stamps = {};
  for (const [fileName, text] of outputs) {
    const isReplaced = statsOf(fileName)?.isFile() && mayReplace(fileName);
    try {
      if (isReplaced && fs.readFileSync(fileName, "utf8") !== text) fs.writeFileSync(fileName, text);
    } catch (error) {
      throw new SetUpError(`cannot write ${fileName}: ${(error as Error).message}`);
    }
    stamps[fileName] = isReplaced ? stampOf(fileName) : UNKNOWN;
  }
  return stamps;
}
