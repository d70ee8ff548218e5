import { checkBounds, isUnusable } from "../rules/bounds.js";
import { boundsFor, takesClassOfValue } from "../rules/fit.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { hasFixedBounds } from "../data/table.js";
import { rethrowMisuse } from "./misuse.js";
import type { Proposal } from "./proposal.js";

/** Stands for a bound that needs state which is not there, or which the data has spoilt. */
export const UNKNOWN = /* @__PURE__ */ Symbol("unknown");

/** With an `UNKNOWN` side, `setter` names the given member that would have to be written first, if that is why. */
export type Sides = [min: unknown, max: unknown] & { setter?: string };

/**
 * Today's bounds. Those that cannot see the data throw when they are bad, as they would in the setter.
 * Those that read `self` never do: crossed, they put every value out, which is the answer wanted.
 */
export function readBounds(rule: Rule, proposal: Proposal | undefined, value?: unknown): Sides {
  if (hasFixedBounds(rule)) return [rule.min, rule.max];
  const { bounds, minOf, maxOf } = rule;
  const { min, max } = bounds ? boundsFor(rule, value) : rule;
  const sides: Sides = [minOf?.length === 0 ? minOf(undefined) : min, maxOf?.length === 0 ? maxOf(undefined) : max];
  if (!takesClassOfValue(rule)) checkBounds(rule, sides[0], sides[1]);
  if (minOf?.length) sides[0] = readFromSelf(rule, minOf, proposal, sides, sides[1]);
  if (maxOf?.length) sides[1] = readFromSelf(rule, maxOf, proposal, sides, sides[0] === UNKNOWN ? null : sides[0]);
  return sides;
}

/** The bounds of a rule that read the instance. */
export function selfBoundsOf({ minOf, maxOf }: Rule): BoundFunction[] {
  return [minOf, maxOf].filter((bound): bound is BoundFunction => Boolean(bound?.length));
}

function readFromSelf(
  rule: Rule,
  read: BoundFunction,
  proposal: Proposal | undefined,
  sides: Sides,
  other: unknown,
): unknown {
  if (!proposal) return UNKNOWN;
  try {
    const bound = proposal.read(rule, read);
    const setter = proposal.setterBehind(rule, read);
    if (setter !== undefined) sides.setter = setter;
    return setter !== undefined || isUnusable(rule, bound, other) ? UNKNOWN : bound;
  } catch (error) {
    rethrowMisuse(error);
    return UNKNOWN;
  }
}
