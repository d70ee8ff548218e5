// The part of TypeScript 7's API that we call. Its own declarations cannot be installed beside those of version 6.
// Its nodes are typed as the classic ones, of which the weaver reads only what the two have in common.
import type ts from "typescript";
import type { SyntaxKinds } from "../../tree/tree.js";
import type { Types } from "../../tree/type-info.js";

export interface NativeCompiler {
  sync: {
    API: new (options: { cwd: string }) => NativeApi;
    SymbolFlags: { Alias: number };
    SignatureKind: { Call: number };
    ScriptTarget: { ES2022: number };
    formatDiagnostics(diagnostics: readonly NativeDiagnostic[], host: NativeApi): string;
  };
  ast: { SyntaxKind: SyntaxKinds };
  fs: { createFileSystemLayer(files: [fileName: string, text: string][]): object };
}

export interface NativeApi {
  createSourceFile(fileName: string, text: string): { sourceFile: ts.SourceFile; dispose(): void };
  parseCommandLine(args: readonly string[]): NativeCommandLine;
  parseConfigFile(fileName: string): NativeCommandLine;
  readConfigFile(fileName: string): { config: unknown };
  createSnapshot(parameters: {
    createPrograms: {
      rootFiles: readonly string[];
      compilerOptions: ts.CompilerOptions;
      options: { projectReferences: readonly ts.ProjectReference[] };
    }[];
  }): NativeSnapshot;
  close(): void;
}

export interface NativeCommandLine {
  options: ts.CompilerOptions;
  fileNames?: string[];
  projectReferences?: ts.ProjectReference[];
  errors?: NativeDiagnostic[];
  raw?: object;
}

export interface NativeSnapshot {
  operation: { createdPrograms: readonly NativeProgram[] };
  getProgram(id: string): NativeProgram;
  update(parameters: { fileSystem: object; ensurePrograms: true }): NativeSnapshot;
  dispose(): void;
}

export interface NativeDiagnostic {
  category: number;
}

export interface NativeProject {
  program: NativeProgram;
  checker: Types & {
    getSymbolAtLocation(node: ts.Node): NativeSymbol | undefined;
    getAliasedSymbol(symbol: NativeSymbol): NativeSymbol;
    getPropertyOfType(type: object, name: string): NativeSymbol | undefined;
    getSignaturesOfType(type: object, kind: number): readonly unknown[];
  };
}

export interface NativeSymbol {
  flags: number;
  declarations: readonly { resolve(project: NativeProject): ts.Node | undefined }[];
}

export interface NativeProgram {
  id: string;
  getProject(): NativeProject;
  getSourceFileNames(): readonly string[];
  getSourceFile(fileName: string): ts.SourceFile | undefined;
  getSyntacticDiagnostics(fileName: string): readonly NativeDiagnostic[];
  getJavaScriptEmit(fileNames: readonly string[]): {
    outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
  };
}
