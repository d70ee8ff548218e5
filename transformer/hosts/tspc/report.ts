import type ts from "typescript";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { isNewInBuild } from "./after-emit.js";

/**
 * Prints the warnings, and returns the errors for the compiler to print. Whatever it is handed fails the build, even
 * as a warning.
 */
export function printWarnings(diagnostics: Diagnostic[], file: ts.SourceFile, compiler: typeof ts): ts.Diagnostic[] {
  for (const line of diagnostics.filter(({ severity }) => severity === "warning").map(formatDiagnostic))
    if (isNewInBuild(line)) console.warn("%s", line);
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ code, start, length, message: messageText }) => {
      return { category: compiler.DiagnosticCategory.Error, file, code, start, length, messageText };
    });
}

const missingParts = new Set<string>();

/** For an undocumented part of another tool that we rely on. The build goes on without it. */
export function warnOfMissingPart(part: string, consequence: string): void {
  if (missingParts.has(part)) return;
  missingParts.add(part);
  console.warn("%s", `range-weaver: ${part}, so ${consequence}. Update range-weaver, or use: range-weaver build`);
}
