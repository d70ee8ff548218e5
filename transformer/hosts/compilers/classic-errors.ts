import type ts from "typescript";

/** As tsc prints it without --pretty. */
export function formatError(error: ts.Diagnostic, compiler: typeof ts): string {
  const host = { ...compiler.sys, getCanonicalFileName: (name: string) => name, getNewLine: () => "\n" };
  return compiler.formatDiagnostic(error, host).trimEnd();
}
