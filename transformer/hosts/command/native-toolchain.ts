// TypeScript 7 has no hook for transformers. It checks and emits the user's own source, and then emits the woven
// files once more from woven text that exists only in memory.
import { buildText } from "../../builders/text.js";
import { SetUpError } from "../compilers/load.js";
import type { NativeApi, NativeCompiler, NativeDiagnostic, NativeProject } from "../compilers/native-api.js";
import { nativeProjectOf, nativeSemanticsOf } from "../compilers/native.js";
import { withSourceMapped } from "../text/source-maps.js";
import { firstErrors, type Compilation, type Toolchain } from "./toolchain.js";

export function nativeToolchain(compiler: NativeCompiler, configFile: string): Toolchain {
  const { sync } = compiler;

  // A new process each time cannot hold stale files.
  function withApi<Result>(use: (api: NativeApi) => Result): Result {
    const api = new sync.API({ cwd: process.cwd() });
    try {
      return use(api);
    } finally {
      api.close();
    }
  }

  function openProject(api: NativeApi, fileSystem?: object): NativeProject {
    const project = api.createSnapshot({ openProjects: [configFile], fileSystem }).getConfiguredProject(configFile);
    if (!project) throw new SetUpError(`cannot read ${configFile} as a tsconfig.`);
    return project;
  }

  function compile(api: NativeApi): Compilation {
    const native = openProject(api);
    const { program } = native;
    const options = program.getCompilerOptions();
    const format = (found: readonly NativeDiagnostic[]): string[] =>
      sync.sortAndDeduplicateDiagnostics(found).map((each) => sync.formatDiagnostics([each], api).trimEnd());

    return {
      // It keeps nothing of a plugin but a name.
      options: { ...options, plugins: api.parseConfigFile(configFile).raw?.compilerOptions?.plugins },
      inputs: [...program.getConfigFileNames(), ...program.getSourceFileNames()],
      project: nativeProjectOf(native, compiler),
      semantics: nativeSemanticsOf(options, compiler),
      errors: () =>
        format([
          ...program.getConfigFileParsingDiagnostics(),
          ...firstErrors([
            () => program.getSyntacticDiagnostics(),
            () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
            () => program.getSemanticDiagnostics(),
            () => (options.declaration || options.composite ? program.getDeclarationDiagnostics() : []),
          ]),
        ]),
      emit(woven) {
        const plain = program.emitToString();
        const files = new Map([...plain.outputFiles].map(([fileName, { text }]) => [fileName, text]));
        const texts = new Map([...woven].map(([tree, edits]) => [tree.file.fileName, buildText(tree, edits)]));
        if (texts.size > 0) {
          const layer = compiler.fs.createFileSystemLayer([...texts].map(([fileName, { code }]) => [fileName, code]));
          const again = openProject(api, layer).program.getJavaScriptEmit([...texts.keys()]);
          for (const [fileName, { text, sourceFileName }] of again.outputFiles) {
            if (files.has(fileName))
              files.set(fileName, withSourceMapped(fileName, text, texts.get(sourceFileName!)!.map));
          }
        }
        return { files, errors: format(plain.diagnostics) };
      },
    };
  }

  return {
    rootNames: () => withApi((api) => api.parseConfigFile(configFile).fileNames),
    open: (use) => withApi((api) => use(compile(api))),
  };
}
