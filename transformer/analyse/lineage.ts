// The one walk up a class's base classes. Without a checker it stays within the file.
import { definitionOf, type Place } from "../tree/definitions.js";
import { baseOf, isClass } from "../tree/syntax.js";

/**
 * The class that `start` stands for, then each one above it. Where a base is no class that can be seen, as in
 * `extends Timestamped(Entity)`, that expression comes last; `throughCalls` goes on to its arguments.
 */
export function* lineageOf(start: Place, { throughCalls = false } = {}): Generator<Place> {
  const met = [definitionOf(start)];
  for (const place of met) {
    yield place;
    const { tree, node } = place;
    const base = isClass(tree, node) ? baseOf(tree, node) : undefined;
    const given = throughCalls && tree.is(node, "CallExpression") ? node.arguments : [];
    for (const expression of base ? [base.expression] : given) {
      const next = definitionOf({ ...place, node: expression });
      if (!met.some((each) => each.node === next.node)) met.push(next);
    }
  }
}

/** The classes that may be above one, the nearest first. What a call is given counts, as it may be a mixin. */
export function ancestorsOf(derived: Place): Place[] {
  const [, ...above] = lineageOf(derived, { throughCalls: true });
  return above.filter(({ tree, node }) => isClass(tree, node));
}
