// Runs the built weaver in this process, with the real compiler.
import { createRequire } from "node:module";
import path from "node:path";
import { root } from "./scratch.js";

const require = createRequire(import.meta.url);
// An import would scan all of TypeScript for its exports, which costs every test file half a second.
const ts = require("typescript");
const built = (file) => require(path.join(root, "dist/cjs/transformer", file));
const plugin = require("range-weaver/transformer");
const { weave } = built("weave.js");
const { buildText } = built("builders/text.js");
const { Tree } = built("tree/tree.js");
const { semanticsOf } = built("hosts/compilers/classic.js");

/** "text" is what TypeScript 7 gets. "blind text" is what bundlers get: woven without knowing the options. */
export const BUILDERS = ["nodes", "text", "blind text"];

const DEFAULTS = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["esnext", "dom"],
  types: ["node"],
  skipLibCheck: true,
  newLine: "lf",
};
// Inside the package, so that "range-weaver" resolves to it. Nothing is written there.
const FOLDER = path.join(root, "test/virtual").replaceAll(path.sep, "/");
const libraries = new Map();

function createProgram(sources, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.directoryExists = (name) => name.startsWith(FOLDER) || ts.sys.directoryExists(name);
  host.fileExists = (name) => sources.has(name) || fileExists(name);
  host.getSourceFile = (name, version) => {
    if (sources.has(name)) return ts.createSourceFile(name, sources.get(name), version);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, version));
    return libraries.get(name);
  };
  return ts.createProgram([...sources.keys()], options, host);
}

function describe(diagnostic) {
  const { file, start, length, code, messageText } = diagnostic;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  const at = file.text.slice(start, start + length);
  return { file: path.basename(file.fileName), line: line + 1, column: character + 1, code, at, message };
}

/**
 * Compiles `files` (name to text, or the text of main.ts). `builder: "none"` leaves the weaver out.
 * `isolated` loads no library or import, which is much faster.
 */
export function compile(
  files,
  { builder = "nodes", check = false, isolated = false, config = {}, before = [], ...given } = {},
) {
  const alone = isolated ? { noLib: true, lib: undefined, noResolve: true, types: [], isolatedModules: true } : {};
  const { options } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...alone, ...given }, FOLDER);
  const named = Object.entries(typeof files === "string" ? { "main.ts": files } : files);
  const sources = new Map(named.map(([name, text]) => [`${FOLDER}/${name}`, text]));
  const result = { output: {}, errors: [], warnings: [], typeErrors: [] };

  if (builder.endsWith("text")) {
    for (const [name, text] of sources) {
      const tree = new Tree(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), ts.SyntaxKind);
      const { edits, diagnostics } = weave(tree, builder === "text" ? semanticsOf(options, ts) : {});
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      result.errors.push(...errors.map((error) => describe({ ...error, file: tree.file, messageText: error.message })));
      sources.set(name, buildText(tree, edits, { keepLines: builder === "blind text" }).code);
    }
  }

  const program = createProgram(sources, options);
  if (check) result.typeErrors = ts.getPreEmitDiagnostics(program).map(describe);
  const addDiagnostic = (diagnostic) => result.errors.push(describe(diagnostic));
  const transformers = builder === "nodes" ? [...before, plugin(program, config, { ts, addDiagnostic })] : before;
  const { warn } = console;
  console.warn = (_format, line) => result.warnings.push(line.replace(/^.*virtual\//, ""));
  try {
    const write = (name, text) => (result.output[path.posix.relative(FOLDER, name)] = text);
    program.emit(undefined, write, undefined, false, { before: transformers });
  } finally {
    console.warn = warn;
  }
  return { ...result, js: result.output["main.js"] };
}

/** Runs emitted CommonJS in this process and returns its exports. */
export function evaluate(js) {
  const exports = {};
  new Function("exports", "require", js)(exports, require);
  return exports;
}

/** Compiles and runs one file, and returns its exports. */
export function load(source, options) {
  const { js, errors } = compile(source, { isolated: true, module: "commonjs", ...options });
  if (errors.length > 0)
    throw new Error(errors.map(({ code, at, message }) => `TS${code} at ${at}: ${message}`).join("\n"));
  return evaluate(js);
}
