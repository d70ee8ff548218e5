// The runtime's statement of a rule. The inline check that the transformer emits is the other.
import type { Reason } from "../types.js";
import { copy, misfits, order } from "./kinds.js";
import type { Rule } from "./rule.js";

/** Why one value (for `each`, one element) is out, or nothing if it is allowed. */
export function reasonAgainst(rule: Rule, value: unknown, min: unknown, max: unknown): Reason | undefined {
  if (value == null) return rule.required ? "required" : undefined;
  if (misfits(rule, value, min, max)) return "type";
  if (min != null && isPast(order(rule, min, value), rule.exclusiveMin)) return "below";
  if (max != null && isPast(order(rule, value, max), rule.exclusiveMax)) return "above";
  return rule.integer && typeof value === "number" && Math.round(value) !== value ? "integer" : undefined;
}

function isPast(distance: number, exclusive: boolean | undefined): boolean {
  return exclusive ? distance >= 0 : distance > 0;
}

/** The allowed value nearest to one that is out for `reason`, if there is one. */
export function nearestTo(rule: Rule, reason: Reason, value: unknown, min: unknown, max: unknown): unknown {
  if (reason === "type" || reason === "required") return undefined;
  const wanted = reason === "below" ? min : reason === "above" ? max : value;
  const nearest =
    rule.integer && typeof wanted === "number"
      ? nearestWhole(rule, wanted, min as number | null, max as number | null)
      : copy(wanted);
  return reasonAgainst(rule, nearest, min, max) ? undefined : nearest;
}

function nearestWhole(rule: Rule, value: number, min: number | null, max: number | null): number {
  const [lowest, highest] = wholeBounds(rule, min, max);
  // Adding zero turns -0 into 0.
  return Math.min(Math.max(Math.round(value), lowest), highest) + 0;
}

/** The lowest and highest whole numbers that the bounds allow. */
export function wholeBounds(rule: Rule, min: number | null, max: number | null): [number, number] {
  return [
    min == null ? -Infinity : rule.exclusiveMin ? Math.floor(min) + 1 : Math.ceil(min),
    max == null ? Infinity : rule.exclusiveMax ? Math.ceil(max) - 1 : Math.floor(max),
  ];
}
