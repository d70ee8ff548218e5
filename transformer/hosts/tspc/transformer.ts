// The transformer that ts-patch and the Nest CLI run on each file.
import type ts from "typescript";
import { allowBlankLines } from "../../builders/blank-lines.js";
import { buildNodes } from "../../builders/nodes.js";
import { dependsOnOtherFiles, weave } from "../../weave.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { underOptions } from "../options.js";
import { isRepeatedEmit, reportAsTypeErrors } from "../runners/language-service.js";
import type { Build } from "./build.js";
import { printWarnings } from "./report.js";
import { skippedFilesOf } from "./skipped-files.js";

export function createTransformer(
  program: ts.Program,
  build: Build,
  addError: (error: ts.Diagnostic) => void,
): ts.TransformerFactory<ts.SourceFile> {
  const { compiler, config } = build;
  function transform(context: ts.TransformationContext, file: ts.SourceFile): ts.SourceFile {
    // An edit to any file may matter to those that are skipped.
    if (build.isTsc) skippedFilesOf(program, build);
    const project = projectOf(program, compiler);
    if (!project.concerns(file.text)) return file;
    const original = compiler.getOriginalNode(file) as ts.SourceFile;
    const tree = project.treeOf(file);
    const weaving = weave(tree, semanticsOf(context.getCompilerOptions(), compiler), project);
    const diagnostics = underOptions(weaving.diagnostics, config);
    skippedFilesOf(program, build).emitted(original, diagnostics);

    const own = diagnostics.filter((each) => !(build.reportsCrossFile && dependsOnOtherFiles(each)));
    const isRepeat = isRepeatedEmit(original);
    const unsaid = own.filter(({ severity }) => !isRepeat || severity === "error");
    const errors = printWarnings(unsaid, original, compiler);
    reportAsTypeErrors(program, original, errors);
    for (const error of errors) addError(error);
    if (config.verbose && !isRepeat) for (const line of weaving.summary()) console.log("%s", line);
    return weaving.edits.byNode.size > 0 ? buildNodes(compiler, context, tree, weaving.edits) : file;
  }

  return (context) => {
    allowBlankLines(compiler, context);
    return (file) => transform(context, file);
  };
}
