// TypeScript 7.0, whose API is `typescript/unstable/*`. It can parse and check, but not emit.
import path from "node:path";
import type ts from "typescript";
import type { SyntaxKinds } from "../../tree/tree.js";
import type { NativeCommandLine, NativeCompiler, NativeProject } from "./native-api.js";

export interface UnstableCompiler {
  sync: Pick<NativeCompiler["sync"], "SymbolFlags" | "SignatureKind"> & {
    API: new (options: { cwd: string; fs?: FileCallbacks }) => UnstableApi;
  };
  ast: { SyntaxKind: SyntaxKinds; ScriptTarget: { ES2022: number } };
}

/** Undefined sends the compiler to the disk. */
interface FileCallbacks {
  readFile(fileName: string): string | undefined;
  fileExists(fileName: string): boolean | undefined;
}

export interface UnstableApi {
  parseConfigFile(fileName: string): Pick<NativeCommandLine, "options" | "fileNames">;
  updateSnapshot(parameters: { openProjects?: string[]; fileChanges?: { changed: string[] } }): {
    getProject(configFile: string): NativeProject | undefined;
    dispose(): void;
  };
  clearSourceFileCache(): void;
  close(): void;
}

const ONE_FILE_ALONE = { noLib: true, noResolve: true, types: [], allowJs: true };

const asCompilerPath = (fileName: string): string => path.resolve(fileName).replaceAll(path.sep, "/");

const CONFIG_FILE = asCompilerPath("tsconfig.range-weaver.json");

/** 7.0 parses a file only as part of a project, so each text in turn is the one file of a project kept in memory. */
export class UnstableParser {
  readonly api: UnstableApi;
  private readonly files = new Map<string, string>();

  constructor({ sync }: UnstableCompiler) {
    const fs: FileCallbacks = {
      readFile: (fileName) => this.files.get(fileName),
      fileExists: (fileName) => this.files.has(fileName) || undefined,
    };
    this.api = new sync.API({ cwd: process.cwd(), fs });
  }

  parse(givenName: string, text: string): ts.SourceFile {
    // A project leaves out a file of any other extension.
    const fileName = asCompilerPath(/\.([cm]?[jt]s|[jt]sx)$/.test(givenName) ? givenName : `${givenName}.ts`);
    this.files.set(fileName, text);
    this.files.set(CONFIG_FILE, JSON.stringify({ compilerOptions: ONE_FILE_ALONE, files: [fileName] }));
    const changed = [...this.files.keys()];
    const snapshot = this.api.updateSnapshot({ openProjects: [CONFIG_FILE], fileChanges: { changed } });
    try {
      // The whole tree crosses to this process, so it outlives the snapshot.
      return snapshot.getProject(CONFIG_FILE)!.program.getSourceFile(fileName)!;
    } finally {
      snapshot.dispose();
      this.files.clear();
      // Its cache would answer with this tree the next time that the file is parsed, whatever its text.
      this.api.clearSourceFileCache();
    }
  }
}
