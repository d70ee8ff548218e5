import type { RangeInfo } from "../types.js";
import { copy, kindUnder } from "./kinds.js";
import type { Rule } from "./rule.js";

/** The public description of a rule. A bound is `null` for an open side, and `undefined` where it is not known. */
export function rangeInfo(rule: Rule, min: unknown, max: unknown): RangeInfo {
  return {
    kind: kindUnder(rule, min, max),
    min: copy(min),
    max: copy(max),
    mode: rule.mode,
    exclusiveMin: rule.exclusiveMin ?? false,
    exclusiveMax: rule.exclusiveMax ?? false,
    integer: rule.integer ?? false,
    ...(rule.step ? { step: rule.step } : {}),
    ...(rule.stepBase === undefined ? {} : { stepBase: rule.stepBase }),
    ...(rule.wrap ? { wrap: true } : {}),
    ...(rule.length ? { length: true } : {}),
    required: rule.required ?? false,
    each: rule.each ?? false,
  };
}
