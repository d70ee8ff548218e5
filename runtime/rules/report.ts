// What an inline check calls for a value that is out, missing or of another kind. Fixed bounds are taken from the rule.
import { RangeViolationError } from "../error.js";
import type { Failure, Rule } from "./rule.js";

/** Throws, unless the value is `null` or `undefined` and the rule is not `required`. */
export function throwUnlessNullish(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): void {
  // To undo a write, `assign` may have to put a missing value back.
  if (value == null && (!rule.required || rule.approves?.(value))) return;
  const { violation, detail } = rule.explain!(rule, value, min, max, index);
  rule.onViolation?.(violation);
  const error = new RangeViolationError([violation], detail);
  // The stack should start in the user's code.
  Error.captureStackTrace?.(error, throwUnlessNullish);
  throw error;
}

/** Tells the rule's hook, or in warn mode the console, about a value that will be clamped or kept. */
export function reportUnlessNullish(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): void {
  if ((value != null || rule.required) && isHeard(rule)) announce(rule, rule.explain!(rule, value, min, max, index));
}

/** `assign` does its own reporting. */
export function isHeard(rule: Rule): boolean {
  return !rule.approves && (rule.onViolation !== undefined || (rule.mode === "warn" && !rule.warned));
}

export function announce(rule: Rule, { violation, detail }: Failure): void {
  if (rule.onViolation) rule.onViolation(violation);
  else if (rule.mode === "warn" && !rule.warned) {
    rule.warned = true;
    console.warn("%s", detail);
  }
}
