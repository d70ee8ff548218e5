// What the weaver needs of a TypeScript 7 project.
import fs from "node:fs";
import type ts from "typescript";
import type { Semantics } from "../../emit/context.js";
import { createProject, type Project } from "../../project.js";
import { cached, Tree } from "../../tree/tree.js";
import type { Checker, Located, ReferencedSource } from "../../tree/type-info.js";
import type { NativeApi, NativeCompiler, NativeProject, NativeSymbol } from "./native-api.js";
import { declarationFileOf, readNativeConfig, type NativeConfig } from "./native-config.js";
import { referencedConfigs } from "./references.js";

export function nativeProjectOf(
  native: NativeProject,
  fileNames: readonly string[],
  referenced: ReadonlyMap<string, ReferencedSource>,
  { sync, ast }: NativeCompiler,
): Project & { treeOf(file: ts.SourceFile): Tree } {
  const { program, checker } = native;
  const treeOf = cached((file: ts.SourceFile) => new Tree(file, ast.SyntaxKind));
  const locate = (symbol: NativeSymbol | undefined): Located[] =>
    (symbol?.declarations ?? []).flatMap((handle) => {
      const node = handle.resolve(native);
      return node ? [{ tree: treeOf(node.getSourceFile()), node }] : [];
    });

  const adapted: Checker = {
    declarationsOf(expression) {
      const symbol = checker.getSymbolAtLocation(expression);
      return locate(symbol && symbol.flags & sync.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    },
    declarationsOfProperty: (node, name) => locate(checker.getPropertyOfType(checker.getTypeAtLocation(node), name)),
    isCallable: (expression) =>
      checker.getSignaturesOfType(checker.getTypeAtLocation(expression), sync.SignatureKind.Call).length > 0,
    types: checker,
    referencedSources: () => referenced,
  };

  // A tree has to cross from the compiler's process, so the text on disk decides which ones are wanted.
  const sources = fileNames.filter(isSource).map((fileName) => ({ fileName, text: readText(fileName) }));
  const treesWhere = (test: (text: string) => boolean): Tree[] =>
    sources.filter(({ text }) => test(text)).map(({ fileName }) => treeOf(program.getSourceFile(fileName)!));
  return { ...createProject(adapted, treesWhere), treeOf };
}

/** A tree apart from any program. It lasts until the API is closed. */
export function parseNative(api: NativeApi, fileName: string, text: string, { ast }: NativeCompiler): Tree {
  // The compiler would drop a byte-order mark from the text but count it in positions.
  return new Tree(api.createSourceFile(fileName, text.replace(/^\ufeff/, "")).sourceFile, ast.SyntaxKind);
}

/** The sources of the projects that this one refers to, by the declaration file that stands for each. */
export function referencedSourcesOf(
  config: NativeConfig,
  api: NativeApi,
  compiler: NativeCompiler,
): Map<string, ReferencedSource & { fileName: string }> {
  function sourceOf(fileName: string): ReferencedSource & { fileName: string } {
    const text = readText(fileName);
    let tree: Tree | undefined;
    const parse = (): Tree => new Tree(parseNative(api, fileName, text, compiler).file, compiler.ast.SyntaxKind, true);
    return { fileName, text, tree: () => (tree ??= parse()) };
  }
  return new Map(
    referencedConfigs(config, (file) => readNativeConfig(api, file)).flatMap((referenced) =>
      referenced.fileNames
        .filter((fileName) => isSource(fileName) && fs.existsSync(fileName))
        .map((fileName) => [declarationFileOf(referenced, fileName), sourceOf(fileName)] as const),
    ),
  );
}

function isSource(fileName: string): boolean {
  return !/\.(d\.([^./]+\.)?[cm]?ts|json)$/.test(fileName);
}

/** Like the compiler, this goes by the byte-order mark. */
function readText(fileName: string): string {
  const bytes = fs.readFileSync(fileName);
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return bytes
      .subarray(0, bytes.length & ~1)
      .swap16()
      .toString("utf16le");
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");
}

export function nativeSemanticsOf(
  { useDefineForClassFields, target, experimentalDecorators }: ts.CompilerOptions,
  { sync }: NativeCompiler,
): Semantics {
  return {
    definesFields: useDefineForClassFields ?? (!target || target >= sync.ScriptTarget.ES2022),
    legacyDecorators: experimentalDecorators ?? false,
  };
}
