// The `before` hook that the Nest CLI calls for each entry of `plugins` in nest-cli.json.
import type ts from "typescript";
import { loadCompiler, SetUpError } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { tsJestFactory } from "../runners/ts-jest.js";
import { tsPatchPlugin } from "../tspc/plugin.js";
import { joinEmit } from "./emit.js";

export function nestPlugin(options: HostOptions = {}, program?: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  const compiler = compilerOfNest();
  const errors: ts.Diagnostic[] = [];
  // ts-loader, behind the webpack builder, sets this option. Like ts-jest it ignores an emit's diagnostics, and may
  // emit a file that this program does not hold.
  const transformer =
    program && !program.getCompilerOptions().suppressOutputPathCheck
      ? tsPatchPlugin(program, options, { ts: compiler, addDiagnostic: (error) => errors.push(error) })
      : tsJestFactory({ configSet: { compilerModule: compiler }, program }, options);
  if (program) joinEmit(program, transformer, errors);
  return transformer;
}

/** The CLI does not hand its compiler over, but takes the project's, as we do. */
function compilerOfNest(): typeof ts {
  const compiler = loadCompiler(process.cwd());
  if (compiler.generation === "classic") return compiler.ts;
  throw new SetUpError("The Nest CLI runs plugins only on TypeScript 5 and 6. Build with: npx range-weaver build");
}
