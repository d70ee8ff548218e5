import fs from "node:fs";
import type ts from "typescript";

const DECLARATION = /\.d\.[cm]?ts(\.map)?$/;

/** Replaces the JavaScript of a file that the build has passed over. Gives the errors that the plugins found in it. */
export function emitAgain(
  program: Pick<ts.Program, "emit">,
  file: ts.SourceFile,
  compiler: typeof ts,
  transformers?: ts.CustomTransformers,
): readonly ts.Diagnostic[] {
  const replace: ts.WriteFileCallback = (fileName, text, hasMark) => {
    if (!DECLARATION.test(fileName) && fs.existsSync(fileName)) compiler.sys.writeFile(fileName, text, hasMark);
  };
  return program.emit(file, replace, undefined, false, transformers).diagnostics;
}

/** Makes the next build a clean one. It would pass over an error of ours, or repeat it after another file is fixed. */
export function deleteBuildInfo(options: ts.CompilerOptions, compiler: typeof ts): void {
  const fileName = compiler.getTsBuildInfoEmitOutputFilePath(options);
  if (fileName) fs.rmSync(fileName, { force: true });
}

/** Whether the JavaScript on disk came from a build without the plugin. */
export function hasUnwovenOutput(program: ts.Program, file: ts.SourceFile, compiler: typeof ts): boolean {
  const options = program.getCompilerOptions();
  if (!options.configFilePath) return false;
  const fileNames = program.getRootFileNames().includes(file.fileName) ? [] : [file.fileName];
  const config = { options, fileNames: [...program.getRootFileNames(), ...fileNames], errors: [] };
  const [output] = compiler.getOutputFileNames(config, file.fileName, !compiler.sys.useCaseSensitiveFileNames);
  const text = output && !DECLARATION.test(output) ? compiler.sys.readFile(output) : undefined;
  return text !== undefined && !isOurOutput(text);
}

/** Woven code imports the runtime, and a class that was made to throw names the transformer. */
export function isOurOutput(script: string): boolean {
  return /range-weaver\/(runtime|transformer)/.test(script);
}
