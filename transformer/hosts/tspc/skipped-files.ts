// An incremental build emits a file again only if it, or the types that it imports, have changed. Adding or removing
// a guard changes no type, yet can make a subclass in another file wrong or right; nor does the compiler know that
// an earlier build was a plain tsc. This looks at the files that such a build has skipped.
import type ts from "typescript";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { cached } from "../../tree/tree.js";
import { dependsOnOtherFiles, weave } from "../../weave.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { formatError } from "../compilers/classic-errors.js";
import { underOptions } from "../options.js";
import { afterEmit } from "./after-emit.js";
import type { Build } from "./build.js";
import { deleteBuildInfo, emitAgain, hasUnwovenOutput } from "./emit-again.js";
import { printWarnings } from "./report.js";

interface SkippedFiles {
  emitted(file: ts.SourceFile, diagnostics: Diagnostic[]): void;
}

const isCrossFileError = (each: Diagnostic): boolean => each.severity === "error" && dependsOnOtherFiles(each);

export function maySkipFiles(program: ts.Program, compiler: typeof ts): boolean {
  const options = program.getCompilerOptions();
  // Under -b, a project has a .tsbuildinfo even if it is not incremental.
  return Boolean(options.watch || options.incremental || compiler.getTsBuildInfoEmitOutputFilePath(options));
}

export const skippedFilesOf = cached((program: ts.Program, build: Build): SkippedFiles => {
  const { compiler, config, isTsc, reportsCrossFile } = build;
  const options = program.getCompilerOptions();
  if (!maySkipFiles(program, compiler)) return { emitted() {} };
  const emitted = new Set<ts.SourceFile>();
  let isRecordWrong = false;

  afterEmit(() => {
    const project = projectOf(program, compiler);
    const errors: ts.Diagnostic[] = [];
    for (const tree of project.trees()) {
      const { file } = tree;
      if (emitted.has(file) || program.isSourceFileFromExternalLibrary(file)) continue;
      const { edits, diagnostics } = weave(tree, semanticsOf(options, compiler), project);
      const crossFile = underOptions(diagnostics, config).filter(dependsOnOtherFiles);
      isRecordWrong ||= crossFile.some(isCrossFileError);
      if (isTsc && edits.byNode.size > 0 && hasUnwovenOutput(program, file, compiler)) {
        const found = emitAgain(program, file, compiler);
        isRecordWrong ||= found.length > 0;
        errors.push(...found);
      }
      if (!reportsCrossFile) errors.push(...printWarnings(crossFile, file, compiler));
    }

    for (const error of compiler.sortAndDeduplicateDiagnostics(errors)) console.log("%s", formatError(error, compiler));
    if (errors.length > 0 && !options.watch) process.exitCode = compiler.ExitStatus.DiagnosticsPresent_OutputsGenerated;
    if (isRecordWrong) deleteBuildInfo(options, compiler);
  });

  return {
    emitted(file, diagnostics) {
      emitted.add(file);
      // `tsc -b` takes the errors of an emit for errors in declarations, and ignores them where it writes none.
      const isForgotten = options.incremental && !options.declaration && !options.composite;
      isRecordWrong ||= diagnostics.some((each) => (isForgotten ? each.severity === "error" : isCrossFileError(each)));
    },
  };
});
