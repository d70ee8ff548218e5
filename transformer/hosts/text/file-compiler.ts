// The user's TypeScript, of any generation, for work on one file at a time.
import path from "node:path";
import type ts from "typescript";
import { Tree } from "../../tree/tree.js";
import { loadCompiler, SetUpError, UPGRADE } from "../compilers/load.js";
import type { NativeCompiler } from "../compilers/native-api.js";
import { UnstableParser, type UnstableCompiler } from "../compilers/unstable.js";
import { withVisiblePipes } from "./bun-pipes.js";

export interface FileCompiler {
  withTree<Result>(fileName: string, text: string, use: (tree: Tree) => Result): Result;
  optionsIn(configFile: string): ts.CompilerOptions;
  /** To an ES2022 module, with JSX left as it is. */
  transpile(
    fileName: string,
    text: string,
    options: ts.CompilerOptions,
  ): { outputText: string; sourceMapText?: string };
}

let loaded: FileCompiler | undefined;

/** The first file that needs a compiler decides which one the process uses. */
export function compilerFor(fileName: string): FileCompiler {
  if (loaded) return loaded;
  const compiler = loadCompiler(path.dirname(path.resolve(fileName)));
  if (compiler.generation === "classic") return (loaded = classic(compiler.ts));
  return (loaded = compiler.generation === "unstable" ? unstable(compiler) : native(compiler));
}

type Enums = Pick<typeof ts, "ScriptTarget" | "ModuleKind" | "JsxEmit">;

function toEs2022({ ScriptTarget, ModuleKind, JsxEmit }: Enums): ts.CompilerOptions {
  return { target: ScriptTarget.ES2022, module: ModuleKind.ESNext, jsx: JsxEmit.Preserve };
}

function classic(compiler: typeof ts): FileCompiler {
  const configHost = { ...compiler.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  return {
    withTree: (fileName, text, use) =>
      use(new Tree(compiler.createSourceFile(fileName, text, compiler.ScriptTarget.Latest, true), compiler.SyntaxKind)),
    optionsIn: (configFile) => compiler.getParsedCommandLineOfConfigFile(configFile, {}, configHost)?.options ?? {},
    transpile: (fileName, text, options) =>
      compiler.transpileModule(text, { fileName, compilerOptions: { ...options, ...toEs2022(compiler) } }),
  };
}

interface Transpiling {
  transpileModule(text: string, options: object): ReturnType<FileCompiler["transpile"]>;
}

function native({ sync, ast }: NativeCompiler): FileCompiler {
  // Its process does not keep ours alive, and ends with it.
  const api = withVisiblePipes(() => new sync.API({ cwd: process.cwd() }));
  return {
    withTree(fileName, text, use) {
      const parsed = api.createSourceFile(fileName, text);
      try {
        return use(new Tree(parsed.sourceFile, ast.SyntaxKind));
      } finally {
        parsed.dispose();
      }
    },
    optionsIn: (configFile) => api.parseConfigFile(configFile).options,
    transpile: (fileName, text, options) =>
      (api as typeof api & Transpiling).transpileModule(text, {
        fileName,
        compilerOptions: { ...options, ...toEs2022(sync as typeof sync & Enums) },
      }),
  };
}

function unstable(compiler: UnstableCompiler): FileCompiler {
  const parser = withVisiblePipes(() => new UnstableParser(compiler));
  return {
    withTree: (fileName, text, use) => use(new Tree(parser.parse(fileName, text), compiler.ast.SyntaxKind)),
    optionsIn: (configFile) => parser.api.parseConfigFile(configFile).options,
    transpile(fileName) {
      throw new SetUpError(
        `range-weaver has to compile the other decorators of ${fileName}, which TypeScript 7.0 cannot do for it. ${UPGRADE}`,
      );
    },
  };
}
