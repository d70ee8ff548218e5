// ts-node, ts-jest and ts-loader emit through a language service and drop the diagnostics of that emit, which is where
// ts-patch puts ours. They do ask for the file's type errors afterwards, so ours are added to those.
import type ts from "typescript";
import { cached } from "../../tree/tree.js";
import { missingPart } from "../compilers/load.js";

/** Without the private mark that `isInService` reads, these tools would lose our errors in silence. */
export const requireServiceMark = cached((compiler: typeof ts): void => {
  // The compiler inside tsc has no language service.
  if (!compiler.createLanguageServiceSourceFile) return;
  const empty = compiler.ScriptSnapshot.fromString("");
  const probe = compiler.createLanguageServiceSourceFile("probe.ts", empty, compiler.ScriptTarget.Latest, "", false);
  if (!isInService(probe)) throw missingPart("TypeScript", "SourceFile.scriptSnapshot");
});

export function reportAsTypeErrors(program: ts.Program, file: ts.SourceFile, errors: ts.Diagnostic[]): void {
  // Other callers read the emit's result, and would see them twice.
  if (errors.length > 0 && isInService(file)) addedTo(program).set(file, errors);
}

const emitted = new WeakSet<ts.SourceFile>();

/** ts-loader emits a file again at the end of a build, for its declarations. An edit makes a new node. */
export function isRepeatedEmit(file: ts.SourceFile): boolean {
  if (emitted.has(file)) return true;
  if (isInService(file)) emitted.add(file);
  return false;
}

function isInService(file: ts.SourceFile): boolean {
  return "scriptSnapshot" in file && file.scriptSnapshot !== undefined;
}

const addedTo = cached((program: ts.Program) => {
  const added = new Map<ts.SourceFile, ts.Diagnostic[]>();
  const { getSemanticDiagnostics } = program;
  program.getSemanticDiagnostics = (file, ...rest) => [
    ...getSemanticDiagnostics(file, ...rest),
    ...(file ? (added.get(file) ?? []) : [...added.values()].flat()),
  ];
  return added;
});
