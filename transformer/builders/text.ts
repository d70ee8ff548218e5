// Applies edits to source text, for bundlers and TypeScript 7. What no edit touches stays byte for byte.
import type ts from "typescript";
import type { Code, Edits, Insertion } from "../emit/code.js";
import { isClass } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { mapOf, type Chunk, type SourceMap } from "./chunks.js";
import { withCoverageHints, type Parse } from "./coverage/text.js";
import { onOriginalLines } from "./keep-lines.js";

export type { SourceMap };

export interface WovenText {
  code: string;
  /** Made from the tree when first read. */
  readonly map: SourceMap;
}

export interface TextLayout {
  /** Leaves the user's code on the lines where it was written, for tools that ignore our source map. */
  keepLines?: boolean;
  /** The text to copy from, where the tree was parsed from a copy with parts blanked out. */
  source?: string;
  /** Hides the checks from coverage tools, which takes a second parse. */
  hideFromCoverage?: Parse;
}

const REST_OF_LINE = /^(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?\r?\n/;

export function buildText(tree: Tree, edits: Edits, layout: TextLayout = {}): WovenText {
  const { keepLines = false, hideFromCoverage } = layout;
  let { source = tree.file.text } = layout;
  let chunks = render(tree, edits, source, keepLines);
  if (keepLines) chunks = onOriginalLines(tree, chunks);
  if (hideFromCoverage) ({ chunks, source } = withCoverageHints(tree, edits, source, chunks, hideFromCoverage));
  let map: SourceMap | undefined;
  return {
    code: chunks.map((chunk) => chunk.text).join(""),
    get map() {
      return (map ??= mapOf(tree, source, chunks));
    },
  };
}

function render(tree: Tree, edits: Edits, source: string, keepLines: boolean): Chunk[] {
  const newLine = source.includes("\r\n") ? "\r\n" : "\n";
  const chunks: Chunk[] = [];
  const onPath = edits.ancestry(tree);
  let copying: Chunk["origin"] = "copied";
  const copy = (position: number, end: number): void =>
    void chunks.push({ text: source.slice(position, end), position, origin: copying });
  const add = (text: string, anchor: ts.Node): void =>
    void chunks.push({
      text: text.replaceAll("\n", newLine),
      position: tree.span(anchor).start,
      origin: "generated",
      anchor,
    });

  function write({ code, anchor }: Insertion, self?: ts.Node): void {
    for (const part of withTextsJoined(code)) {
      if (typeof part === "string") add(part, anchor);
      else if (part === self) writeInside(part);
      else writeHole(part);
    }
  }

  function writeHole(node: ts.Node): void {
    const outside = copying;
    const decorator = tree.closest(node, (each) => tree.is(each, "Decorator"));
    if (decorator && edits.byNode.get(decorator)?.replacement) copying = "moved";
    writeNode(node, tree.span(node).start);
    copying = outside;
  }

  function writeLines(insertions: Insertion[], beside: ts.Node): void {
    // Without its line break, a statement or member would run on from one that has no semicolon.
    const opening = keepLines && !tree.is(beside, "Decorator") ? ";" : "\n";
    for (const insertion of insertions) {
      add(opening, insertion.anchor);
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
      writeLines(edit.before, node);
      from = split;
    }
    copy(from, start);
    if (edit?.replacement) write(edit.replacement, node);
    else writeInside(node);
    // Without its semicolon, a field would run on into a member that has lost its decorator.
    const isOpenField = tree.is(node, "PropertyDeclaration") && !edit?.replacement && source[end - 1] !== ";";
    if (isOpenField) add(";", node);
    writeLines(edit?.after ?? [], node);
  }

  /** What goes inside a block or a class, by position. */
  function insertionsIn(node: ts.Node): [position: number, write: () => void][] {
    const edit = edits.byNode.get(node);
    if (!edit || !(tree.is(node, "Block") || isClass(tree, node))) return [];
    const list = tree.is(node, "Block") ? node.statements : node.members;
    const inside: ReturnType<typeof insertionsIn> = [
      [list.pos, () => writeLines(edit.first, node)],
      [node.end - 1, () => writeLines(edit.last, node)],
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

function withTextsJoined(code: Code): Code {
  const joined: Code[number][] = [];
  for (const part of code) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string") joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}
