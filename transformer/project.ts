import { aliasesIn } from "./analyse/aliases.js";
import { guardedNamesIn } from "./analyse/guarded-members.js";
import { riskyMixinsIn } from "./lint/inheritance.js";
import { mayHoldMixin, mayMapNestType, mayUseRange } from "./detect/prefilter.js";
import type { Tree } from "./tree/tree.js";
import type { Checker } from "./tree/type-info.js";

/** What a host with a type checker knows beyond the one file. */
export interface Project {
  checker: Checker;
  /** Whether any class guards a property of this name, or has a bound that calls it. */
  guards(name: string): boolean;
  /** Whether a function of this name is a mixin that could drop a guard. */
  isRiskyMixin(name: string): boolean;
  /** False for a file that `weave` would have nothing to say about. */
  concerns(text: string): boolean;
  /** The files that it concerns. */
  trees(): Tree[];
}

type TextTest = (text: string) => boolean;

const WORD = /[\w$]+/g;

/** `treesWhere` gives every source file whose text passes the test. */
export function createProject(checker: Checker, treesWhere: (test: TextTest) => Tree[]): Project {
  const sourcesWhere = (test: TextTest): { tree: Tree; checker: Checker | undefined }[] => [
    ...treesWhere(test).map((tree) => ({ tree, checker })),
    ...[...(checker.referencedSources?.().values() ?? [])]
      .filter(({ text }) => test(text))
      .map((source) => ({ tree: source.tree(), checker: undefined })),
  ];

  const guarded = once(() => {
    const names = sourcesWhere(mayUseRange).flatMap((each) => guardedNamesIn(each.tree, each.checker));
    return { names: new Set(names), areWords: names.every((name) => name.match(WORD)?.[0] === name) };
  });
  const guards = (name: string): boolean => guarded().names.has(name);
  // A subclass can only defeat a guard by naming the member.
  const mayRedeclare: TextTest = (text) =>
    text.includes("extends") && (!guarded().areWords || text.match(WORD)!.some(guards));

  const mixins = once(() => {
    const names = new Set<string>();
    const isKnown = (name: string): boolean => names.has(name);
    // One mixin may be made of others, or be handed on under a new name.
    for (let test: TextTest = (text) => mayHoldMixin(text) && mayRedeclare(text); ;) {
      const found = sourcesWhere(test).flatMap((source) => [
        ...riskyMixinsIn(source, guards, isKnown),
        ...aliasesIn(source.tree, isKnown),
      ]);
      const fresh = found.filter((name) => !isKnown(name));
      if (fresh.length === 0) return names;
      for (const name of fresh) names.add(name);
      test = (text) => fresh.some((name) => text.includes(name));
    }
  });
  const isRiskyMixin = (name: string): boolean => mixins().has(name);
  const mayCallMixin: TextTest = (text) => [...mixins()].some((name) => text.includes(name));

  const concerns: TextTest = (text) =>
    mayUseRange(text) || mayMapNestType(text) || mayRedeclare(text) || mayCallMixin(text);
  return { checker, guards, isRiskyMixin, concerns, trees: () => treesWhere(concerns) };
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
