import { guardedNamesIn } from "./analyse/inheritance.js";
import { mayUseRange } from "./detect/prefilter.js";
import type { Tree } from "./tree/tree.js";
import type { Checker } from "./tree/type-info.js";

/** What a host with a type checker knows beyond the one file. */
export interface Project {
  checker: Checker;
  /** Whether any class guards a property of this name. */
  guards(name: string): boolean;
  /** False for a file that `weave` would have nothing to say about. */
  concerns(text: string): boolean;
  /** The files that it concerns. */
  trees(): Tree[];
}

const WORD = /[\w$]+/g;

/** `treesWhere` gives every source file whose text passes the test. */
export function createProject(checker: Checker, treesWhere: (test: (text: string) => boolean) => Tree[]): Project {
  let known: { names: Set<string>; areWords: boolean } | undefined;
  function guarded(): NonNullable<typeof known> {
    if (known) return known;
    const names = treesWhere(mayUseRange).flatMap((tree) => guardedNamesIn(tree, checker));
    return (known = { names: new Set(names), areWords: names.every((name) => name.match(WORD)?.[0] === name) });
  }
  const guards = (name: string): boolean => guarded().names.has(name);
  // A subclass can only drop a guard by naming the member.
  const mayRedeclare = (text: string): boolean =>
    text.includes("extends") && (!guarded().areWords || text.match(WORD)!.some(guards));
  const concerns = (text: string): boolean => mayUseRange(text) || mayRedeclare(text);
  return { checker, guards, concerns, trees: () => treesWhere(concerns) };
}
