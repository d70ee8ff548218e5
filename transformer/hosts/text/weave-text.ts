// Weaves one module's text with no type checker and no knowledge of the compiler options.
import type { Parse } from "../../builders/coverage/text.js";
import { buildText, type TextLayout, type WovenText } from "../../builders/text.js";
import { importsRange } from "../../detect/prefilter.js";
import { noteReExports } from "../../detect/uses.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Tree } from "../../tree/tree.js";
import { weave } from "../../weave.js";
import { explainCompiledInput } from "./compiled-input.js";
import { compilerFor } from "./file-compiler.js";

export interface WovenModule {
  output: WovenText | undefined;
  diagnostics: Diagnostic[];
  /** A line for each woven member. */
  summary: string[];
}

export interface TextOptions extends Omit<TextLayout, "hideFromCoverage"> {
  hideFromCoverage?: boolean;
  /** The imported names that lead to Range through other files. */
  reExports?: readonly string[];
}

export function parseText<Result>(fileName: string, text: string, use: (tree: Tree) => Result): Result {
  return compilerFor(fileName).withTree(fileName, text, use);
}

export function weaveText(text: string, fileName: string, options: TextOptions = {}): WovenModule | undefined {
  const { reExports = [] } = options;
  if (!importsRange(text) && reExports.length === 0) return undefined;
  const parseWoven: Parse = (woven, use) => parseText(fileName.replace(/\.\w+$/, ".woven$&"), woven, use);
  const layout = { ...options, hideFromCoverage: options.hideFromCoverage ? parseWoven : undefined };
  // TypeScript 7 would drop a byte-order mark from the text but count it in positions.
  return parseText(fileName, text.replace(/^\ufeff/, ""), (tree) => {
    noteReExports(tree, reExports);
    const { edits, diagnostics, summary } = weave(tree, {});
    return {
      // The copy reads the map while the tree is still there.
      output: edits.byNode.size > 0 ? { ...buildText(tree, edits, layout) } : undefined,
      diagnostics: explainCompiledInput(tree, diagnostics),
      summary: summary(),
    };
  });
}

/** For text in another syntax than its name says. The parser goes by the extension. */
export function weaveTextAs(
  extension: string,
  text: string,
  fileName: string,
  options: TextOptions,
): WovenModule | undefined {
  const woven = weaveText(text, fileName + extension, options);
  if (!woven) return undefined;
  const { output, diagnostics, summary } = woven;
  return {
    output: output && { code: output.code, map: { ...output.map, sources: [fileName] } },
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, fileName })),
    summary: summary.map((line) => line.replace(/\.\w+(?=:\d+ wove )/, "")),
  };
}
