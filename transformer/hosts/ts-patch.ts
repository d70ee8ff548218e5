import type ts from "typescript";
import { buildNodes } from "../builders/nodes.js";
import { formatDiagnostic } from "../diagnostics/diagnostic.js";
import { weave } from "../weave.js";
import { projectOf, semanticsOf } from "./classic.js";

export interface PluginConfig {
  /** Prints a line for each woven member. */
  verbose?: boolean;
}

export interface PluginExtras {
  /** The host's own compiler. Another copy would number its syntax kinds differently. */
  ts: typeof ts;
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
}

export function tsPatchPlugin(
  program: ts.Program,
  config: PluginConfig,
  extras: PluginExtras,
): ts.TransformerFactory<ts.SourceFile> {
  const compiler = extras.ts;
  return (context) => (file) => {
    const project = projectOf(program, compiler);
    if (!project.concerns(file.text)) return file;
    const tree = project.treeOf(file);
    const { edits, diagnostics, summary } = weave(tree, semanticsOf(context.getCompilerOptions(), compiler), project);

    for (const diagnostic of diagnostics) {
      const { severity, code, start, length, message } = diagnostic;
      // Whatever goes to addDiagnostic fails the build, even as a warning.
      if (severity === "warning") console.warn("%s", formatDiagnostic(diagnostic));
      else
        extras.addDiagnostic({
          category: compiler.DiagnosticCategory.Error,
          file: compiler.getOriginalNode(file) as ts.SourceFile,
          code,
          start,
          length,
          messageText: message,
        });
    }
    if (config.verbose) for (const line of summary()) console.log("%s", line);
    return edits.byNode.size > 0 ? buildNodes(compiler, context, tree, edits) : file;
  };
}
