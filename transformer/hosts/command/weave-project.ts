// Our part of one project's build: it finds the diagnostics, and puts woven JavaScript in place of tsc's.
import fs from "node:fs";
import { detect } from "../../detect/uses.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Tree } from "../../tree/tree.js";
import { diagnose, weave, type Weaving } from "../../weave.js";
import { SetUpError } from "../compilers/load.js";
import { withWovenOutput } from "./leftovers.js";
import { digest, type BuildRecord, type RecordFile, type WovenFile } from "./record.js";
import { areCurrent, stampOf, statsOf, UNKNOWN, type Stamps } from "./stamps.js";
import { writesScripts, type Compilation, type Config, type Outputs, type Toolchain } from "./toolchain.js";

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
  config: Config,
  record: BuildRecord | undefined,
  records: RecordFile | undefined,
): ProjectWeaving {
  const { options, fileNames, configFiles } = config;
  const hasScripts = writesScripts(config);
  const concerned = compilation.project.trees().map((tree) => sourceOf(tree, compilation, record));
  const diagnostics = concerned.flatMap((source) => source.diagnostics);
  const sources = hasScripts ? concerned.filter(({ last, weaving }) => last || weaving().edits.byNode.size > 0) : [];
  if (hasScripts && records)
    sources.push(...leftoversOf(compilation, config, sources).map((tree) => sourceOf(tree, compilation, undefined)));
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
      concerned.filter(({ tree }) => !hasScripts || emitted.has(tree)).flatMap((each) => each.weaving().summary()),
    prepare: emitStale,
    write,
    close: compilation.close,
  };
}

/** Every file is judged in every build, as an edit to another may have made it wrong. */
function sourceOf(tree: Tree, { project, semantics }: Compilation, record: BuildRecord | undefined): Source {
  const last = record?.woven[tree.file.fileName];
  let made: Weaving | undefined;
  const weaving = (): Weaving => (made ??= weave(tree, semantics, project));
  const diagnostics = last ? diagnose(tree, project) : weaving().diagnostics;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  // A re-export decides which decorators are ours.
  const { uses, nested } = detect(tree, project.checker);
  const places = [...uses, ...nested].map(({ decorator }) => decorator.end);
  return { tree, diagnostics, weaving, last, digest: digest([tree.file.text, errors, places]) };
}

/** Files with nothing to weave now, whose JavaScript is still what an earlier build made of them. */
function leftoversOf(compilation: Compilation, config: Config, woven: Source[]): Tree[] {
  const names = new Set(woven.map(({ tree }) => tree.file.fileName));
  const others = compilation.inputs().filter((fileName) => !names.has(fileName));
  return withWovenOutput(config, others)
    .flatMap((fileName) => compilation.treeOf(fileName) ?? [])
    .filter(({ file }) => !file.isDeclarationFile);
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
