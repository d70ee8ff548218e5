import { checkBounds, isUnusable } from "../rules/bounds.js";
import { boundsFor, takesClassOfValue } from "../rules/fit.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { rethrowMisuse, type Proposal } from "./proposal.js";

/** Stands for a bound that needs state which is not there, or which the data has spoilt. */
export const UNKNOWN = /* @__PURE__ */ Symbol("unknown");

/**
 * Today's bounds. Those that cannot see the data throw when they are bad, as they would in the setter.
 * Those that read `self` never do: crossed, they put every value out, which is the answer wanted.
 */
export function readBounds(rule: Rule, proposal: Proposal | undefined, value?: unknown): [min: unknown, max: unknown] {
  const { bounds, minOf, maxOf } = rule;
  if (!bounds && !minOf && !maxOf) return [rule.min, rule.max];
  let { min, max } = bounds ? boundsFor(rule, value) : rule;
  if (minOf?.length === 0) min = minOf(undefined);
  if (maxOf?.length === 0) max = maxOf(undefined);
  if (!takesClassOfValue(rule)) checkBounds(rule, min, max);
  if (minOf?.length) min = readFromSelf(rule, minOf, proposal, max);
  if (maxOf?.length) max = readFromSelf(rule, maxOf, proposal, min === UNKNOWN ? null : min);
  return [min, max];
}

function readFromSelf(rule: Rule, read: BoundFunction, proposal: Proposal | undefined, other: unknown): unknown {
  if (!proposal) return UNKNOWN;
  try {
    const bound = proposal.read(rule, read);
    return isUnusable(rule, bound, other) ? UNKNOWN : bound;
  } catch (error) {
    rethrowMisuse(rule, error);
    return UNKNOWN;
  }
}
