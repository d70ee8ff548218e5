// For ts-jest's astTransformers, which also run where it compiles each file alone and no ts-patch plugin does.
import type ts from "typescript";
import { buildNodesForCoverage } from "../../builders/coverage/nodes.js";
import { importsRange } from "../../detect/prefilter.js";
import { noteReExports } from "../../detect/uses.js";
import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { Tree } from "../../tree/tree.js";
import { weave } from "../../weave.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { missingPart, requireSupported } from "../compilers/load.js";
import { underOptions, type HostOptions } from "../options.js";
import { findReExports } from "../text/re-exports.js";
import { buildError } from "../text/weaver.js";

export interface JestCompiler {
  configSet?: { compilerModule?: typeof ts };
  program?: ts.Program;
}

export function tsJestFactory(host: JestCompiler, options?: HostOptions): ts.TransformerFactory<ts.SourceFile> {
  const compiler = host.configSet?.compilerModule;
  if (!compiler) throw missingPart("ts-jest", "configSet.compilerModule");
  requireSupported(compiler.version);
  return (context) => (file) => {
    const isInProgram = host.program?.getSourceFile(file.fileName) === compiler.getOriginalNode(file);
    const project = isInProgram ? projectOf(host.program!, compiler) : undefined;
    const reExports = project ? [] : findReExports(file.text, file.fileName).names;
    if (!(project?.concerns ?? importsRange)(file.text) && reExports.length === 0) return file;

    const tree = project?.treeOf(file) ?? new Tree(file, compiler.SyntaxKind);
    noteReExports(tree, reExports);
    const { edits, summary, ...found } = weave(tree, semanticsOf(context.getCompilerOptions(), compiler), project);
    const diagnostics = underOptions(found.diagnostics, options);
    if (diagnostics.some(({ severity }) => severity === "error")) throw buildError(diagnostics);
    for (const warning of diagnostics) console.warn("%s", formatDiagnostic(warning));
    if (options?.verbose) for (const line of summary()) console.log("%s", line);
    // ts-jest does not say whether coverage is being collected.
    return edits.byNode.size > 0 ? buildNodesForCoverage(compiler, context, tree, edits) : file;
  };
}
