import type ts from "typescript";
import { buildNodes } from "../../builders/nodes.js";
import { dependsOnOtherFiles, weave } from "../../weave.js";
import { isCommandBuilding } from "../command/claim.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { requireSupported, SetUpError } from "../compilers/load.js";
import { underOptions, type HostOptions } from "../options.js";
import { isRepeatedEmit, reportAsTypeErrors } from "../runners/language-service.js";
import type { Build } from "./build.js";
import { printWarnings } from "./report.js";
import { skippedFilesOf } from "./skipped-files.js";
import { isWatchable, watchFiles } from "./watched-files.js";

export interface PluginExtras {
  /** The host's own compiler. Another copy would number its syntax kinds differently. */
  ts: typeof ts;
  addDiagnostic(diagnostic: ts.Diagnostic): unknown;
  /** What has been added for this program. ts-patch appends it all to the result of every emit. */
  diagnostics?: readonly ts.Diagnostic[];
  removeDiagnostic?(index: number): void;
  /** Which of the compiler's modules is running. */
  library?: string;
}

const handedOver = new WeakSet<ts.Diagnostic>();

/** ts-patch calls this before every emit, of which an incremental build makes one for each file. */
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

  if (isCommandBuilding()) return () => (file) => file;
  const isTsc = extras.library === "tsc";
  const build: Build = { compiler, config, isTsc, isWatched: isTsc && isWatchable(program) };
  const noteEmit = build.isWatched ? watchFiles(program, build) : undefined;
  withdrawEarlierErrors(extras);

  return (context) => (file) => {
    noteEmit?.();
    // An edit to any file may matter to those that are skipped.
    if (isTsc) skippedFilesOf(program, build);
    const project = projectOf(program, compiler);
    if (!project.concerns(file.text)) return file;
    const original = compiler.getOriginalNode(file) as ts.SourceFile;
    const tree = project.treeOf(file);
    const weaving = weave(tree, semanticsOf(context.getCompilerOptions(), compiler), project);
    const diagnostics = underOptions(weaving.diagnostics, config);
    skippedFilesOf(program, build).emitted(original, diagnostics);

    const own = diagnostics.filter((each) => !(build.isWatched && dependsOnOtherFiles(each)));
    const isRepeat = isRepeatedEmit(original);
    const unsaid = own.filter(({ severity }) => !isRepeat || severity === "error");
    const errors = printWarnings(unsaid, original, compiler);
    reportAsTypeErrors(program, original, errors);
    for (const error of errors) {
      handedOver.add(error);
      extras.addDiagnostic(error);
    }
    if (config.verbose && !isRepeat) for (const line of weaving.summary()) console.log("%s", line);
    return weaving.edits.byNode.size > 0 ? buildNodes(compiler, context, tree, weaving.edits) : file;
  };
}

/** Left in, one file's error would be recorded for each later file too, and be repeated after it is fixed. */
function withdrawEarlierErrors({ diagnostics = [], removeDiagnostic }: PluginExtras): void {
  for (let index = diagnostics.length - 1; index >= 0; index--)
    if (handedOver.has(diagnostics[index])) removeDiagnostic?.(index);
}
