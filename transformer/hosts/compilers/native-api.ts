// The part of TypeScript 7's API that we call. Its own declarations cannot be installed beside those of version 6.
// Its nodes are typed as the classic ones, of which the weaver reads only what the two have in common.
import type ts from "typescript";
import type { SyntaxKinds } from "../../tree/tree.js";

export interface NativeCompiler {
  sync: {
    API: new (options: { cwd: string }) => NativeApi;
    SymbolFlags: { Alias: number };
    SignatureKind: { Call: number };
    ScriptTarget: { ES2022: number };
    formatDiagnostics(diagnostics: readonly NativeDiagnostic[], host: NativeApi): string;
    sortAndDeduplicateDiagnostics(diagnostics: readonly NativeDiagnostic[]): NativeDiagnostic[];
  };
  ast: { SyntaxKind: SyntaxKinds };
  fs: { createFileSystemLayer(files: [fileName: string, text: string][]): object };
}

export interface NativeApi {
  createSourceFile(fileName: string, text: string): { sourceFile: ts.SourceFile; dispose(): void };
  parseConfigFile(fileName: string): { fileNames: string[]; raw?: { compilerOptions?: ts.CompilerOptions } };
  createSnapshot(parameters: { openProjects: string[]; fileSystem?: object }): {
    getConfiguredProject(fileName: string): NativeProject | undefined;
  };
  close(): void;
}

export interface NativeDiagnostic {
  category: number;
}

export interface NativeProject {
  program: NativeProgram;
  checker: {
    getSymbolAtLocation(node: ts.Node): NativeSymbol | undefined;
    getAliasedSymbol(symbol: NativeSymbol): NativeSymbol;
    getTypeAtLocation(node: ts.Node): object;
    getPropertyOfType(type: object, name: string): NativeSymbol | undefined;
    getSignaturesOfType(type: object, kind: number): readonly unknown[];
  };
}

export interface NativeSymbol {
  flags: number;
  declarations: readonly { resolve(project: NativeProject): ts.Node | undefined }[];
}

type DiagnosticsCall =
  `get${"ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Declaration"}Diagnostics`;

export interface NativeProgram extends Record<DiagnosticsCall, () => readonly NativeDiagnostic[]> {
  getCompilerOptions(): ts.CompilerOptions;
  getConfigFileNames(): readonly string[];
  getSourceFileNames(): readonly string[];
  getSourceFile(fileName: string): ts.SourceFile | undefined;
  emitToString(): NativeOutput;
  getJavaScriptEmit(fileNames: readonly string[]): NativeOutput;
}

export interface NativeOutput {
  diagnostics: readonly NativeDiagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}
