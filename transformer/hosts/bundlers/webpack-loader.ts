import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { inlineMapComment } from "../text/source-maps.js";
import type { HostOptions } from "../options.js";
import { weaveText } from "../text/weave-text.js";

interface LoaderContext {
  resourcePath: string;
  sourceMap?: boolean;
  getOptions(): HostOptions;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  callback(error: null, text: string, map?: object): void;
}

export default function webpackLoader(this: LoaderContext, text: string, map?: object): void {
  const woven = weaveText(text, this.resourcePath, this.getOptions().verbose ?? false);
  for (const diagnostic of woven?.diagnostics ?? []) {
    // Without a stack, webpack prints the message alone.
    const problem = Object.assign(new Error(formatDiagnostic(diagnostic)), { stack: "" });
    if (diagnostic.severity === "error") this.emitError(problem);
    else this.emitWarning(problem);
  }
  const output = woven?.output;
  if (!output) this.callback(null, text, map);
  else if (!this.sourceMap) this.callback(null, output.code);
  // ts-loader takes the map from here, and esbuild-loader only from the text.
  else this.callback(null, `${output.code}\n${inlineMapComment(output.map)}`, output.map);
}
