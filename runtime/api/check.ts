import { boundsForValue } from "../data/bounds.js";
import { firstViolation } from "../data/check-value.js";
import { stateOf } from "../data/pending-state.js";
import { ruleOf } from "../data/table.js";
import type { MemberOf, Violation } from "../types.js";

/**
 * Checks one value for one member, without storing it or calling `onViolation`.
 *
 * @param target A class with ranges, or an instance. A bound that reads `self` needs an instance.
 * @param member The name of a public member with `@Range`.
 * @returns What is wrong, or `null` if the value is allowed.
 * @throws {TypeError} If the member has no range, or its bound needs an instance and got a class.
 * @example
 * check(Gauge, "level", 99)?.message; // "level must be between 0 and 10"
 */
export function check<Target extends object>(
  target: Target,
  member: MemberOf<Target>,
  value: unknown,
): Violation | null {
  const rule = ruleOf(target, member);
  return firstViolation(rule, value, boundsForValue(rule, stateOf(target), value));
}
