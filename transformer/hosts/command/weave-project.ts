// Our part of one project's build: it finds the diagnostics, and puts woven JavaScript in place of tsc's.
import fs from "node:fs";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Tree } from "../../tree/tree.js";
import { diagnose, weave, type Weaving } from "../../weave.js";
import { SetUpError } from "../compilers/load.js";
import { digest, type BuildRecord, type RecordFile, type WovenFile } from "./record.js";
import { areCurrent, stampOf, statsOf, UNKNOWN, type Stamps } from "./stamps.js";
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
  diagnostics: Diagnostic[];
  weaving(): Weaving;
  digest: string;
  /** What the last build made of it. */
  last: WovenFile | undefined;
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
  const all = sourcesOf(compilation, record);
  const diagnostics = all.flatMap((source) => source.diagnostics);
  const hasScripts = !options.noEmit && !options.emitDeclarationOnly;
  // A file with nothing to weave may still hold what an earlier error made of it.
  const sources = hasScripts ? all.filter(({ last, weaving }) => last || weaving().edits.byNode.size > 0) : [];
  const emitted = new Map<Tree, Outputs>();
  const inputs = (): string[] => [...configFiles, ...compilation.inputs()];

  function emitStale(): void {
    const stale = sources.filter(
      ({ tree, last, digest }) => !emitted.has(tree) && !(last?.source === digest && areCurrent(last.outputs)),
    );
    if (stale.length === 0) return;
    // A bundle is emitted whole.
    const woven = new Map((options.outFile ? sources : stale).map(({ tree, weaving }) => [tree, weaving().edits]));
    for (const [tree, outputs] of compilation.emit(woven)) emitted.set(tree, outputs);
  }

  function write({ hasSucceeded, mayReplace }: TscOutcome): void {
    emitStale();
    const read = new Set(inputs());
    const woven: BuildRecord["woven"] = {};
    for (const { tree, digest: source, last } of sources) {
      const outputs = emitted.get(tree);
      woven[tree.file.fileName] = outputs
        ? { source, outputs: replace(outputs, (fileName) => !read.has(fileName) && mayReplace(fileName)) }
        : last!;
    }
    records?.write({
      // An import that was not found may be there next time, though no file that we know of has changed.
      roots: hasSucceeded && !options.noCheck ? digest(fileNames) : UNKNOWN,
      inputs: Object.fromEntries([...read].map((fileName) => [fileName, stampOf(fileName, compilation.openedAt)])),
      diagnostics,
      woven,
    });
  }

  return {
    diagnostics: () => diagnostics,
    inputs,
    summary: () =>
      all.filter(({ tree }) => !hasScripts || emitted.has(tree)).flatMap((each) => each.weaving().summary()),
    prepare: emitStale,
    write,
    close: compilation.close,
  };
}

/** Every file is judged in every build, as an edit to another may have made it wrong. */
function sourcesOf({ project, semantics, treeOf }: Compilation, record: BuildRecord | undefined): Source[] {
  const lastWoven = Object.keys(record?.woven ?? {}).flatMap((fileName) => treeOf(fileName) ?? []);
  return [...new Set([...project.trees(), ...lastWoven])].map((tree) => {
    const last = record?.woven[tree.file.fileName];
    let made: Weaving | undefined;
    const weaving = (): Weaving => (made ??= weave(tree, semantics, project));
    const diagnostics = last ? diagnose(tree, project) : weaving().diagnostics;
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return { tree, diagnostics, weaving, last, digest: digest([tree.file.text, errors]) };
  });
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
