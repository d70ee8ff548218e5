// What a type checker adds, in hosts that have one: re-exports of Range, and more diagnostics. Never emitted code.
import type ts from "typescript";
import { baseOf, type ClassNode } from "./syntax.js";
import type { Tree } from "./tree.js";

export interface Located {
  tree: Tree;
  node: ts.Node;
}

/** A source file of a referenced project. Its declaration file shows no decorators. */
export interface ReferencedSource {
  text: string;
  /** The same tree each time. It is parsed alone, so the checker must not be asked about its nodes. */
  tree(): Tree;
}

/** What the types of TypeScript 5, 6 and 7 have in common, as far as we ask. */
export interface Type {
  getSymbol(): { name: string } | undefined;
  getProperty(name: string): object | undefined;
  getProperties(): readonly { name: string }[];
  getNonNullableType(): Type;
  getStringIndexType(): Type | undefined;
  getNumberIndexType(): Type | undefined;
}

/** Likewise for their checkers. */
export interface Types {
  getTypeAtLocation(node: ts.Node): Type;
  getTypeArguments(type: Type): readonly Type[];
  getTypeOfSymbol(symbol: { name: string }): Type;
}

/** The few checker calls that each compiler's host supplies. */
export interface Checker {
  /** Where the thing that an expression names is declared, behind any imports and re-exports. */
  declarationsOf(expression: ts.Node): Located[];
  /** Where the type of a node declares one of its properties. */
  declarationsOfProperty(node: ts.Node, name: string): Located[];
  isCallable(expression: ts.Node): boolean;
  types?: Types;
  /** By the name of the file that stands for each in this program. */
  referencedSources?(): ReadonlyMap<string, ReferencedSource>;
}

export function isOurRange(checker: Checker, expression: ts.Node): boolean {
  return checker
    .declarationsOf(expression)
    .some(
      ({ tree }) => /\/runtime\/range\.(d\.)?ts$/.test(tree.file.fileName) && tree.file.text.includes("RangeFunction"),
    );
}

export function isDomRange(checker: Checker, expression: ts.Node): boolean {
  const declarations = checker.declarationsOf(expression);
  return declarations.some(({ tree }) =>
    /\/(lib\.dom|@types\/web\/index|lib-dom\/index)\.d\.ts$/.test(tree.file.fileName),
  );
}

export function inheritedDeclarations(
  checker: Checker,
  tree: Tree,
  owner: ClassNode,
  name: string,
  isStatic: boolean,
): Located[] {
  const base = baseOf(tree, owner);
  return base ? checker.declarationsOfProperty(isStatic ? base.expression : base, name) : [];
}
