// The pieces of woven text, and the source map that follows from where each came from.
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type ts from "typescript";
import type { Tree } from "../tree/tree.js";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Chunk {
  text: string;
  /** Where the text was copied from, or the start of the node that it was generated for. */
  position: number;
  /** "moved" is a copy out of its order: an argument of a decorator. */
  origin: "copied" | "moved" | "generated";
  /** The node that it was generated for. */
  anchor?: ts.Node;
}

export function mapOf(tree: Tree, source: string, chunks: Chunk[]): SourceMap {
  const { file } = tree;
  const map = new GenMapping();
  let line = 0;
  let column = 0;
  for (const { text, position, origin } of chunks) {
    // A mapping for each word and mark, so that whatever compiles this text next finds one for every token.
    for (const { 0: token, index } of text.matchAll(/\r\n?|[\n\u2028\u2029]|[ \t]+|[\w$]+|[^]/g)) {
      if (/^[\r\n\u2028\u2029]/.test(token)) {
        [line, column] = [line + 1, 0];
        continue;
      }
      if (token.trim()) {
        const original = file.getLineAndCharacterOfPosition(origin === "generated" ? position : position + index);
        addSegment(map, line, column, file.fileName, original.line, original.character);
      }
      column += token.length;
    }
  }
  return {
    version: 3,
    sources: [file.fileName],
    sourcesContent: [source],
    names: [],
    mappings: toEncodedMap(map).mappings,
  };
}
