// The Nest CLI gives a plugin the program, but no say in the order of plugins and no way to report an error.
import type ts from "typescript";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

/** Is called in place of the program's emit, with that emit and its arguments. */
export type EmitHook = (emit: ts.Program["emit"], ...parameters: Parameters<ts.Program["emit"]>) => ts.EmitResult;

/**
 * Sends each emit that runs `transformer` through `hook`, with the transformer moved after the other plugins, so that
 * Swagger's sees each field as it was written.
 */
export function joinEmit(
  program: ts.Program,
  transformer: Transformer,
  hook: EmitHook = (emit, ...parameters) => emit(...parameters),
): void {
  const emit = program.emit.bind(program);
  // Arguments after the fifth are the compiler's own, and are passed on.
  const joined: ts.Program["emit"] = (...parameters) => {
    const transformers = parameters[4];
    if (!transformers?.before?.includes(transformer)) return emit(...parameters);
    const others = transformers.before.filter((each) => each !== transformer);
    parameters[4] = { ...transformers, before: [...others, transformer] };
    return hook(emit, ...parameters);
  };
  // Unlike an assignment, this does not throw on a program that is frozen.
  Reflect.set(program, "emit", joined);
}
