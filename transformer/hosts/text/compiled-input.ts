// Recognises text whose decorators another tool has already turned into calls.
import fs from "node:fs";
import { alreadyCompiled, notADecorator } from "../../diagnostics/catalogue.js";
import { locate, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Tree } from "../../tree/tree.js";

// What TypeScript, esbuild, Oxc, SWC and Babel call their helpers for decorators.
const HELPER = /\b_+(?:ts_)?(?:decorate(?:Class|Element|Param)?|esDecorate|apply_?[dD]ec\w+)\d*\b/;

/** One error that says so, in place of one for each call, or else the diagnostics as they are. */
export function explainCompiledInput(tree: Tree, diagnostics: Diagnostic[]): Diagnostic[] {
  const call = diagnostics.find(({ code }) => code === notADecorator.code);
  if (!call || tree.all("Decorator").length > 0) return diagnostics;
  const { fileName, text } = tree.file;
  const written = fs.existsSync(fileName) ? fs.readFileSync(fileName, "utf8").replace(/^\ufeff/, "") : text;
  const decorator = written === text ? -1 : written.indexOf(`@${text.slice(call.start, call.start + call.length)}`);
  if (decorator < 0 && !HELPER.test(text)) return diagnostics;

  const place = written === text ? call : placeIn(written, Math.max(decorator, 0));
  const { start, line, column } = place;
  return [{ ...locate(tree, alreadyCompiled(tree.file)), start, length: call.length, line, column }];
}

function placeIn(text: string, start: number): Pick<Diagnostic, "start" | "line" | "column"> {
  const lines = text.slice(0, start).split("\n");
  return { start, line: lines.length, column: lines.at(-1)!.length + 1 };
}
