import type { Diagnostic } from "../diagnostics/diagnostic.js";

/** The options of every host that takes options. */
export interface HostOptions {
  /** Prints a line for each woven member. */
  verbose?: boolean;
  /** Makes warnings fail the build. */
  warningsAsErrors?: boolean;
}

/** The diagnostics as a host with these options reports them. */
export function underOptions(diagnostics: Diagnostic[], options: HostOptions | undefined): Diagnostic[] {
  return options?.warningsAsErrors ? diagnostics.map((each) => ({ ...each, severity: "error" })) : diagnostics;
}

/** From the `plugins` of a tsconfig, where the compiler's entry and the editor's may stand apart. */
export function hostOptionsOf(plugins: readonly unknown[]): HostOptions {
  const isOurs = (plugin: unknown): boolean =>
    [Object(plugin).transform, Object(plugin).name].includes("range-weaver/transformer");
  return Object.assign({}, ...plugins.filter(isOurs));
}
