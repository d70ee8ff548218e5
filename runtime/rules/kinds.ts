import type { Kind } from "../types.js";
import type { Rule } from "./rule.js";

/** True for a valid Date of any realm. */
export function isDate(value: unknown): value is Date {
  try {
    // Asking first spares other objects an exception, which takes microseconds.
    return !!(value as Date | null)?.getTime && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/** `Array.isArray` throws for a revoked proxy, such as an Immer draft kept past its recipe. */
export function isArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

/** Dates are mutable, so a bound is never handed out itself. */
export function copy<Value>(bound: Value): Value {
  return isDate(bound) ? (new Date(bound) as Value) : bound;
}

/** The kind of a value that `<` can order. NaN and an invalid Date have none. */
export function kindOf(value: unknown): Kind | undefined {
  const type = typeof value;
  if (type === "number") return value === value ? type : undefined;
  if (type === "bigint" || type === "string") return type;
  return isDate(value) ? "Date" : undefined;
}

/** The rule's kind, taken from today's bounds if the source did not tell. */
export function kindUnder(rule: Rule, min: unknown, max: unknown): Kind | undefined {
  return rule.kind ?? kindOf(min ?? max) ?? (rule.compare && "custom");
}

/** Negative if `a` comes before `b`, zero if they are equal. */
export function order(rule: Rule, a: unknown, b: unknown): number {
  if (rule.compare) return rule.compare(a, b);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** True if `value` is not of the rule's kind, or cannot be ordered against its bounds. With `length`, pass a length. */
export function isWrongType(rule: Rule, value: unknown, min: unknown, max: unknown): boolean {
  const kind = kindUnder(rule, min, max);
  if (kind !== "custom") {
    const found = kindOf(value);
    if (!found || (kind && found !== kind)) return true;
    if ((rule.integer || rule.step || rule.wrap) && found !== "number" && found !== "bigint") return true;
  }
  return rule.compare !== undefined && !isComparable(rule.compare, value, min ?? max ?? value);
}

function isComparable(compare: (a: unknown, b: unknown) => number, value: unknown, bound: unknown): boolean {
  try {
    // Some compare functions also take text or property bags, which the member must not end up holding.
    if (value == null || typeof value !== typeof bound || isBareData(value) !== isBareData(bound)) return false;
    return kindOf(compare(value, bound)) === "number";
  } catch {
    return false;
  }
}

export function isBareData(value: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}
