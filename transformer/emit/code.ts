// The small interface between the one emitter and the two builders: TypeScript text with holes for the
// user's own nodes, and a list of places where it goes.
import type ts from "typescript";
import type { Tree } from "../tree/tree.js";

export type Code = readonly (string | ts.Node)[];

type Piece = string | ts.Node | Code;

/** Strings are written as they are, so anything of the user's goes through `literal` first. */
export function code(texts: TemplateStringsArray, ...pieces: Piece[]): Code {
  const parts: Code[number][] = [];
  texts.forEach((text, index) => {
    append(parts, text);
    append(parts, pieces[index] ?? "");
  });
  return parts.filter((part) => part !== "");
}

export function join(pieces: Piece[], separator: string): Code {
  const parts: Code[number][] = [];
  pieces.forEach((piece, index) => {
    if (index > 0) parts.push(separator);
    append(parts, piece);
  });
  return parts;
}

/** Several times faster than `flat`, which shows in the time of a build. */
function append(parts: Code[number][], piece: Piece): void {
  if (Array.isArray(piece)) for (const part of piece) parts.push(part);
  else parts.push(piece as Code[number]);
}

/** The longest list that stays on one line. */
export const LIST_WIDTH = 130;

export function isOneLine(piece: Code): boolean {
  return piece.every((part) => typeof part === "string" && !part.includes("\n"));
}

export function arrayOf(elements: Piece[]): Code {
  return code`[${listOf(elements, "", LIST_WIDTH)}]`;
}

export function objectOf(properties: Piece[], width: number = LIST_WIDTH): Code {
  return code`{${listOf(properties, " ", width)}}`;
}

/** On one line if it is short, and otherwise with a line for each item. */
function listOf(items: Piece[], padding: string, width: number): Code {
  const inLine = join(items, ", ");
  const fits = isOneLine(inLine) && inLine.join("").length <= width;
  return fits ? code`${padding}${inLine}${padding}` : code`\n${join(items, ",\n")},\n`;
}

/** Asks for a blank line before and after some statements or members. Builders take a line break at either end so. */
export function setApart(piece: Piece): Code {
  return code`\n${piece}\n`;
}

/** A value as JavaScript source. */
export function literal(value: number | bigint | string | boolean): string {
  if (typeof value === "string") {
    // Before ES2019 these two ended a line even inside a string.
    return JSON.stringify(value).replace(
      /[\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16)}`,
    );
  }
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}

export interface Insertion {
  code: Code;
  /** The node that source maps point to for this code. */
  anchor: ts.Node;
}

/** What happens at one node. Code is of the same sort as its neighbours: statements, members or decorators. */
export interface Edit {
  before: Insertion[];
  after: Insertion[];
  /** Inside a block or a class body. */
  first: Insertion[];
  last: Insertion[];
  /** May be empty, and may hold the node itself as a hole. */
  replacement?: Insertion;
  /** For a class that has none. */
  name?: string;
}

export class Edits {
  readonly byNode = new Map<ts.Node, Edit>();

  insert(place: "before" | "after" | "first" | "last", node: ts.Node, piece: Piece, anchor: ts.Node = node): void {
    this.at(node)[place].push({ code: [piece].flat(), anchor });
  }

  /** A second replacement of one node wraps the first. */
  replace(node: ts.Node, piece: Piece, anchor: ts.Node = node): void {
    const edit = this.at(node);
    const inner = edit.replacement?.code ?? [node];
    edit.replacement = { code: [piece].flat().flatMap((part) => (part === node ? inner : [part])), anchor };
  }

  giveName(node: ts.ClassDeclaration, name: string): void {
    this.at(node).name = name;
  }

  remove(node: ts.Node): void {
    this.replace(node, []);
  }

  /** The edited nodes and all that contain them. A builder can pass over every other node. */
  ancestry(tree: Tree): Set<ts.Node> {
    const nodes = new Set<ts.Node>();
    for (const edited of this.byNode.keys()) {
      for (let node: ts.Node | undefined = edited; node && !nodes.has(node); node = tree.parent(node)) nodes.add(node);
    }
    return nodes;
  }

  private at(node: ts.Node): Edit {
    const edit = this.byNode.get(node) ?? { before: [], after: [], first: [], last: [] };
    this.byNode.set(node, edit);
    return edit;
  }
}

/** Whether a property of this name can be written without quotes. */
export function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}
