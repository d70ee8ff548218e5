// Collects woven text, and separates what is inserted from its neighbours: by a line break, or by a space where the
// user's code must keep its lines.
import type ts from "typescript";
import type { Tree } from "../tree/tree.js";
import type { Chunk } from "./chunks.js";

export class Output {
  readonly chunks: Chunk[] = [];
  private readonly newLine: string;
  private isLineEmpty = true;
  /** The anchor of an insertion that nothing has followed yet. */
  private justInserted: ts.Node | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly source: string,
    private readonly keepLines: boolean,
  ) {
    this.newLine = source.includes("\r\n") ? "\r\n" : "\n";
  }

  copy(position: number, end: number, origin: Chunk["origin"]): void {
    if (end <= position) return;
    const text = this.source.slice(position, end);
    const anchor = this.justInserted;
    const separatesItself = (this.keepLines ? /^\s/ : /^[ \t]*\r?\n/).test(text);
    if (anchor && !separatesItself) this.add("\n", anchor);
    this.push({ text, position, origin });
  }

  add(text: string, anchor: ts.Node): void {
    const laidOut = text.replaceAll("\n", this.keepLines ? " " : this.newLine);
    if (text) this.push({ text: laidOut, position: this.tree.span(anchor).start, origin: "generated", anchor });
  }

  /** With `needsSemicolon`, the code before would run on into the insertion if they shared a line. */
  startInsertion(anchor: ts.Node, needsSemicolon: boolean): void {
    if (this.isLineEmpty && !this.justInserted) return;
    const hasSpace = this.keepLines && this.chunks.at(-1)!.text.endsWith(" ");
    this.add((this.keepLines && needsSemicolon ? ";" : "") + (hasSpace ? "" : "\n"), anchor);
  }

  endInsertion(anchor: ts.Node): void {
    this.justInserted = anchor;
  }

  private push(chunk: Chunk): void {
    this.chunks.push(chunk);
    this.justInserted = undefined;
    const lineStart = chunk.text.lastIndexOf("\n") + 1;
    this.isLineEmpty = (lineStart > 0 || this.isLineEmpty) && chunk.text.slice(lineStart).trim() === "";
  }
}
