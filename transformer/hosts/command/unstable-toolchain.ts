// TypeScript 7.0, which Vite's templates install. Its API can check a project but not emit one, so it serves builds
// that write no JavaScript. It also reads neither a command line nor all of a tsconfig, so that is done here.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { displayName } from "../../diagnostics/diagnostic.js";
import { Tree } from "../../tree/tree.js";
import { SetUpError, UPGRADE } from "../compilers/load.js";
import type { NativeApi, NativeCompiler, NativeDiagnostic } from "../compilers/native-api.js";
import { nativeProjectOf, nativeSemanticsOf, referencedSourcesOf } from "../compilers/native.js";
import { configFileOf } from "../compilers/references.js";
import { UnstableParser, type UnstableApi, type UnstableCompiler } from "../compilers/unstable.js";
import { hasFlag, takeSwitch, valueOf } from "./arguments.js";
import { readConfigWith } from "./native-toolchain.js";
import { closeQuietly, findTsc, runTsc } from "./native-tsc.js";
import type { CommandLine, Compilation, Config, Toolchain } from "./toolchain.js";

/** The switches that decide what the command does. tsc reads all the others. */
const SWITCHES = [
  ["watch", "w"],
  ["help", "h", "?"],
  ["version", "v"],
  ["quiet", "q"],
  ...["noEmit", "emitDeclarationOnly", "all", "init", "showConfig", "listFilesOnly", "pretty"].map((name) => [name]),
];

function refuse(work: string): never {
  throw new SetUpError(`TypeScript 7.0 cannot ${work}. ${UPGRADE}`);
}

export function unstableToolchain(compiler: UnstableCompiler, packageFolder: string): Toolchain {
  const executable = findTsc(packageFolder);
  let started: UnstableApi | undefined;
  let parser: UnstableParser | undefined;
  const api = (): UnstableApi => (started ??= new compiler.sync.API({ cwd: process.cwd() }));
  const parse = (fileName: string, text: string): ts.SourceFile =>
    (parser ??= new UnstableParser(compiler)).parse(fileName, text);

  // The parts of 7.1 that the code which is shared with it calls.
  const native = {
    ...compiler,
    sync: { ...compiler.sync, ScriptTarget: compiler.ast.ScriptTarget },
  } as unknown as NativeCompiler;
  const reader = {
    createSourceFile: (fileName, text) => ({ sourceFile: parse(fileName, text), dispose() {} }),
    readConfigFile: (fileName) => ({ config: readJsonWithComments(fileName) }),
    parseConfigFile: (fileName) => ({ ...api().parseConfigFile(fileName), projectReferences: referencesOf(fileName) }),
  } satisfies Partial<NativeApi> as unknown as NativeApi;

  function open(config: Config): Compilation {
    const openedAt = Date.now();
    const [configFile] = config.configFiles;
    const snapshot = api().updateSnapshot({ openProjects: configFile ? [configFile] : [] });
    const opened = configFile ? snapshot.getProject(configFile) : undefined;
    const fileNames = new Set(opened?.program.getSourceFileNames());
    const unlisted = config.fileNames.find((fileName) => !fileNames.has(fileName) && fs.existsSync(fileName));
    if (!opened || unlisted) refuse("read a file for us that no tsconfig lists");

    const referenced = referencedSourcesOf(config, reader, native);
    const project = nativeProjectOf(opened, [...fileNames], referenced, native);
    return {
      openedAt,
      project,
      semantics: nativeSemanticsOf(config.options, native),
      treeOf(fileName) {
        const file = opened.program.getSourceFile(fileName);
        return file && project.treeOf(file);
      },
      inputs: () => [...fileNames, ...[...referenced.values()].map(({ fileName }) => fileName)],
      syntaxErrors: (fileName) =>
        opened.program
          .getSyntacticDiagnostics(fileName)
          .map((error) => formatError(error, opened.program.getSourceFile(fileName)!)),
      emit: () => refuse("emit woven JavaScript"),
      close: () => snapshot.dispose(),
    };
  }

  return {
    packageFolder,
    parseArguments,
    readConfig: (configFile, overrides) => readConfigWith(reader, configFile, overrides),
    requireEmit: ({ configFiles: [configFile] }) =>
      refuse(`emit woven JavaScript${configFile ? `, and ${displayName(configFile)} does not set noEmit` : ""}`),
    tsc: (args, print) => runTsc(executable, args, print),
    open,
    parse: (fileName, text) => new Tree(parse(fileName, text), compiler.ast.SyntaxKind),
    close() {
      for (const each of [started, parser?.api]) closeQuietly(each);
      started = parser = undefined;
    },
  };
}

function parseArguments(args: readonly string[]): CommandLine {
  if (args.some((arg) => arg.startsWith("@"))) refuse("read a file of arguments for us");
  const options: ts.CompilerOptions = {};
  for (const names of SWITCHES) if (hasFlag(args, ...names)) [options[names[0]]] = takeSwitch(args, ...names);
  const project = valueOf(args, "p", "project");
  if (project !== undefined) options.project = path.resolve(project);
  // Any other word is taken for the value of an option.
  const isSourceOrProject = (arg: string): boolean => /\.[cm]?[jt]sx?$/.test(arg) || fs.existsSync(configFileOf(arg));
  const fileNames = args.filter((arg) => !arg.startsWith("-") && arg !== project && isSourceOrProject(arg));
  return { options, fileNames: fileNames.map((name) => path.resolve(name).replaceAll(path.sep, "/")) };
}

function referencesOf(configFile: string): ts.ProjectReference[] {
  const { references } = Object(readJsonWithComments(configFile));
  const paths: unknown[] = Array.isArray(references) ? references.map((reference) => Object(reference).path) : [];
  return paths.flatMap((each) => (typeof each === "string" ? { path: path.resolve(configFile, "..", each) } : []));
}

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g;

function readJsonWithComments(fileName: string): unknown {
  const text = fs.readFileSync(fileName, "utf8").replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1");
  try {
    return JSON.parse(text.trim() || "{}");
  } catch (error) {
    throw new SetUpError(`cannot read ${displayName(fileName)}: ${(error as Error).message.split("\n")[0]}`);
  }
}

function formatError(error: NativeDiagnostic, file: ts.SourceFile): string {
  const { pos, code, text } = error as NativeDiagnostic & { pos: number; code: number; text: string };
  const { line, character } = file.getLineAndCharacterOfPosition(pos);
  return `${displayName(file.fileName)}(${line + 1},${character + 1}): error TS${code}: ${text}`;
}
