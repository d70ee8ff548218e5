import type ts from "typescript";
import { isCommandBuilding } from "../command/claim.js";
import { requireSupported, SetUpError } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { requireServiceMark } from "../runners/language-service.js";
import type { Build } from "./build.js";
import { findCrossFileErrors } from "./cross-file-errors.js";
import { emitAgain } from "./emit-again.js";
import { warnOfMissingPart } from "./report.js";
import { maySkipFiles } from "./skipped-files.js";
import { createTransformer } from "./transformer.js";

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

/** ts-patch calls the plugins, and then the compiler's own emit under this name. */
type PatchedProgram = ts.Program & { originalEmit?: ts.Program["emit"] };

const LIBRARIES = ["tsc", "typescript", "tsserver", "tsserverlibrary"];

const handedOver = new WeakSet<ts.Diagnostic>();
const watched = new WeakSet<ts.Program>();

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
  requireServiceMark(compiler);

  if (isCommandBuilding()) return () => (file) => file;
  const isTsc = extras.library === "tsc";
  const isWatched = isTsc && program.getCompilerOptions().watch === true;
  const build: Build = { compiler, config, isTsc, reportsCrossFile: isWatched && "originalEmit" in program };
  // One who calls the plugin by hand passes only `ts` and `addDiagnostic`.
  if (extras.removeDiagnostic && !LIBRARIES.includes(extras.library!) && maySkipFiles(program, compiler))
    warnOfMissingPart('this ts-patch gives plugins no "library"', "an incremental build may miss our errors");
  if (isWatched && !build.reportsCrossFile)
    warnOfMissingPart('this ts-patch has no "originalEmit"', "--watch may miscount our errors, or keep fixed ones");

  if (build.reportsCrossFile && !watched.has(program)) watch(program, build);
  withdrawEarlierErrors(extras);
  return createTransformer(program, build, (error) => {
    handedOver.add(error);
    extras.addDiagnostic(error);
  });
}

function watch(program: PatchedProgram, build: Build): void {
  // First, as emitting a file again calls the plugin.
  watched.add(program);
  const addErrors = findCrossFileErrors(program, build, {
    isWatched: true,
    emitAgain: (file) => emitAgain(program, file, build.compiler),
  });
  const emit = program.originalEmit!;
  program.originalEmit = (...parameters) => {
    const [file, , , isDeclarationOnly] = parameters;
    // The compiler also emits declarations only to compare them, and drops those results.
    return isDeclarationOnly ? emit(...parameters) : addErrors(emit(...parameters), file);
  };
}

/** Left in, one file's error would be recorded for each later file too, and be repeated after it is fixed. */
function withdrawEarlierErrors({ diagnostics = [], removeDiagnostic }: PluginExtras): void {
  for (let index = diagnostics.length - 1; index >= 0; index--)
    if (handedOver.has(diagnostics[index])) removeDiagnostic?.(index);
}
