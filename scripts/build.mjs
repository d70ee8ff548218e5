// Builds dist/: the runtime as ES modules and as CommonJS, the transformer as CommonJS (which both can load).
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const root = path.join(import.meta.dirname, "..");
const config = ts.parseJsonConfigFileContent(
  ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  root,
);

/**
 * Types are checked by `npm run typecheck`; this only emits.
 * @param {string} folder
 * @param {ts.ModuleKind} module
 * @param {"module" | "commonjs"} type
 * @param {string[]} files
 */
function emit(folder, module, type, files) {
  const outDir = path.join(root, "dist", folder);
  const options = {
    ...config.options,
    // Browsers and bundlers get the runtime as it is, so it avoids the newest syntax.
    target: ts.ScriptTarget.ES2020,
    module,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    declaration: true,
    noCheck: true,
    outDir,
  };
  // The hook for Node's console.log is a quarter of a small bundle.
  const browser = type === "module" ? { "./runtime/install/inspect.js": "./runtime/install/no-inspect.js" } : undefined;
  const written = new Set();
  /** @type {(file: string, text: string) => void} */
  const write = (file, text) => {
    written.add(path.resolve(file));
    if (ts.sys.readFile(file) !== text) ts.sys.writeFile(file, text);
  };
  const { diagnostics } = ts.createProgram(files, options).emit(undefined, write);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  write(path.join(outDir, "package.json"), JSON.stringify({ type, sideEffects: false, browser }) + "\n");
  // Updated in place, so that a rebuild does not pull files from under a watcher or a running test.
  for (const entry of fs.readdirSync(outDir, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && !written.has(file)) fs.rmSync(file);
  }
}

const runtimeFiles = config.fileNames.filter((file) => !path.relative(root, file).startsWith("transformer"));
emit("esm", ts.ModuleKind.ES2020, "module", runtimeFiles);
emit("cjs", ts.ModuleKind.CommonJS, "commonjs", config.fileNames);
