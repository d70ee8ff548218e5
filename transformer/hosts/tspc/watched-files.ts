// A watching compiler keeps the errors of each emit, and repeats them until it emits that file again. Fixing a base
// class does not make it do so for a subclass. So the errors that depend on other files all ride on the first emit
// of each build, and the next build takes them out of the list that the compiler kept.
import type ts from "typescript";
import { dependsOnOtherFiles, diagnose } from "../../weave.js";
import { projectOf } from "../compilers/classic.js";
import { underOptions } from "../options.js";
import type { Build } from "./build.js";
import { emitAgain } from "./emit-again.js";
import { printWarnings } from "./report.js";

/** ts-patch calls the plugins, and then the compiler's own emit under this name. */
type PatchedProgram = ts.Program & { originalEmit?: ts.Program["emit"] };

interface LastBuild {
  kept: ts.Diagnostic[];
  errors: ts.Diagnostic[];
}

const lastBuilds = new Map<unknown, LastBuild>();

export function isWatchable(program: PatchedProgram): boolean {
  return program.getCompilerOptions().watch === true && program.originalEmit !== undefined;
}

const hooks = new WeakMap<ts.Program, () => void>();

/** Returns the function to call whenever a file's JavaScript is emitted. */
export function watchFiles(program: PatchedProgram, build: Build): () => void {
  if (hooks.has(program)) return hooks.get(program)!;
  let hasEmittedScript = false;
  hooks.set(program, () => void (hasEmittedScript = true));
  const current = startBuild(program, build);

  const emit = program.originalEmit!;
  program.originalEmit = (...args) => {
    hasEmittedScript = false;
    const result = emit(...args);
    // The compiler also emits declarations only to compare them, and drops those results.
    if (hasEmittedScript) {
      program.originalEmit = emit;
      current.kept = result.diagnostics as ts.Diagnostic[];
      current.kept.push(...current.errors);
    }
    return result;
  };
  return hooks.get(program)!;
}

function startBuild(program: ts.Program, { compiler, config }: Build): LastBuild {
  const options = program.getCompilerOptions();
  const last = lastBuilds.get(options.configFilePath) ?? { kept: [], errors: [] };
  last.kept.splice(0, Infinity, ...last.kept.filter((error) => !last.errors.includes(error)));

  const project = projectOf(program, compiler);
  const errors = project
    .trees()
    .filter(({ file }) => !program.isSourceFileFromExternalLibrary(file))
    .flatMap((tree) => {
      const diagnostics = diagnose(tree, project).filter(dependsOnOtherFiles);
      return printWarnings(underOptions(diagnostics, config), tree.file, compiler);
    });
  // A class with an error is emitted so that it throws, which must begin and end with the error.
  for (const fileName of new Set([...last.errors, ...errors].map(({ file }) => file!.fileName))) {
    const file = program.getSourceFile(fileName);
    if (file) emitAgain(program, file, compiler);
  }
  const current = { kept: [], errors };
  lastBuilds.set(options.configFilePath, current);
  return current;
}
