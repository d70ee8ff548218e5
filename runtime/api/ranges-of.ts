import { rangeOf } from "../data/bounds.js";
import { rulesOf } from "../data/table.js";
import type { MemberOf, RangeInfo } from "../types.js";

/**
 * Describes the range of each public member with `@Range`, with today's bounds.
 *
 * @param target A class with ranges, or an instance. For a class, a bound that reads `self` is `undefined`.
 * @throws {TypeError} If the target has no ranges.
 * @example
 * rangesOf(Gauge).level?.max; // 10
 */
export function rangesOf<Target extends object>(target: Target): { [Member in MemberOf<Target>]?: RangeInfo } {
  return Object.fromEntries(rulesOf(target).map((rule) => [rule.member, rangeOf(rule, target)])) as never;
}
