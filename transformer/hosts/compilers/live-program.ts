// A program that an editor or linter replaces at every keystroke. Nothing is worked out for the project as a whole:
// each question costs only the files that it leads to.
import type ts from "typescript";
import { cached, forgetCached, Tree } from "../../tree/tree.js";
import type { Checker } from "../../tree/type-info.js";
import { checkerOf } from "./classic.js";

export interface LiveProgram {
  compiler: typeof ts;
  /** The compiler's own checker. */
  types: ts.TypeChecker;
  checker: Checker;
  treeOf(file: ts.SourceFile): Tree;
}

const programs = new WeakMap<ts.Program, LiveProgram>();

export function liveProgramOf(program: ts.Program, compiler: typeof ts): LiveProgram {
  const known = programs.get(program);
  if (known) return known;
  // After an edit the parser reuses the nodes that did not change, though a constant that they name may have.
  forgetCached();
  const treeOf = cached((file: ts.SourceFile) => new Tree(file, compiler.SyntaxKind));
  const live = { compiler, types: program.getTypeChecker(), checker: checkerOf(program, compiler, treeOf), treeOf };
  programs.set(program, live);
  return live;
}
