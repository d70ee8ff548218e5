import type ts from "typescript";
import { buildNodes } from "../../builders/nodes.js";
import { projectOf, semanticsOf } from "../compilers/classic.js";
import { SetUpError } from "../compilers/load.js";
import { firstErrors, isOurPlugin, type Compilation, type Toolchain } from "./toolchain.js";

export function classicToolchain(compiler: typeof ts, configFile: string): Toolchain {
  function readConfig(): ts.ParsedCommandLine {
    return compiler.getParsedCommandLineOfConfigFile(configFile, undefined, {
      ...compiler.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new SetUpError(compiler.flattenDiagnosticMessageText(messageText, " "));
      },
    })!;
  }

  function compile(): Compilation {
    const config = readConfig();
    const { options } = config;
    // After `ts-patch install` the compiler would run our plugin too.
    const plugins = (options.plugins as ts.PluginImport[] | undefined)?.filter((plugin) => !isOurPlugin(plugin));
    const program = compiler.createProgram({
      rootNames: config.fileNames,
      // The tsconfig's tree, which places errors in it, is not enumerable.
      options: Object.defineProperties(
        {},
        { ...Object.getOwnPropertyDescriptors(options), plugins: { value: plugins, enumerable: true } },
      ),
      projectReferences: config.projectReferences,
      configFileParsingDiagnostics: compiler.getConfigFileParsingDiagnostics(config),
    });
    const host: ts.FormatDiagnosticsHost = {
      ...compiler.sys,
      getCanonicalFileName: (name) => name,
      getNewLine: () => "\n",
    };
    const format = (found: readonly ts.Diagnostic[]): string[] =>
      compiler.sortAndDeduplicateDiagnostics(found).map((each) => compiler.formatDiagnostic(each, host).trimEnd());
    const project = projectOf(program, compiler);
    const extended = (options.configFile as ts.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];

    return {
      options,
      project,
      inputs: [configFile, ...extended, ...program.getSourceFiles().map((file) => file.fileName)],
      semantics: semanticsOf(options, compiler),
      errors: () =>
        format([
          ...program.getConfigFileParsingDiagnostics(),
          ...firstErrors<ts.Diagnostic>([
            () => program.getSyntacticDiagnostics(),
            () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
            () => program.getSemanticDiagnostics(),
            () => (options.declaration || options.composite ? program.getDeclarationDiagnostics() : []),
          ]),
        ]),
      emit(woven) {
        const files = new Map<string, string>();
        const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
          const tree = project.treeOf(file);
          return woven.has(tree) ? buildNodes(compiler, context, tree, woven.get(tree)!) : file;
        };
        const write: ts.WriteFileCallback = (fileName, text, hasMark) => {
          // Only a builder writes a record that tsc can use.
          if (!fileName.endsWith(".tsbuildinfo")) files.set(fileName, hasMark ? `\ufeff${text}` : text);
        };
        return {
          errors: format(program.emit(undefined, write, undefined, false, { before: [transformer] }).diagnostics),
          files,
        };
      },
    };
  }

  return { rootNames: () => readConfig().fileNames, open: (use) => use(compile()) };
}
