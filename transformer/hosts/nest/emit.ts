// The Nest CLI gives a plugin the program, but no say in the order of plugins and no way to report an error.
import type ts from "typescript";

/**
 * Makes the program's emit run `transformer` after the other plugins, so that Swagger's sees each field as it was
 * written, and answer with the `errors` that it has collected. Throwing them would end a watching build.
 */
export function joinEmit(
  program: ts.Program,
  transformer: ts.TransformerFactory<ts.SourceFile>,
  errors: ts.Diagnostic[],
): void {
  const { emit } = program;
  // Arguments after the fifth are the compiler's own, and are passed on.
  program.emit = (...parameters) => {
    const transformers = parameters[4];
    if (transformers?.before?.includes(transformer)) {
      const others = transformers.before.filter((each) => each !== transformer);
      parameters[4] = { ...transformers, before: [...others, transformer] };
    }
    const result = emit.apply(program, parameters);
    return errors.length > 0 ? { ...result, diagnostics: [...result.diagnostics, ...errors.splice(0)] } : result;
  };
}
