// For webpack, Rspack, Turbopack and whatever else runs webpack's loaders.
import type { HostOptions } from "../options.js";
import { buildError, Weaver, withInlineMap } from "../text/weaver.js";
import { withoutStandardDecorators, type Project } from "./turbopack.js";

export interface LoaderContext extends Project {
  resourcePath: string;
  sourceMap?: boolean;
  getOptions(): HostOptions;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  callback(error: null, text: string, map?: object): void;
}

export default function webpackLoader(this: LoaderContext, text: string, map?: object): void {
  // The bundler keeps a module's warnings with the module, and repeats them itself.
  const { output, errors, warnings } = new Weaver(this.getOptions()).weave(text, this.resourcePath);
  for (const warning of warnings) this.emitWarning(buildError([warning]));
  for (const error of errors) this.emitError(buildError([error]));
  if (!output) return this.callback(null, text, map);
  const woven = process.env.TURBOPACK ? withoutStandardDecorators(output, this.resourcePath, this) : output;
  if (!this.sourceMap) this.callback(null, woven.code);
  // ts-loader takes the map from here, and esbuild-loader only from the text.
  else this.callback(null, withInlineMap(woven), woven.map);
}
