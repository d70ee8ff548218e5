import type { Rule } from "../rules/rule.js";
import { boundsForValue } from "./bounds.js";
import { clampValue, type ResolvedBounds } from "./check-value.js";
import type { PendingState } from "./pending-state.js";

/**
 * Clamps the members of one record, and notes the bounds that it used until a later clamp may have moved them.
 * A value must then be checked against those: read again, `() => new Date()` would have moved past it.
 */
export class Clamper {
  readonly usedBounds = new Map<Rule, ResolvedBounds>();

  constructor(private readonly state: PendingState) {}

  /** Returns whether the value has changed. */
  clamp(rule: Rule): boolean {
    const { state, usedBounds } = this;
    const value = state.valueOf(rule.member);
    const bounds = boundsForValue(rule, state, value);
    const clamped = clampValue(rule, value, bounds);
    const hasChanged = !Object.is(clamped, value);
    if (hasChanged) {
      state.set(rule.member, clamped);
      const { backing = rule.member, writes } = state.memberOf(rule.member);
      const changed = [rule.member, backing, ...writes];
      for (const earlier of usedBounds.keys())
        if (changed.some((name) => state.mayRead(earlier, name))) usedBounds.delete(earlier);
    }
    usedBounds.set(rule, bounds);
    return hasChanged;
  }
}
