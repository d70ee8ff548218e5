// TypeScript 7 has no hook for transformers. Its tsc builds the user's own source in a process of its own, while a
// second one, behind its API, emits the woven files from text that exists only in memory.
import os from "node:os";
import type ts from "typescript";
import { buildText } from "../../builders/text.js";
import type { NativeApi, NativeCompiler } from "../compilers/native-api.js";
import { readNativeConfig, writtenConfigs } from "../compilers/native-config.js";
import { nativeProjectOf, nativeSemanticsOf, parseNative, referencedSourcesOf } from "../compilers/native.js";
import { withSourceMapped } from "../text/source-maps.js";
import { closeQuietly, findTsc, runTsc } from "./native-tsc.js";
import type { Compilation, Config, Outputs, Toolchain } from "./toolchain.js";

export function nativeToolchain(compiler: NativeCompiler, packageFolder: string): Toolchain {
  const executable = findTsc(packageFolder);
  let started: NativeApi | undefined;
  const api = (): NativeApi => (started ??= startApi(compiler));

  return {
    packageFolder,
    parseArguments(args) {
      const { options, fileNames, errors, raw } = api().parseCommandLine(args);
      if (errors?.length) return undefined;
      for (const [name, value] of Object.entries(raw ?? {})) if (value === null) options[name] = undefined;
      return { options, fileNames: fileNames ?? [] };
    },
    readConfig: (configFile, overrides) => readConfigWith(api(), configFile, overrides),
    tsc: (args, print) => runTsc(executable, args, print),
    open: (config) => open(compiler, api(), config),
    parse: (fileName, text) => parseNative(api(), fileName, text, compiler),
    close() {
      closeQuietly(started);
      started = undefined;
    },
  };
}

export function readConfigWith(api: NativeApi, configFile: string, overrides: ts.CompilerOptions): Config | undefined {
  const config = readNativeConfig(api, configFile);
  if (!config) return undefined;
  const written = writtenConfigs(api, configFile);
  const plugins = [...written.values()].map((each) => each.compilerOptions?.plugins).find((each) => each !== undefined);
  return {
    ...config,
    options: { ...config.options, ...overrides },
    configFiles: [...written.keys()],
    plugins: Array.isArray(plugins) ? plugins : [],
  };
}

/** Nearly all that this process allocates stays in use, so collecting garbage at Go's usual pace only wastes time. */
function startApi({ sync }: NativeCompiler): NativeApi {
  const { GOGC } = process.env;
  process.env.GOGC ??= "400";
  try {
    return new sync.API({ cwd: process.cwd() });
  } finally {
    if (GOGC === undefined) delete process.env.GOGC;
  }
}

function open(compiler: NativeCompiler, api: NativeApi, config: Config): Compilation {
  const openedAt = Date.now();
  const compilerOptions: ts.CompilerOptions = {
    ...config.options,
    // As in tsc, a referenced project is seen through its declaration files.
    disableSourceOfProjectReferenceRedirect: true,
    // Threads cost a third more work, and gain nothing while tsc has the cores busy.
    ...(os.availableParallelism() <= 2 && { singleThreaded: true }),
  };
  const snapshot = api.createSnapshot({
    createPrograms: [
      { rootFiles: config.fileNames, compilerOptions, options: { projectReferences: config.references } },
    ],
  });
  const [program] = snapshot.operation.createdPrograms;
  const sourceFiles = program.getSourceFileNames();
  const referenced = referencedSourcesOf(config, api, compiler);
  const project = nativeProjectOf(program.getProject(), sourceFiles, referenced, compiler);

  return {
    openedAt,
    syntaxErrors: (fileName) =>
      program.getSyntacticDiagnostics(fileName).map((error) => compiler.sync.formatDiagnostics([error], api).trimEnd()),
    project,
    treeOf(fileName) {
      const file = program.getSourceFile(fileName);
      return file && project.treeOf(file);
    },
    semantics: nativeSemanticsOf(config.options, compiler),
    inputs: () => [...sourceFiles, ...[...referenced.values()].map(({ fileName }) => fileName)],
    emit(woven) {
      const byName = new Map(
        [...woven].map(([tree, edits]) => [tree.file.fileName, { tree, text: buildText(tree, edits) }]),
      );
      const fileSystem = compiler.fs.createFileSystemLayer([...byName].map(([name, { text }]) => [name, text.code]));
      const updated = snapshot.update({ fileSystem, ensurePrograms: true });
      const { outputFiles } = updated.getProgram(program.id).getJavaScriptEmit([...byName.keys()]);
      updated.dispose();

      const { sourceMap, inlineSourceMap } = config.options;
      const outputs = new Map([...woven.keys()].map((tree) => [tree, new Map() as Outputs]));
      for (const [fileName, output] of outputFiles) {
        const { tree, text } = byName.get(output.sourceFileName!)!;
        const isMapped = sourceMap || inlineSourceMap;
        outputs.get(tree)!.set(fileName, isMapped ? withSourceMapped(fileName, output.text, text.map) : output.text);
      }
      return outputs;
    },
    close: () => snapshot.dispose(),
  };
}
