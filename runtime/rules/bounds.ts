// Faults of the bounds themselves. They are the program's fault and not the value's, so never a RangeViolationError.
import { takesClassOfValue } from "./fit.js";
import { refuseNonBounds, checkedObject } from "./given-bounds.js";
import { wholeBounds } from "./judge.js";
import { copy, kindUnder, isWrongType, order } from "./kinds.js";
import type { Rule } from "./rule.js";
import { quote } from "./show.js";
import { isRounded, type Amount } from "./steps.js";

/** Checks, as the class is defined, the parts of a rule that the transformer could not see into. */
export function rule(given: Rule): Rule {
  if ("bounds" in given) checkedObject(given);
  refuseNonBounds(given);
  for (const side of ["min", "max"] as const) if (side in given) given[side] = copy(given[side]);
  const { min, max } = given;
  checkBounds(given, min, max);
  if (leaveNothing(given, min, max)) throw badBounds(given, min, max);
  if ((min ?? max) != null) given.kind = kindUnder(given, min, max);
  return given;
}

/**
 * True if `bound` is NaN or of another kind than the member, or than `other`. With `wrap`, so is an infinite or open
 * one; `undefined` stands for a side that has not been read.
 */
export function isUnusable(rule: Rule, bound: unknown, other?: unknown): boolean {
  if (rule.wrap && (bound === null || bound === Infinity || bound === -Infinity)) return true;
  return bound != null && isWrongType(rule, bound, other ?? bound, null);
}

/** Throws unless the bounds are usable and in order. Woven code does this inline where it knows the kind. */
export function checkBounds(rule: Rule, min: unknown, max: unknown): void {
  if (takesClassOfValue(rule)) return;
  if (isUnusable(rule, min) || isUnusable(rule, max, min) || cross(rule, min, max)) throw badBounds(rule, min, max);
}

function cross(rule: Rule, min: unknown, max: unknown): boolean {
  if (min == null || max == null) return false;
  // A clamp must have somewhere to go. In the other modes every value is simply out.
  return rule.mode === "clamp" ? leaveNothing(rule, min, max) : order(rule, min, max) > 0;
}

export function leaveNothing(rule: Rule, min: unknown, max: unknown): boolean {
  if (min == null || max == null) return false;
  if (rule.wrapping?.boundsError(rule, min, max)) return true;
  if (isRounded(rule, min)) {
    const [lowest, highest] = wholeBounds(rule, min, max as Amount);
    return lowest > highest;
  }
  const distance = order(rule, min, max);
  return rule.exclusiveMin || rule.exclusiveMax ? distance >= 0 : distance > 0;
}

/** The error for bounds that are known to be bad. */
export function badBounds(rule: Rule, min: unknown, max: unknown): Error {
  const side = isUnusable(rule, min) ? "min" : isUnusable(rule, max, min) ? "max" : undefined;
  const noCircle = rule.wrapping?.boundsError(rule, min, max);
  if (noCircle) return noCircle;
  if (!side) return new Error(`${rule.path}: no value fits between min ${quote(min)} and max ${quote(max)}`);
  const kind = kindUnder(rule, min, side === "min" ? max : null);
  const expected =
    kind === undefined
      ? "a number, bigint, string or Date, or come with the compare option"
      : kind === "custom"
        ? "a value that compare can order"
        : `a valid ${kind}`;
  return new TypeError(`${rule.path}: ${side} must be ${expected}, got ${quote(side === "min" ? min : max)}`);
}
