// Applies edits to source text, for bundlers and TypeScript 7. What no edit touches stays byte for byte.
import type ts from "typescript";
import type { Code, Edits, Insertion } from "../emit/code.js";
import { isClass } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { mapOf, type Chunk, type SourceMap } from "./chunks.js";
import { withCoverageHints, type Parse } from "./coverage/text.js";
import { onOriginalLines } from "./keep-lines.js";
import { Output } from "./output.js";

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
  const output = new Output(tree, source, keepLines);
  const onPath = edits.ancestry(tree);
  let copying: Chunk["origin"] = "copied";
  const copy = (position: number, end: number): void => output.copy(position, end, copying);

  function write({ code, anchor }: Insertion, self?: ts.Node): void {
    // A replacement takes no blank line that would part it from its comments.
    const endsLine = !self || /^[ \t]*\r?\n/.test(source.slice(self.end, self.end + 80));
    for (const part of withBlankLines(withTextsJoined(code), !keepLines && !self, !keepLines && endsLine)) {
      if (typeof part === "string") output.add(part, anchor);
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

  /** `above` is the statement or member that the insertions follow, if any. */
  function writeLines(insertions: Insertion[], above: ts.Node | undefined): void {
    let needsSemicolon = above !== undefined && endsOpen(above);
    for (const insertion of insertions) {
      output.startInsertion(insertion.anchor, needsSemicolon);
      write(insertion);
      output.endInsertion(insertion.anchor);
      needsSemicolon = false;
    }
  }

  /** Whether a statement or member relies on a line break in place of its semicolon. */
  function endsOpen(node: ts.Node): boolean {
    // What we write in a node's place is always complete.
    if (typeof edits.byNode.get(node)?.replacement?.code.at(-1) === "string") return false;
    const hasBody = tree.is((node as { body?: ts.Node }).body, "Block");
    const isEnded = hasBody || tree.is(node, "ClassDeclaration", "Decorator", "PropertyDeclaration");
    return !isEnded && source[node.end - 1] !== ";";
  }

  function siblingAbove(node: ts.Node): ts.Node | undefined {
    return tree.parent(node)!.forEachChild((child) => (child.end === node.pos ? child : undefined));
  }

  /** Writes from `from`, which may lie before the node's comments, to the node's end. */
  function writeNode(node: ts.Node, from: number): void {
    const edit = edits.byNode.get(node);
    const { start, end } = tree.span(node);
    if (edit?.before.length) {
      // A comment that ends the line before belongs to what precedes, and one at the top of the file to the file.
      const split = node.pos === 0 ? start : from + (REST_OF_LINE.exec(source.slice(from, start))?.[0].length ?? 0);
      copy(from, split);
      writeLines(edit.before, tree.is(node, "Decorator") ? undefined : siblingAbove(node));
      from = split;
    }
    copy(from, start);
    if (edit?.replacement) write(edit.replacement, node);
    else writeInside(node);
    // Without its semicolon, a field would run on into a member that has lost its decorator.
    const isOpenField = tree.is(node, "PropertyDeclaration") && !edit?.replacement && source[end - 1] !== ";";
    if (isOpenField) output.add(";", node);
    if (edit) writeLines(edit.after, node);
  }

  /** What goes inside a block or a class, by position. */
  function insertionsIn(node: ts.Node): [position: number, write: () => void][] {
    const edit = edits.byNode.get(node);
    if (!edit || !(tree.is(node, "Block") || isClass(tree, node))) return [];
    const list = tree.is(node, "Block") ? node.statements : node.members;
    const inside: ReturnType<typeof insertionsIn> = [
      [list.pos, () => writeLines(edit.first, undefined)],
      [node.end - 1, () => writeLines(edit.last, list.at(-1))],
    ];
    if (!edit.name || !isClass(tree, node)) return inside;
    // A list starts just after its opening bracket.
    const afterKeyword = node.typeParameters
      ? node.typeParameters.pos - 1
      : (node.heritageClauses?.[0].pos ?? list.pos - 1);
    return [[afterKeyword, () => output.add(` ${edit.name} `, node)], ...inside];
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
        position = isRemoved(child) ? endOfSpaceAfter(child) : child.end;
      });
    }
    advanceTo(end);
  }

  function isRemoved(node: ts.Node): boolean {
    return edits.byNode.get(node)?.replacement?.code.length === 0;
  }

  /** A decorator or modifier that is removed takes the space after it along, where there is one before it too. */
  function endOfSpaceAfter(node: ts.Node): number {
    if (!/[\s(]/.test(source[tree.span(node).start - 1])) return node.end;
    const space = Object.assign(keepLines ? /[ \t]*/y : /\s*/y, { lastIndex: node.end });
    return node.end + space.exec(source)![0].length;
  }

  writeInside(tree.file);
  return output.chunks;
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

/** A line break at either end asks for a blank line. This keeps those that are allowed. */
function withBlankLines(code: Code, before: boolean, after: boolean): Code {
  return code.map((part, index) => {
    if (typeof part !== "string") return part;
    const text = index === 0 && !before ? part.replace(/^\n/, "") : part;
    return index === code.length - 1 && !after ? text.replace(/\n$/, "") : text;
  });
}
