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

const REST_OF_LINE = /^(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?\r?\n/;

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
      // A comment that ends the line before belongs to what precedes, and one at the top of the file to the file.
      const split = node.pos === 0 ? start : from + (REST_OF_LINE.exec(source.slice(from, start))?.[0].length ?? 0);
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

  /** What goes inside a block or a class, by position. */
  function insertionsIn(node: ts.Node): [position: number, write: () => void][] {
    const edit = edits.byNode.get(node);
    if (!edit || !(tree.is(node, "Block") || isClass(tree, node))) return [];
    const list = tree.is(node, "Block") ? node.statements : node.members;
    const inside: ReturnType<typeof insertionsIn> = [
      [list.pos, () => writeLines(edit.first)],
      [node.end - 1, () => writeLines(edit.last)],
    ];
    if (!edit.name || !isClass(tree, node)) return inside;
    // A list starts just after its opening bracket.
    const afterKeyword = node.typeParameters
      ? node.typeParameters.pos - 1
      : (node.heritageClauses?.[0].pos ?? list.pos - 1);
    return [[afterKeyword, () => add(` ${edit.name} `, node)], ...inside];
  }

  function writeInside(node: ts.Node): void {
    const { start, end } = node === tree.file ? { start: 0, end: source.length } : tree.span(node);
    const pending = insertionsIn(node);
    let position = start;
    function advanceTo(target: number): void {
      while (pending.length > 0 && pending[0][0] <= target) {
        const [at, writeInsertion] = pending.shift()!;
        copy(position, at);
        writeInsertion();
        position = at;
      }
      copy(position, target);
    }

    if (onPath.has(node)) {
      node.forEachChild((child) => {
        if (!onPath.has(child) && !tree.is(child, "PropertyDeclaration")) return;
        const from = Math.max(position, child.pos);
        advanceTo(from);
        writeNode(child, from);
        position = child.end;
      });
    }
    advanceTo(end);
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
