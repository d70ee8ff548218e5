// For webpack, Rspack, Turbopack and whatever else runs webpack's loaders.
import type { HostOptions } from "../options.js";
import { buildError, Weaver, withInlineMap } from "../text/weaver.js";
import { withoutStandardDecorators, type Project } from "./turbopack.js";

export interface LoaderContext extends Project {
  resourcePath: string;
  sourceMap?: boolean;
  loaders?: { path: string }[];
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
  if (!this.sourceMap) return this.callback(null, woven.code);
  // esbuild-loader takes a map only from the text. SWC would leave it there, and so in the bundle.
  const needsInlineMap = this.loaders?.some(({ path }) => /esbuild-loader/.test(path));
  this.callback(null, needsInlineMap ? withInlineMap(woven) : woven.code, woven.map);
}
