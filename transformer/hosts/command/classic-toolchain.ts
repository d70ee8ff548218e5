// TypeScript 5 and 6 run their tsc in this process, and the program that it made is used again for weaving.
import path from "node:path";
import type ts from "typescript";
import { allowBlankLines } from "../../builders/blank-lines.js";
import { buildNodes } from "../../builders/nodes.js";
import type { Edits } from "../../emit/code.js";
import { Tree } from "../../tree/tree.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { formatError } from "../compilers/classic-errors.js";
import { missingPart } from "../compilers/load.js";
import { referencedConfigs } from "../compilers/references.js";
import { claimWeaving } from "./claim.js";
import type { Compilation, Config, Outputs, Toolchain } from "./toolchain.js";

/** What bin/tsc itself calls. Every supported version exports it, though none declares it. */
interface CommandLineApi {
  executeCommandLine(
    system: ts.System,
    compiled: (program: ts.Program | ts.BuilderProgram) => void,
    args: readonly string[],
  ): void;
  convertToOptionsWithAbsolutePaths(options: ts.CompilerOptions, resolve: (name: string) => string): ts.CompilerOptions;
}

const absolute = (name: string): string => path.resolve(name).replaceAll(path.sep, "/");

export function classicToolchain(compiler: typeof ts, packageFolder: string): Toolchain {
  const commandLine = compiler as unknown as CommandLineApi;
  for (const name of ["executeCommandLine", "convertToOptionsWithAbsolutePaths"] as const)
    if (typeof commandLine[name] !== "function") throw missingPart("TypeScript", name);
  // Only the last, as a solution's programs may not fit in memory together.
  let lastProgram: ts.Program | undefined;
  let lastStart = 0;
  claimWeaving();

  function readConfig(configFile: string, overrides: ts.CompilerOptions): Config | undefined {
    const host = { ...compiler.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const parsed = compiler.getParsedCommandLineOfConfigFile(configFile, overrides, host);
    if (!parsed) return undefined;
    const { options, fileNames, projectReferences: references = [] } = parsed;
    const extended = (options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
    const plugins = Array.isArray(options.plugins) ? options.plugins : [];
    return { options, fileNames, references, plugins, configFiles: [configFile, ...extended] };
  }

  function programOf({ options, fileNames, references, configFiles: [configFile] }: Config): ts.Program {
    const made = lastProgram?.getCompilerOptions().configFilePath;
    if (typeof made === "string" && absolute(made) === configFile) return lastProgram!;
    return compiler.createProgram({
      rootNames: fileNames,
      options: { ...options, noEmitOnError: false },
      projectReferences: references,
    });
  }

  function open(config: Config): Compilation {
    const now = Date.now();
    const program = programOf(config);
    const project = projectOf(program, compiler);
    return {
      openedAt: program === lastProgram ? lastStart : now,
      syntaxErrors(fileName) {
        const file = program.getSourceFile(fileName);
        return file ? program.getSyntacticDiagnostics(file).map((error) => formatError(error, compiler)) : [];
      },
      project,
      treeOf(fileName) {
        const file = program.getSourceFile(fileName);
        return file && project.treeOf(file);
      },
      semantics: semanticsOf(config.options, compiler),
      inputs: () => [
        ...program.getSourceFiles().map((file) => absolute(file.fileName)),
        ...referencedConfigs(config, (file) => readConfig(file, {})).flatMap(({ fileNames }) => fileNames),
      ],
      emit: (woven) => emitWoven(program, compiler, woven),
      close() {},
    };
  }

  return {
    packageFolder,
    readConfig,
    open,
    parse: (fileName, text) =>
      new Tree(compiler.createSourceFile(fileName, text, compiler.ScriptTarget.Latest, true), compiler.SyntaxKind),
    parseArguments(args) {
      const { options, fileNames, errors } = compiler.parseCommandLine(args, (file) => compiler.sys.readFile(file));
      if (errors.length > 0) return undefined;
      return {
        options: commandLine.convertToOptionsWithAbsolutePaths(options, absolute),
        fileNames: fileNames.map(absolute),
      };
    },
    async tsc(args, print) {
      lastStart = Date.now();
      let exitCode = 0;
      const system: ts.System = { ...compiler.sys, exit: (code = 0) => void (exitCode = code) };
      if (print) system.write = print;
      commandLine.executeCommandLine(
        system,
        (made) => void (lastProgram = "getProgram" in made ? made.getProgram() : made),
        args,
      );
      // A real exit would write the profile of --generateCpuProfile.
      (system as { disableCPUProfiler?(done: () => void): void }).disableCPUProfiler?.(() => {});
      return exitCode;
    },
    close: () => void (lastProgram = undefined),
  };
}

function emitWoven(program: ts.Program, compiler: typeof ts, woven: Map<Tree, Edits>): Map<Tree, Outputs> {
  const { treeOf } = projectOf(program, compiler);
  const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => {
    allowBlankLines(compiler, context);
    return (file) => {
      const edits = woven.get(treeOf(compiler.getOriginalNode(file) as ts.SourceFile));
      return edits ? buildNodes(compiler, context, treeOf(file), edits) : file;
    };
  };
  function emit(file: ts.SourceFile): Outputs {
    const outputs: Outputs = new Map();
    const collect: ts.WriteFileCallback = (fileName, text, hasMark) => {
      if (!/\.(d\.[cm]?ts(\.map)?|tsbuildinfo)$/.test(fileName))
        outputs.set(absolute(fileName), hasMark ? `\ufeff${text}` : text);
    };
    program.emit(file, collect, undefined, false, { before: [transformer] });
    return outputs;
  }
  let bundle: Outputs | undefined;
  const { outFile } = program.getCompilerOptions();
  return new Map([...woven.keys()].map((tree) => [tree, outFile ? (bundle ??= emit(tree.file)) : emit(tree.file)]));
}
