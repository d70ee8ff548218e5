import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";

/** Prints our diagnostics of one build, each once, though projects may share a file. */
export class Report {
  errorCount = 0;
  private readonly printed = new Set<string>();

  constructor(private readonly isQuiet: boolean) {}

  add(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const line = formatDiagnostic(diagnostic);
      if (this.printed.has(line)) continue;
      this.printed.add(line);
      if (diagnostic.severity === "error") this.errorCount++;
      if (!this.isQuiet) console[diagnostic.severity === "error" ? "log" : "warn"]("%s", line);
    }
  }
}
