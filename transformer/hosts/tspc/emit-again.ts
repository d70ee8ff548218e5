import fs from "node:fs";
import type ts from "typescript";

const DECLARATION = /\.d\.[cm]?ts(\.map)?$/;

/** Replaces the JavaScript of a file that the build has passed over. Gives the errors that the plugins found in it. */
export function emitAgain(program: ts.Program, file: ts.SourceFile, compiler: typeof ts): readonly ts.Diagnostic[] {
  return program.emit(file, (fileName, text, hasMark) => {
    if (!DECLARATION.test(fileName) && fs.existsSync(fileName)) compiler.sys.writeFile(fileName, text, hasMark);
  }).diagnostics;
}

/** Whether the JavaScript on disk came from a build without the plugin. */
export function hasUnwovenOutput(program: ts.Program, file: ts.SourceFile, compiler: typeof ts): boolean {
  const options = program.getCompilerOptions();
  if (!options.configFilePath) return false;
  const fileNames = program.getRootFileNames().includes(file.fileName) ? [] : [file.fileName];
  const config = { options, fileNames: [...program.getRootFileNames(), ...fileNames], errors: [] };
  const [output] = compiler.getOutputFileNames(config, file.fileName, !compiler.sys.useCaseSensitiveFileNames);
  const text = output && !DECLARATION.test(output) ? compiler.sys.readFile(output) : undefined;
  return text !== undefined && !/range-weaver\/(runtime|transformer)/.test(text);
}
