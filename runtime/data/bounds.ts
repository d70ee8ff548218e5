// A rule's bounds at this moment.
import { checkBounds, isUnusable } from "../rules/bounds.js";
import { boundsFor, takesClassOfValue } from "../rules/fit.js";
import { kindUnder, order } from "../rules/kinds.js";
import { rangeInfo } from "../rules/range-info.js";
import type { Rule } from "../rules/rule.js";
import type { RangeInfo } from "../types.js";
import { callBound, NeedsWrite } from "./call-bound.js";
import type { ResolvedBounds } from "./check-value.js";
import { attempt, rethrowMisuse } from "./misuse.js";
import { stateOf, type PendingState } from "./pending-state.js";
import { UNREADABLE } from "./records.js";
import { hasFixedBounds } from "./table.js";

const OPEN: ResolvedBounds = { min: null, max: null };
const SIDES = ["min", "max"] as const;
type Side = (typeof SIDES)[number];

/** The bounds to judge `value` by. None is read for a missing value that may pass. */
export function boundsForValue(rule: Rule, state: PendingState, value: unknown): ResolvedBounds {
  if (value === UNREADABLE) return fixedBoundsOf(rule);
  return value == null && !rule.required ? OPEN : resolveBounds(rule, state, value);
}

export function fixedBoundsOf({ min = null, max = null }: Rule): ResolvedBounds {
  return { min, max };
}

/**
 * Bounds that cannot see the data throw when they are bad, as they would in the setter. Those that read `self` never
 * do: crossed, they put every value out, and unusable, they are unknown. Without a state, they are unknown too.
 */
export function resolveBounds(rule: Rule, state: PendingState | undefined, value?: unknown): ResolvedBounds {
  if (hasFixedBounds(rule)) return fixedBoundsOf(rule);
  const { minOf, maxOf } = rule;
  const given = rule.bounds ? boundsFor(rule, value) : rule;
  const bounds: ResolvedBounds = {
    min: minOf?.length ? undefined : ((minOf ? minOf(undefined) : given.min) ?? null),
    max: maxOf?.length ? undefined : ((maxOf ? maxOf(undefined) : given.max) ?? null),
  };
  checkBounds(rule, bounds.min, bounds.max);
  for (const side of SIDES) if (bounds[side] === undefined) resolveSide(bounds, side, rule, state, value);
  return bounds;
}

function resolveSide(
  bounds: ResolvedBounds,
  side: Side,
  rule: Rule,
  state: PendingState | undefined,
  value: unknown,
): void {
  const other = bounds[side === "min" ? "max" : "min"];
  const read = (from: PendingState): unknown => {
    const bound = callBound(from, rule, rule[`${side}Of`]!) ?? null;
    return isUnusable(rule, bound, other) ? undefined : bound;
  };
  try {
    bounds[side] = state && read(state);
  } catch (error) {
    rethrowMisuse(error);
    if (error instanceof NeedsWrite) bounds.needsWrite = error;
  }

  if (state?.mayIgnoreKeys && !bounds.needsWrite) {
    const withIgnored = attempt(() => read(state.withIgnoredKeys()));
    // Where only the bounds tell the kind, an ignored date that came as text would make this a range of text.
    const isText = typeof withIgnored === "string" && !rule.kind && typeof value !== "string";
    if (withIgnored != null && !isText) bounds[side] = narrower(rule, side, state, bounds[side], withIgnored);
  }
  if (bounds[side] === undefined) bounds.isUnknown = true;
}

/** A key that is left out of `values` may still be stored by the caller, so it can narrow a range but not widen it. */
function narrower(rule: Rule, side: Side, state: PendingState, without: unknown, withIgnored: unknown): unknown {
  // Children that are not built have no defaults, so a sum over `line.price` has only the data to go by.
  if (without === undefined) return dependsOnChildData(rule, state) ? withIgnored : undefined;
  if (without === null) return withIgnored;
  if (kindUnder(rule, without, null) !== kindUnder(rule, withIgnored, null)) return without;
  const distance = order(rule, withIgnored, without);
  return (side === "min" ? distance > 0 : distance < 0) ? withIgnored : without;
}

function dependsOnChildData(rule: Rule, state: PendingState): boolean {
  const { showChild, isChild } = state.scope;
  return !showChild && (isChild || state.table.nested.some(({ member }) => state.mayRead(rule, member)));
}

/** The rule with today's bounds. One is `undefined` if it needs an instance, or this instance makes it unusable. */
export function rangeOf(rule: Rule, target: object | undefined): RangeInfo {
  const state = typeof target === "object" ? stateOf(target) : undefined;
  // Limits that come as text take the class of the value that they bound.
  const needsValue = takesClassOfValue(rule) || (rule.bounds && !rule.kind);
  const { min, max } = resolveBounds(rule, state, needsValue ? state?.valueOf(rule.member) : undefined);
  return rangeInfo(rule, min, max);
}
