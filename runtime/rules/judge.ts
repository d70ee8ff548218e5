// The runtime's statement of a rule. The inline check that the transformer emits is the other.
import type { Reason } from "../types.js";
import { copy, isWrongType, order } from "./kinds.js";
import type { Rule } from "./rule.js";
import { isOnStep, isRounded, toMultiple, type Amount } from "./steps.js";

/** Why one value (for `each`, one element) is out, or nothing if it is allowed. */
export function failureReason(rule: Rule, value: unknown, min: unknown, max: unknown): Reason | undefined {
  if (value == null) return rule.required ? "required" : undefined;
  if (rule.measuring) value = rule.measuring.measure(rule, value, min, max);
  if (isWrongType(rule, value, min, max)) return "type";
  if (min != null && isPast(order(rule, min, value), rule.exclusiveMin)) return "below";
  if (max != null && isPast(order(rule, value, max), rule.exclusiveMax)) return "above";
  return isOnStep(rule, value) ? undefined : "integer";
}

function isPast(distance: number, exclusive: boolean | undefined): boolean {
  return exclusive ? distance >= 0 : distance > 0;
}

/** The allowed value nearest to one that is out for `reason`, if there is one. */
export function nearestTo(rule: Rule, reason: Reason, value: unknown, min: unknown, max: unknown): unknown {
  if (reason === "type" || reason === "required" || rule.length) return undefined;
  const wanted = reason === "below" ? min : reason === "above" ? max : value;
  const nearest = rule.wrapping
    ? rule.wrapping.wrap(rule, value as Amount, min as Amount, max as Amount)
    : isRounded(rule, wanted)
      ? nearestMultiple(rule, wanted, min as Amount, max as Amount)
      : copy(wanted);
  return failureReason(rule, nearest, min, max) ? undefined : nearest;
}

function nearestMultiple(rule: Rule, value: Amount, min: Amount | null, max: Amount | null): Amount {
  const [lowest, highest] = wholeBounds(rule, min, max);
  const rounded = toMultiple(rule, value, "round");
  const nearest = rounded < lowest ? lowest : rounded > highest ? highest : rounded;
  // Rounding gives -0 for a small negative number.
  return nearest === 0 ? 0 : nearest;
}

/** The lowest and highest whole numbers, or multiples of the step, that the bounds allow. */
export function wholeBounds<Value extends Amount = number>(
  rule: Rule,
  min: Value | null,
  max: Value | null,
): [Value | number, Value | number] {
  return [
    min == null ? -Infinity : toMultiple(rule, min, "ceil", rule.exclusiveMin),
    max == null ? Infinity : toMultiple(rule, max, "floor", rule.exclusiveMax),
  ];
}
