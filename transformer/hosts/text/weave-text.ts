// Weaves one module's text with no type checker and no knowledge of the compiler options.
import path from "node:path";
import type { Parse } from "../../builders/coverage/text.js";
import { buildText, type TextLayout, type WovenText } from "../../builders/text.js";
import { importsRange } from "../../detect/prefilter.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Tree } from "../../tree/tree.js";
import { weave } from "../../weave.js";
import { loadCompiler } from "../compilers/load.js";
import { explainCompiledInput } from "./compiled-input.js";

export interface WovenModule {
  output: WovenText | undefined;
  diagnostics: Diagnostic[];
  /** A line for each woven member. */
  summary: string[];
}

export interface TextOptions extends Omit<TextLayout, "hideFromCoverage"> {
  hideFromCoverage?: boolean;
}

type WithTree = <Result>(fileName: string, text: string, use: (tree: Tree) => Result) => Result;

let withTree: WithTree | undefined;

function createParser(folder: string): WithTree {
  const compiler = loadCompiler(folder);
  if (compiler.generation === "classic") {
    const { ts } = compiler;
    return (fileName, text, use) =>
      use(new Tree(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true), ts.SyntaxKind));
  }
  // Its process does not keep ours alive, and ends with it.
  const api = new compiler.sync.API({ cwd: process.cwd() });
  return (fileName, text, use) => {
    const parsed = api.createSourceFile(fileName, text);
    try {
      return use(new Tree(parsed.sourceFile, compiler.ast.SyntaxKind));
    } finally {
      parsed.dispose();
    }
  };
}

export function weaveText(text: string, fileName: string, options: TextOptions = {}): WovenModule | undefined {
  if (!importsRange(text)) return undefined;
  withTree ??= createParser(path.dirname(path.resolve(fileName)));
  const parseWoven: Parse = (woven, use) => withTree!(fileName.replace(/\.\w+$/, ".woven$&"), woven, use);
  const layout = { ...options, hideFromCoverage: options.hideFromCoverage ? parseWoven : undefined };
  // TypeScript 7 would drop a byte-order mark from the text but count it in positions.
  return withTree(fileName, text.replace(/^\ufeff/, ""), (tree) => {
    const { edits, diagnostics, summary } = weave(tree, {});
    return {
      // The copy reads the map while the tree is still there.
      output: edits.byNode.size > 0 ? { ...buildText(tree, edits, layout) } : undefined,
      diagnostics: explainCompiledInput(tree, diagnostics),
      summary: summary(),
    };
  });
}
