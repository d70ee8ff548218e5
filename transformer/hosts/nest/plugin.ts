// The `before` hook that the Nest CLI calls for each entry of `plugins` in nest-cli.json, once in each build.
import type ts from "typescript";
import { loadCompiler, SetUpError } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { tsJestFactory } from "../runners/ts-jest.js";
import type { Build } from "../tspc/build.js";
import { findCrossFileErrors, type AddErrors } from "../tspc/cross-file-errors.js";
import { emitAgain } from "../tspc/emit-again.js";
import { warnOfMissingPart } from "../tspc/report.js";
import { createTransformer } from "../tspc/transformer.js";
import { joinEmit } from "./emit.js";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

export function nestPlugin(options: HostOptions = {}, program?: ts.Program): Transformer {
  const compiler = compilerOfNest();
  const throwing = tsJestFactory({ configSet: { compilerModule: compiler }, program }, options);
  // ts-loader, behind the webpack builder, sets this option. Like ts-jest it ignores an emit's diagnostics, and may
  // emit a file that this program does not hold.
  if (program && !program.getCompilerOptions().suppressOutputPathCheck)
    return reportingTransformer(program, { compiler, config: options, isTsc: false, reportsCrossFile: true }, throwing);
  if (program) joinEmit(program, throwing);
  return throwing;
}

/** Puts our errors in the result of the emit, where the CLI counts them. Throwing them would end a watching build. */
function reportingTransformer(program: ts.Program, build: Build, fallback: Transformer): Transformer {
  const errors: ts.Diagnostic[] = [];
  const reporting = createTransformer(program, build, (error) => errors.push(error));
  let addErrors: AddErrors | undefined;
  let isJoined = false;

  const transformer: Transformer = (context) => {
    if (isJoined) return reporting(context);
    warnOfMissingPart("this Nest CLI does not call program.emit", "our first error will end the build");
    return fallback(context);
  };
  joinEmit(program, transformer, (emit, ...parameters) => {
    const [file, , , , transformers] = parameters;
    isJoined = true;
    addErrors ??= findCrossFileErrors(program, build, {
      isWatched: process.argv.some((arg) => arg === "--watch" || arg === "-w"),
      emitAgain: (each) => emitAgain({ emit }, each, build.compiler, transformers),
    });
    // Any that are here come of emitting another file again, and the compiler has them already.
    errors.length = 0;
    const result = emit(...parameters);
    return addErrors({ ...result, diagnostics: [...result.diagnostics, ...errors] }, file);
  });
  return transformer;
}

/** The CLI does not hand its compiler over, but takes the project's, as we do. */
function compilerOfNest(): typeof ts {
  const compiler = loadCompiler(process.cwd());
  if (compiler.generation === "classic") return compiler.ts;
  throw new SetUpError("The Nest CLI runs plugins only on TypeScript 5 and 6. Build with: npx range-weaver build");
}
