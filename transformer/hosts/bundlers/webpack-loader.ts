// For webpack, Rspack, Turbopack and whatever else runs webpack's loaders.
import path from "node:path";
import type { HostOptions } from "../options.js";
import { findReExportsWith } from "../text/re-exports.js";
import { buildError, Weaver, withInlineMap } from "../text/weaver.js";
import { withoutStandardDecorators, type Project } from "./turbopack.js";

export interface LoaderContext extends Project {
  resourcePath: string;
  sourceMap?: boolean;
  loaders?: { path: string }[];
  getOptions(): HostOptions;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  async(): (error: Error | null, text?: string, map?: object) => void;
}

export default function webpackLoader(this: LoaderContext, text: string, map?: object): void {
  const done = this.async();
  load(this, text, map).then((result) => done(null, ...result), done);
}

async function load(context: LoaderContext, text: string, map?: object): Promise<[text: string, map?: object]> {
  const fileName = context.resourcePath;
  const resolve = async (specifier: string, importer: string): Promise<string | false> =>
    context.getResolve({})(path.dirname(importer), specifier);
  const reExports = await findReExportsWith(resolve, text, fileName);
  for (const file of reExports.files) context.addDependency(file);

  // The bundler keeps a module's warnings with the module, and repeats them itself.
  const { output, errors, warnings } = new Weaver(context.getOptions()).weave(text, fileName, { reExports });
  for (const warning of warnings) context.emitWarning(buildError([warning]));
  for (const error of errors) context.emitError(buildError([error]));
  if (!output) return [text, map];
  const woven = process.env.TURBOPACK ? withoutStandardDecorators(output, fileName, context) : output;
  if (!context.sourceMap) return [woven.code];
  // esbuild-loader takes a map only from the text. SWC would leave it there, and so in the bundle.
  const needsInlineMap = context.loaders?.some((loader) => /esbuild-loader/.test(loader.path));
  return [needsInlineMap ? withInlineMap(woven) : woven.code, woven.map];
}
