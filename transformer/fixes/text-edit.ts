import type ts from "typescript";
import type { Tree } from "../tree/tree.js";

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export interface Fix {
  /** The same for every fix of its kind. */
  name: string;
  description: string;
  /** In source order. They do not overlap. */
  edits: TextEdit[];
}

export function textOf(tree: Tree, node: ts.Node): string {
  const { start, end } = tree.span(node);
  return tree.file.text.slice(start, end);
}

export function replace(tree: Tree, node: ts.Node, text: string): TextEdit {
  return { ...tree.span(node), text };
}

export function insert(position: number, text: string): TextEdit {
  return { start: position, end: position, text };
}

export function lineStartAt({ file }: Tree, position: number): number {
  return position - file.getLineAndCharacterOfPosition(position).character;
}

export function indentAt(tree: Tree, position: number): string {
  return /^[ \t]*/.exec(tree.file.text.slice(lineStartAt(tree, position), position))![0];
}

export function newlineOf({ file }: Tree): string {
  return file.text.includes("\r\n") ? "\r\n" : "\n";
}
