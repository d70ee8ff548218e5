// What the weaver needs of a TypeScript 5 or 6 program.
import type ts from "typescript";
import type { Semantics } from "../../emit/context.js";
import { createProject, type Project } from "../../project.js";
import { cached, Tree } from "../../tree/tree.js";
import type { Checker, Located, ReferencedSource } from "../../tree/type-info.js";

export interface ClassicProject extends Project {
  treeOf(file: ts.SourceFile): Tree;
}

export const projectOf = cached((program: ts.Program, compiler: typeof ts): ClassicProject => {
  const treeOf = cached((file: ts.SourceFile) => new Tree(file, compiler.SyntaxKind));
  const sourceFiles = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith(".json"));
  const treesWhere = (test: (text: string) => boolean): Tree[] =>
    sourceFiles.filter((file) => test(file.text)).map((file) => treeOf(file));
  return { ...createProject(checkerOf(program, compiler, treeOf), treesWhere), treeOf };
});

export function checkerOf(program: ts.Program, compiler: typeof ts, treeOf: (file: ts.SourceFile) => Tree): Checker {
  const checker = program.getTypeChecker();
  const locate = (symbol: ts.Symbol | undefined): Located[] =>
    symbol?.declarations?.map((node) => ({ tree: treeOf(node.getSourceFile()), node })) ?? [];
  let referenced: Map<string, ReferencedSource> | undefined;
  return {
    types: checker,
    referencedSources: () => (referenced ??= referencedSourcesOf(program, compiler)),
    declarationsOf(expression) {
      const symbol = checker.getSymbolAtLocation(expression);
      return locate(symbol && symbol.flags & compiler.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    },
    declarationsOfProperty: (node, name) => locate(checker.getPropertyOfType(checker.getTypeAtLocation(node), name)),
    isCallable: (expression) => checker.getTypeAtLocation(expression).getCallSignatures().length > 0,
  };
}

function referencedSourcesOf(program: ts.Program, compiler: typeof ts): Map<string, ReferencedSource> {
  const sources = new Map<string, ReferencedSource>();
  const references = new Set(program.getResolvedProjectReferences());
  for (const reference of references) {
    if (!reference) continue;
    for (const further of reference.references ?? []) references.add(further);
    const { commandLine } = reference;
    // One bundle of declarations does not tell which source each came from.
    if (commandLine.options.outFile) continue;
    for (const fileName of commandLine.fileNames) {
      const outputs = compiler.getOutputFileNames(commandLine, fileName, !compiler.sys.useCaseSensitiveFileNames);
      const declarations = outputs.find((name) => /\.d\.[cm]?ts$/.test(name));
      // An editor's program holds the source itself.
      const standIn = declarations && (program.getSourceFile(declarations) ?? program.getSourceFile(fileName));
      if (!standIn) continue;
      const text = standIn.isDeclarationFile ? compiler.sys.readFile(fileName) : standIn.text;
      if (text === undefined) continue;
      const parse = (): ts.SourceFile => compiler.createSourceFile(fileName, text, compiler.ScriptTarget.Latest, true);
      let tree: Tree | undefined;
      sources.set(standIn.fileName, { text, tree: () => (tree ??= new Tree(parse(), compiler.SyntaxKind, true)) });
    }
  }
  return sources;
}

export function semanticsOf(options: ts.CompilerOptions, compiler: typeof ts): Semantics {
  return {
    definesFields: options.useDefineForClassFields ?? targetOf(options, compiler) >= compiler.ScriptTarget.ES2022,
    legacyDecorators: options.experimentalDecorators ?? false,
  };
}

function targetOf({ target, module }: ts.CompilerOptions, compiler: typeof ts): ts.ScriptTarget {
  if (target !== undefined) return target;
  // TypeScript 6 defaults to the latest standard; 5 does so only for Node's module kinds.
  const isRecent =
    !compiler.version.startsWith("5.") || (module !== undefined && compiler.ModuleKind[module].startsWith("Node"));
  return isRecent ? compiler.ScriptTarget.ES2022 : compiler.ScriptTarget.ES5;
}
