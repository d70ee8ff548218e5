// What `integer` and `step` allow. Only a rule with a step brings the decimal arithmetic of grid.ts into a bundle.
import type { Amount, Rounding } from "./grid.js";
import type { Rule } from "./rule.js";

export type { Amount };

/** The distance between allowed values, if the rule has one. With both `integer` and a step of 0.4, it is 2. */
export function stepOf({ grid, integer, kind }: Rule): number | undefined {
  return grid ? Number(grid.steps[kind === "bigint" ? 1 : 0]) : integer ? 1 : undefined;
}

/** Whether values of this one's kind must be rounded. A bigint is whole already. */
export function isRounded({ grid, integer }: Rule, value: unknown): value is Amount {
  return typeof value === "number" ? Boolean(integer || grid) : typeof value === "bigint" && grid !== undefined;
}

/** Infinity is on every step, and values of other kinds have none. */
export function isOnStep(rule: Rule, value: unknown): boolean {
  if (!isRounded(rule, value)) return true;
  return rule.grid && !isInfinite(value) ? rule.grid.has(value) : Math.round(value as number) === value;
}

/** The multiple at or beside `value`. With `passing`, a value that is one itself gives the next. */
export function toMultiple<Value extends Amount>(rule: Rule, value: Value, way: Rounding, passing?: boolean): Value {
  if (rule.grid && !isInfinite(value)) return rule.grid.near(value, way, passing) as Value;
  if (typeof value === "bigint") return (passing ? value + BigInt(way === "ceil" ? 1 : -1) : value) as Value;
  if (!passing) return Math[way](value) as Value;
  return (way === "ceil" ? Math.floor(value) + 1 : Math.ceil(value) - 1) as Value;
}

function isInfinite(value: Amount): boolean {
  return value === Infinity || value === -Infinity;
}
