// Applies edits to source text, for bundlers and TypeScript 7. What no edit touches stays byte for byte.
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type ts from "typescript";
import type { Edits, Insertion } from "../emit/code.js";
import { isClass } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface WovenText {
  code: string;
  map: SourceMap;
}

/** Text that is either copied from `position`, or generated for the node that starts there. */
interface Chunk {
  text: string;
  position: number;
  isCopy: boolean;
}

export function buildText(tree: Tree, edits: Edits): WovenText {
  const chunks = render(tree, edits);
  return { code: chunks.map((chunk) => chunk.text).join(""), map: mapOf(tree, chunks) };
}

function render(tree: Tree, edits: Edits): Chunk[] {
  const source = tree.file.text;
  const newLine = source.includes("\r\n") ? "\r\n" : "\n";
  const chunks: Chunk[] = [];
  const onPath = edits.ancestry(tree);
  const copy = (position: number, end: number): void =>
    void chunks.push({ text: source.slice(position, end), position, isCopy: true });
  const add = (text: string, anchor: ts.Node): void =>
    void chunks.push({ text: text.replaceAll("\n", newLine), position: tree.span(anchor).start, isCopy: false });

  function write({ code, anchor }: Insertion, self?: ts.Node): void {
    for (const part of code) {
      if (typeof part === "string") add(part, anchor);
      else if (part === self) writeInside(part);
      else writeNode(part, tree.span(part).start);
    }
  }

  function writeLines(insertions: Insertion[]): void {
    for (const insertion of insertions) {
      add("\n", insertion.anchor);
      write(insertion);
      add("\n", insertion.anchor);
    }
  }

  /** Writes from `from`, which may lie before the node's comments, to the node's end. */
  function writeNode(node: ts.Node, from: number): void {
    const edit = edits.byNode.get(node);
    const { start, end } = tree.span(node);
    if (edit?.before.length) {
      // Comments on the line before belong to what precedes; those below belong to the node.
      const lineEnd =
        source.slice(from, start).search(/^(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?(?=\r?\n)/) === 0
          ? source.indexOf("\n", from) + 1
          : from;
      const split = node.pos === 0 ? start : lineEnd;
      copy(from, split);
      writeLines(edit.before);
      from = split;
    }
    copy(from, start);
    if (edit?.replacement) write(edit.replacement, node);
    else writeInside(node);
    // Without its semicolon, a field would run on into a member that has lost its decorator.
    const isOpenField = tree.is(node, "PropertyDeclaration") && !edit?.replacement && source[end - 1] !== ";";
    if (isOpenField) add(";", node);
    writeLines(edit?.after ?? []);
  }

  function writeInside(node: ts.Node): void {
    const span = node === tree.file ? { start: 0, end: source.length } : tree.span(node);
    const edit = edits.byNode.get(node);
    const list = tree.is(node, "Block") ? node.statements : isClass(tree, node) ? node.members : undefined;
    let position = span.start;
    let first = edit?.first ?? [];
    const reach = (target: number): void => {
      if (!list || first.length === 0 || target < list.pos) return;
      copy(position, list.pos);
      writeLines(first);
      [position, first] = [list.pos, []];
    };

    if (onPath.has(node)) {
      node.forEachChild((child) => {
        if (!onPath.has(child) && !tree.is(child, "PropertyDeclaration")) return;
        reach(child.pos);
        const from = Math.max(position, child.pos);
        copy(position, from);
        writeNode(child, from);
        position = child.end;
      });
    }
    reach(span.end);
    if (edit?.last.length) {
      copy(position, span.end - 1);
      writeLines(edit.last);
      position = span.end - 1;
    }
    copy(position, span.end);
  }

  writeInside(tree.file);
  return chunks;
}

function mapOf(tree: Tree, chunks: Chunk[]): SourceMap {
  const { file } = tree;
  const map = new GenMapping();
  let line = 0;
  let column = 0;
  for (const { text, position, isCopy } of chunks) {
    // A mapping for each word and mark, so that whatever compiles this text next finds one for every token.
    for (const { 0: token, index } of text.matchAll(/\r\n?|[\n\u2028\u2029]|[ \t]+|[\w$]+|[^]/g)) {
      if (/^[\r\n\u2028\u2029]/.test(token)) {
        [line, column] = [line + 1, 0];
        continue;
      }
      if (token.trim()) {
        const original = file.getLineAndCharacterOfPosition(isCopy ? position + index : position);
        addSegment(map, line, column, file.fileName, original.line, original.character);
      }
      column += token.length;
    }
  }
  return {
    version: 3,
    sources: [file.fileName],
    sourcesContent: [file.text],
    names: [],
    mappings: toEncodedMap(map).mappings,
  };
}
