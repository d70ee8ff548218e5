import type ts from "typescript";
import { buildNodes } from "../../builders/nodes.js";
import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { weave } from "../../weave.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { requireSupported, SetUpError } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { skippedFilesOf } from "./skipped-files.js";

export interface PluginExtras {
  /** The host's own compiler. Another copy would number its syntax kinds differently. */
  ts: typeof ts;
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
}

export function tsPatchPlugin(
  program: ts.Program,
  config: HostOptions,
  extras: PluginExtras,
): ts.TransformerFactory<ts.SourceFile> {
  if (!extras?.ts) {
    throw new SetUpError(
      'range-weaver/transformer must be loaded by ts-patch, as { "transform": "range-weaver/transformer" } with no "type". ' +
        "Run: npm install -D ts-patch@3, and build with: npx tspc",
    );
  }
  const compiler = extras.ts;
  requireSupported(compiler.version);

  return (context) => (file) => {
    const project = projectOf(program, compiler);
    if (!project.concerns(file.text)) return file;
    const original = compiler.getOriginalNode(file) as ts.SourceFile;
    const tree = project.treeOf(file);
    const { edits, diagnostics, summary } = weave(tree, semanticsOf(context.getCompilerOptions(), compiler), project);
    skippedFilesOf(program, compiler).emitted(original, diagnostics);

    for (const diagnostic of diagnostics) {
      const { severity, code, start, length, message: messageText } = diagnostic;
      // Whatever goes to addDiagnostic fails the build, even as a warning.
      if (severity === "warning") console.warn("%s", formatDiagnostic(diagnostic));
      else
        extras.addDiagnostic({
          category: compiler.DiagnosticCategory.Error,
          file: original,
          code,
          start,
          length,
          messageText,
        });
    }
    if (config.verbose) for (const line of summary()) console.log("%s", line);
    return edits.byNode.size > 0 ? buildNodes(compiler, context, tree, edits) : file;
  };
}
