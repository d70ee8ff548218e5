// An incremental build emits a file again only if it, or the types that it imports, have changed. Adding or removing
// a guard changes no type, yet can make a subclass in another file wrong or right. This looks at the files that
// such a build has skipped.
import fs from "node:fs";
import type ts from "typescript";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { cached } from "../../tree/tree.js";
import { crossFileErrors, dependsOnOtherFiles } from "../../weave.js";
import { projectOf } from "../compilers/classic.js";

interface SkippedFiles {
  emitted(file: ts.SourceFile, diagnostics: Diagnostic[]): void;
}

// The compiler has no hook for the end of an emit. It either exits at once or, when watching, goes idle.
const waiting: (() => void)[] = [];

function afterEmit(action: () => void): void {
  if (waiting.push(action) > 1) return;
  const flush = (): void => {
    process.off("exit", flush);
    for (const each of waiting.splice(0)) each();
  };
  process.once("exit", flush);
  setImmediate(flush);
}

export const skippedFilesOf = cached((program: ts.Program, compiler: typeof ts): SkippedFiles => {
  const options = program.getCompilerOptions();
  if (!options.incremental && !options.composite && !options.watch && !options.tscBuild) return { emitted() {} };
  const emitted = new Set<ts.SourceFile>();
  let hasFailed = false;

  afterEmit(() => {
    const project = projectOf(program, compiler);
    const skipped = project
      .trees()
      .filter(({ file }) => !emitted.has(file) && !program.isSourceFileFromExternalLibrary(file));
    const errors = skipped.flatMap((tree) => crossFileErrors(tree, project));
    for (const error of errors) console.log("%s", formatDiagnostic(error));
    if (errors.length > 0 && !options.watch) process.exitCode = compiler.ExitStatus.DiagnosticsPresent_OutputsGenerated;
    // The record of this build would pass over the error next time, or repeat it after the other file is fixed.
    const record = compiler.getTsBuildInfoEmitOutputFilePath(options);
    if (record && (hasFailed || errors.length > 0)) fs.rmSync(record, { force: true });
  });

  return {
    emitted(file, diagnostics) {
      emitted.add(file);
      hasFailed ||= diagnostics.some(dependsOnOtherFiles);
    },
  };
});
